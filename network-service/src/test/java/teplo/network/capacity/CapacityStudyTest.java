package teplo.network.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.contracts.binding.Records;
import teplo.contracts.design.Check;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

/**
 * One level pipe of 100 mm bore and 500 m, to a building that draws 2 kg/s, worked by hand. Water weighs 934.8 kg/m³ at
 * 130 °C and 977.7 at 70 °C, and a kilogram gives 4.216 × 60 = 253.0 kJ. Shifrinson's f = 0.11 (0.5/100)^0.25 = 0.02925, so
 * with G in kg/s the supply loses 1268.1 G² Pa and the return 1212.5 G².
 */
class CapacityStudyTest {
    private static final double KJ_KG = 253.0;
    private static final String HOLDER = "id: plant, node: a, returnPressureKpa: 300, differentialKpa: 400";
    private static final String NETWORK = """
            defaults: {frictionModel: shifrinson, localLossFraction: 0, nominalDiameterMm: 100, heatLossWM: 0}
            nodes: [{id: a}, {id: m}, {id: b}]
            pipes: [{id: far, from: b, to: m, lengthM: 250}, {id: near, from: a, to: m, lengthM: 250}]
            """;

    private static Studied pipe(String rules, String... sources) {
        return TestStudies.of(TestNetworks.request(
                (ObjectNode) Document.parse(NETWORK + "rules: {" + rules + "}"),
                Arrays.stream(sources)
                        .map(source -> TestNetworks.source("{" + source + "}"))
                        .toList(),
                List.of(TestNetworks.tap("b", 2 * KJ_KG, 0, false, 2.0))));
    }

    private static CapacityResult study(Studied studied, String fields) {
        CapacityRequest request = Records.of(CapacityRequest.class, (ObjectNode) Document.parse("{" + fields + "}"));
        return (CapacityResult) new CapacityStudy(studied, request).run();
    }

    private static CapacityResult.Node atEnd(Studied studied, String fields) {
        return study(studied, "nodes: [b], " + fields).nodes().get(0);
    }

    private static void assertSpare(CapacityResult.Node node, double wholeKgS, Limit limit, String subject) {
        assertThat(node.spareKw()).isCloseTo((wholeKgS - 2) * KJ_KG, withinPercentage(0.2));
        assertThat(node.limit()).isEqualTo(limit);
        assertThat(node.subject()).isEqualTo(subject);
    }

    @Test
    void theDifferentialLimitsByTheGreaterOfTheTwoNeeds() {
        Studied pipe = pipe("", HOLDER);
        assertSpare(atEnd(pipe, "requiredDifferentialKpa: 50"), Math.sqrt(250_000 / 2480.6), Limit.DIFFERENTIAL, "b");
        assertSpare(atEnd(pipe, "requiredDifferentialKpa: 300"), Math.sqrt(100_000 / 2480.6), Limit.DIFFERENTIAL, "b");
        assertThat(atEnd(pipe, "requiredDifferentialKpa: 395"))
                .isEqualTo(new CapacityResult.Node("b", 0.0, Limit.DIFFERENTIAL, "b", false));
    }

    @Test
    void ofPipesThatAreEquallyLoadedTheFirstListedIsNamed() {
        Studied pipe = pipe("", HOLDER);
        assertSpare(atEnd(pipe, "maxVelocityMS: 1"), 934.8 * Math.PI / 400, Limit.VELOCITY, "far");
        assertSpare(atEnd(pipe, "maxSpecificLossPaM: 80"), Math.sqrt(80 * 500 / 1268.1), Limit.SPECIFIC_LOSS, "far");
    }

    /** At 160 °C water boils under 618.2 - 101.3 kPa and weighs 907.4 kg/m³. The new load still draws for the schedule. */
    @Test
    void aHotSupplyBoilsFirst() {
        Studied pipe = pipe("", "id: plant, node: a, returnPressureKpa: 100, differentialKpa: 500");
        double wholeKgS = Math.sqrt((600_000 - 516_900) / (1268.1 * 934.8 / 907.4));
        assertSpare(atEnd(pipe, "outdoorC: -28, supplyC: 160"), wholeKgS, Limit.PRESSURE, "b");
    }

    @Test
    void theHolderIsHeldToItsHeatAfterALaterSourceIsSpent() {
        assertSpare(atEnd(pipe("", HOLDER + ", maxHeatKw: 1265"), "outdoorC: -28"), 5, Limit.SOURCE_HEAT, "plant");
        Studied two =
                pipe("", HOLDER + ", maxHeatKw: 759, priority: 1", "id: peak, node: m, maxHeatKw: 1012, priority: 2");
        assertSpare(atEnd(two, "outdoorC: -28"), 7, Limit.SOURCE_HEAT, "plant");
    }

