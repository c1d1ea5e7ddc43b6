package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Document;
import teplo.contracts.study.CapacityResult;

/** A node's spare load is built, and the state of the larger network is solved with its heat. */
class SpareCapacityTest {
    private static final double MOST_VELOCITY_MS = 1.3;
    private static final String PROJECT = """
            formatVersion: 1
            name: Ring with a spur
            climate: {designOutdoorC: -25}
            regime: {supplyC: 130, returnC: 70}
            sources: [{id: plant, node: s, returnPressureKpa: 350, differentialKpa: 330}]
            substations: {connection: mixing-pump}
            network:
              defaults: {heatLossWM: 0}
              nodes: [{id: s}, {id: a, elevationM: 3}, {id: b, elevationM: 8}, {id: c}, {id: d, elevationM: 5}]
              pipes:
                - {id: sa, from: s, to: a, lengthM: 100, nominalDiameterMm: 150}
                - {id: ab, from: a, to: b, lengthM: 400, nominalDiameterMm: 100}
                - {id: cb, from: c, to: b, lengthM: 300, nominalDiameterMm: 80}
                - {id: ac, from: a, to: c, lengthM: 350, nominalDiameterMm: 100}
                - {id: bd, from: b, to: d, lengthM: 400, nominalDiameterMm: 65}
            buildings:
              - {id: c, node: c, heatingKw: 1200, ventilationKw: 0, hotWaterKw: 0, requiredDifferentialKpa: 150}
              - {id: d, node: d, heatingKw: 600, ventilationKw: 0, hotWaterKw: 0, requiredDifferentialKpa: 150}
            """;

    @Test
    void aLoadJustUnderTheSparePassesNoLimitAndOneJustOverPassesTheNamedOne() {
        List<CapacityResult.Node> nodes = DirectStudy.of(PROJECT)
                .study(
                        "{kind: capacity, outdoorC: -25, nodes: [a, b, d], maxVelocityMS: " + MOST_VELOCITY_MS + "}",
                        CapacityResult.class)
                .nodes();
        assertThat(nodes)
                .extracting(CapacityResult.Node::limit)
                .contains(CapacityResult.Limit.VELOCITY, CapacityResult.Limit.DIFFERENTIAL);
        for (CapacityResult.Node node : nodes) {
            double spareKw = Objects.requireNonNull(node.spareKw());
            assertThat(passed(node.id(), 0.995 * spareKw)).as(node.id()).isEmpty();
            assertThat(passed(node.id(), 1.005 * spareKw)).containsExactly(node.limit() + " " + node.subject());
        }
    }

    private static List<String> passed(String node, double heatingKw) {
        String joined = String.format(
                Locale.ROOT,
                "  - {id: new, node: %s, heatingKw: %f, ventilationKw: 0, hotWaterKw: 0, requiredDifferentialKpa: 150}",
                node,
                heatingKw);
        JsonNode state = DirectStudy.of(PROJECT + joined).study(Document.parse("{kind: state}"));
        List<String> passed = new ArrayList<>();
        for (JsonNode building : state.path("buildings")) {
            String id = building.path("id").asText();
            if (building.path("differentialKpa").asDouble() < 150) {
                passed.add("DIFFERENTIAL " + (id.equals("new") ? node : id));
            }
        }
        for (JsonNode pipe : state.path("pipes")) {
            if (Math.abs(pipe.path("supply").path("velocityMS").asDouble()) > MOST_VELOCITY_MS) {
                passed.add("VELOCITY " + pipe.path("id").asText());
            }
        }
        return passed.stream().distinct().toList();
    }
}
