package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.gateway.revision.Patch;

/** The costs of the least-cost cases with their best sizes given, against those of an independent program. */
class CostCasesTest {
    private static JsonNode read(String name) throws IOException {
        return Json.TEXT.readTree(CostCasesTest.class.getResource("/least-cost/" + name + ".json"));
    }

    private static Design pinned(JsonNode example) {
        ObjectNode project = example.get("project").deepCopy();
        ObjectNode network = project.withObjectProperty("network");
        JsonNode best = example.at("/optimum/pipes");
        if (network.remove("streets") != null) {
            TreeSet<String> ends = new TreeSet<>(best.findValuesAsText("from"));
            ends.addAll(best.findValuesAsText("to"));
            ArrayNode nodes = network.putArray("nodes");
            ends.forEach(id -> nodes.addObject().put("id", id));
            for (String list : new String[] {"sources", "buildings"}) {
                project.get(list).forEach(element -> {
                    ((ObjectNode) element)
                            .put("node", element.get("id").asText())
                            .remove("xM");
                    ((ObjectNode) element).remove("yM");
                });
            }
        }
        network.set("pipes", network.has("pipes") ? Patch.apply(network.get("pipes"), best) : best);
        network.remove("sizing");
        return DirectRun.design(project.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"long-main", "given-pump", "village", "round-the-block"})
    void everyFigureAgrees(String name) throws IOException {
        JsonNode example = read(name);
        Design design = pinned(example);
        JsonNode costs = Json.TEXT.valueToTree(design.costs());
        assertThat(example.at("/optimum/costs").properties())
                .hasSizeGreaterThan(7)
                .allSatisfy(figure -> assertThat(costs.path(figure.getKey()).asDouble())
                        .as(figure.getKey())
                        .isCloseTo(figure.getValue().asDouble(), withinPercentage(0.2)));
        CostAudit.check(design);
    }

    @Test
    void theLongMainHasItsWorkedFigures() throws IOException {
        Costs costs = pinned(read("long-main")).costs();
        Costs.Item pipes = CostAudit.item(costs, "pipe");
        Costs.Item pumps = CostAudit.item(costs, "network-pump");
        assertThat(costs.heatMwh()).isCloseTo(20_412, withinPercentage(1e-6));
        assertThat(pipes.capital()).isCloseTo(2_813_475, withinPercentage(1e-4));
        assertThat(pumps.capital()).isCloseTo(61_250, withinPercentage(0.2));
        assertThat(pipes.presentCost() / pipes.capital()).isCloseTo(1.0466, withinPercentage(0.01));
        assertThat(pumps.presentCost() / pumps.capital()).isCloseTo(2.0740, withinPercentage(0.01));
        assertThat(costs.yearly().fuel() / costs.heatMwh()).isCloseTo(46.74, withinPercentage(0.01));
        assertThat(costs.lifeCycleCost() / costs.levelisedCostPerMwh() / costs.heatMwh())
                .isCloseTo(17.292, withinPercentage(0.01));
    }
}