    @Test
    void followingTheWorstBuildingIsDropped() {
        Studied pipe = pipe("", HOLDER + ", control: worst-building");
        assertSpare(atEnd(pipe, "outdoorC: -28"), Math.sqrt(250_000 / 2480.6), Limit.DIFFERENTIAL, "b");
    }

    /** At -39.5 °C the loads are 57.5/46 of the design's, at the same temperatures; so is the pinned flow. */
    @Test
    void aLoadDrawsMoreBelowTheDesignWeather() {
        assertThat(atEnd(pipe("", HOLDER), "outdoorC: -39.5").spareKw())
                .isCloseTo((Math.sqrt(250_000 / 2480.6) - 2.5) * KJ_KG / 1.25, withinPercentage(0.2));
    }

    /** 100 kW of hot water peak at 300, which take 300/167.3 kg/s at 70 °C; the return weighs 990.6 kg/m³ at 44 °C. */
    @Test
    void thePeakCountsUnlessTheRequestNamesAWeather() {
        Studied pipe = TestStudies.of(TestNetworks.request(
                (ObjectNode) Document.parse(NETWORK),
                List.of(TestNetworks.source("{" + HOLDER + "}")),
                List.of(TestNetworks.tap("b", 2 * KJ_KG, 100, false, null))));
        CapacityResult.Node both = atEnd(pipe, "groundC: 5");
        assertSpare(both, Math.sqrt(250_000 / (1212.5 * (1 + 977.7 / 990.6))) - 300 / 167.3, Limit.DIFFERENTIAL, "b");
        assertThat(both.atPeak()).isTrue();
        CapacityResult.Node winter = atEnd(pipe, "outdoorC: -28");
        assertSpare(winter, Math.sqrt(250_000 / 2480.6) - 100 / 420.7, Limit.DIFFERENTIAL, "b");
        assertThat(winter.atPeak()).isFalse();
    }

    @Test
    void nothingLimitsALoadAtASourceWithNoLimits() {
        assertThat(study(pipe("", HOLDER), "nodes: [b, a, b]").nodes())
                .hasSize(2)
                .endsWith(new CapacityResult.Node("a", null, Limit.NONE, null, false));
    }

    @Test
    void aLimitThatIsAlreadyPassedLeavesNothingAndIsReported() {
        CapacityResult result = study(pipe("pipeRatingKpa: 699", HOLDER), "outdoorC: -28, maxVelocityMS: 0.25");
        assertThat(result.nodes())
                .hasSize(3)
                .allSatisfy(node -> assertThat(node)
                        .isEqualTo(new CapacityResult.Node(node.id(), 0.0, Limit.VELOCITY, "far", false)));
        assertThat(result.checks()).singleElement().satisfies(check -> {
            assertThat(check.rule()).isEqualTo("no-spare");
            assertThat(check.subjects()).containsExactlyInAnyOrder("far", "near", "a");
            assertThat(check.message()).contains("pipe far carries 2 kg/s", "maxVelocityMS allows 1.83");
        });
    }

    @Test
    void whatIsCutOffHasNothingAndDoesNotLimitTheRest() {
        CapacityResult result = study(pipe("", HOLDER + ", maxHeatKw: 1000"), "outdoorC: -28, closedPipes: [far]");
        assertThat(result.nodes().get(2)).isEqualTo(new CapacityResult.Node("b", 0.0, Limit.CUT_OFF, null, false));
        assertThat(result.nodes().get(1).spareKw()).isCloseTo(1000, withinPercentage(0.2));
        assertThat(result.checks()).extracting(Check::rule).containsExactly("cut-off");
        assertThat(study(pipe("", HOLDER), "stopped: [plant]").nodes())
                .extracting(CapacityResult.Node::limit)
                .containsOnly(Limit.CUT_OFF);
    }

    @Test
    void refusesSummerAndUnknownNodes() {
        Studied pipe = pipe("", HOLDER);
        assertThat(atEnd(pipe, "outdoorC: 8").spareKw()).isPositive();
        assertRefused(pipe, "outdoorC: 8.1", "outdoorC");
        assertRefused(pipe, "nodes: [b, x]", "nodes[1]");
    }

    @Test
    void refusesTooMuchWorkAndSplitsTheRestByItsSize() {
        assertThatThrownBy(() -> CapacityStudy.parts(2 * CapacityStudy.MOST_WORK, 1000))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("nodes", "at most 500");
        assertThat(CapacityStudy.parts(10_000, 100)).isEqualTo(1);
        assertThat(CapacityStudy.parts(CapacityStudy.MOST_WORK, 50_000)).isEqualTo(32);
    }

    private static void assertRefused(Studied studied, String fields, String field) {
        assertThatThrownBy(() -> study(studied, fields))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::field)
                                .containsExactly(field));
    }
}
