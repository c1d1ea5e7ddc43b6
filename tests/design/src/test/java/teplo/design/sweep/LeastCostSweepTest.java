package teplo.design.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.design.RandomDevices;

/** The awkward projects once more, each sized for least cost and held against its own design by the rules. */
class LeastCostSweepTest {
    private static final int QUICK_SEEDS = 20;

    @Test
    void leastCostIsSoundAndNoWorseThanTheRules() {
        LongStream.range(0, QUICK_SEEDS).forEach(LeastCostSweepTest::awkward);
    }

    @Test
    @Tag("slow")
    void soItIsForManyMoreAndWithDevices() {
        LongStream.range(QUICK_SEEDS, Long.getLong("teplo.lastSeed", 150)).forEach(LeastCostSweepTest::awkward);
        for (long seed = 0; seed < 15; seed++) {
            ObjectNode project = RandomDevices.project(seed);
            project.withObjectProperty("climate").put("seasonMeanC", -2).put("seasonDays", 200);
            compared(project, seed);
        }
    }

    private static void awkward(long seed) {
        ObjectNode project = RandomProject.of(seed);
        JsonNode design = compared(project, seed);
        assertThat(Sweep.audit(project, design).violations())
                .as("seed %d: %s", seed, project)
                .isEmpty();
    }

    /** Makes the project a least-cost one, and gives its design. */
    private static JsonNode compared(ObjectNode project, long seed) {
        project.putObject("economics");
        JsonNode rules = Sweep.design(project);
        project.withObjectProperty("network").put("sizing", "least-cost");
        JsonNode least = Sweep.design(project);
        String place = "seed " + seed + ": " + project;

        double cost = least.at("/costs/networkCost").asDouble();
        assertThat(least.at("/costs/byRulesNetworkCost")).as(place).isEqualTo(rules.at("/costs/networkCost"));
        if (!faults(rules).contains("starved")
                && rules.get("sources").findValues("differentialKpa").stream().allMatch(kpa -> kpa.asDouble() <= 900)) {
            assertThat(cost)
                    .as(place)
                    .isLessThanOrEqualTo(
                            1.000001 * rules.at("/costs/networkCost").asDouble());
        }
        assertThat(least.at("/costs/lowerBound").asDouble(0)).as(place).isLessThanOrEqualTo(cost);
        assertThat(faults(least)).as(place).isSubsetOf(faults(rules));
        assertThat(exchangers(least)).as(place).isLessThanOrEqualTo(exchangers(rules));
        return least;
    }

    private static List<String> faults(JsonNode design) {
        return design.get("checks")
                .valueStream()
                .filter(check -> check.get("severity").asText().equals("error")
                        || check.get("rule").asText().equals("thin-margin"))
                .map(check -> check.get("rule").asText())
                .toList();
    }

    private static long exchangers(JsonNode design) {
        return design.get("buildings")
                .valueStream()
                .filter(building ->
                        building.at("/substation/connection").asText().equals("independent"))
                .count();
    }
}
