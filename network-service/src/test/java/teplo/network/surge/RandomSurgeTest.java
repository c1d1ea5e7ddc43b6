package teplo.network.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Source;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.study.SurgeResult;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

/** Seeded rings with several sources, devices and, for odd seeds, open taps. */
class RandomSurgeTest {
    private static final List<String> KINDS = List.of(
            "{kind: check}",
            "{kind: booster, pumps: {curve: [{flowM3H: 30, headM: 8}], count: 2}}",
            "{kind: booster, pressureKpa: 780, pumps: {curve: [{flowM3H: 60, headM: 10}], variableSpeed: false}}",
            "{kind: reducing, pressureKpa: 720}",
            "{kind: sustaining, pressureKpa: 400}");

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withNoTripNothingMovesAndATripStaysFinite(long seed) {
        Studied studied = equipped(seed);
        String weather = seed % 3 == 0 ? ", outdoorC: 0, vessel: true" : "";
        SurgeResult still = Trips.run(studied, "trip: [], durationS: 2" + weather);
        assertThat(Trips.named(still, "no-convergence")).isEmpty();
        assertThat(still.nodes()).isNotEmpty().allSatisfy(node -> {
            assertThat(node.supply().leastKpa()).isCloseTo(node.supply().mostKpa(), within(0.05));
            assertThat(node.returnLine().leastKpa()).isCloseTo(node.returnLine().mostKpa(), within(0.05));
        });

        SurgeResult tripped = Trips.run(studied, "rundownS: 0.1, durationS: 3" + weather);
        assertThat(tripped.nodes().get(0).supply().leastKpa())
                .isLessThan(still.nodes().get(0).supply().leastKpa() - 10);
        assertThat(tripped.summary().leastKpa()).isGreaterThan(-3000);
        assertThat(tripped.summary().mostKpa()).isLessThan(4000);
    }

    private static Studied equipped(long seed) {
        NetworkStage.Request plain = TestNetworks.random(seed);
        Random random = new Random(31 * seed + 7);
        ObjectNode network = Json.object();
        network.set("nodes", Json.TEXT.valueToTree(plain.network().nodes()));
        ArrayNode pipes = network.putArray("pipes");
        ArrayNode devices = network.putArray("devices");
        for (Pipe pipe : plain.network().pipes()) {
            pipes.addObject()
                    .put("id", pipe.id())
                    .put("from", pipe.from())
                    .put("to", pipe.to())
                    .put("lengthM", pipe.lengthM());
            if (random.nextInt(5) == 0) {
                ObjectNode device = (ObjectNode) Document.parse(KINDS.get(random.nextInt(KINDS.size())));
                boolean atEnd = random.nextBoolean();
                boolean supply = !device.get("kind").asText().equals("sustaining")
                        && (device.has("pressureKpa") || random.nextBoolean());
                devices.add(device.put("id", "in-" + pipe.id())
                        .put("pipe", pipe.id())
                        .put("line", supply ? "supply" : "return")
                        .put("node", atEnd ? pipe.to() : pipe.from())
                        .put("reversed", !atEnd));
            }
        }
        List<Source> sources = new ArrayList<>();
        for (Source source : plain.sources()) {
            sources.add(TestNetworks.source(
                    "{id: " + source.id() + ", node: " + source.node() + ", differentialKpa: 600}"));
        }
        sources.set(0, TestNetworks.source("{id: s0, node: n0, returnPressureKpa: 350, differentialKpa: 450}"));
        return TestStudies.of(TestNetworks.request(network, sources, plain.taps()));
    }
}
