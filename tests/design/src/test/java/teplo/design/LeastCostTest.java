package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Connection;
import teplo.contracts.project.Project;
import teplo.documents.export.PinnedProject;
import teplo.text.Message;

class LeastCostTest {
    private static final String LEAST_COST = "network: {sizing: least-cost}";

    /** 2 MW at the end of 1.5 km. */
    private static final String LINE = """
        climate: {designOutdoorC: -20, seasonMeanC: -1, seasonDays: 210}
        regime: {supplyC: 110, returnC: 60}
        economics: {}
        sources: [{id: plant, node: s}]
        buildings: [{id: works, node: w, heatingKw: 2000, radiatorRatingKpa: 1600}]
        network:
          nodes: [{id: s}, {id: a}, {id: b}, {id: w}]
          pipes:
            - {id: first, from: s, to: a, lengthM: 800, role: main}
            - {id: second, from: a, to: b, lengthM: 500, role: main}
            - {id: third, from: b, to: w, lengthM: 200, role: main}
        """;

    private static JsonNode example(String name) throws IOException {
        return Json.TEXT.readTree(LeastCostTest.class.getResource("/least-cost/" + name + ".json"));
    }

    private static List<String> said(Design design) {
        return design.assumptionTexts().stream().map(Message::key).toList();
    }

    private static List<String> sizes(Design design) {
        return design.pipes().stream()
                .map(pipe -> pipe.pipeSeries() + " " + pipe.nominalDiameterMm())
                .toList();
    }

    private static double differentialKpa(Design design) {
        return design.sources().get(0).differentialKpa();
    }

    @ParameterizedTest
    @ValueSource(strings = {"long-main", "given-pump", "village"})
    void findsTheOptimumOfAnIndependentSearch(String name) throws IOException {
        JsonNode example = example(name);
        double optimum = example.at("/optimum/networkCost").asDouble();

        Design design = DirectRun.design(example.get("project").toString());

        assertThat(design.costs().networkCost()).isCloseTo(optimum, withinPercentage(0.01));
        assertThat(design.costs().lowerBound()).isBetween(0.999 * optimum, 1.0001 * optimum);
        assertThat(differentialKpa(design))
                .isEqualTo(example.at("/optimum/differentialKpa").asDouble());
        assertThat(Audit.errors(design)).isEmpty();
        Audit.sound(design);
    }

    @Test
    void statesWhatTheRulesWouldCost() throws IOException {
        JsonNode example = example("long-main");

        assertThat(DirectRun.design(example.get("project").toString()).costs().byRulesNetworkCost())
                .isCloseTo(example.at("/byRules/networkCost").asDouble(), withinPercentage(0.01));
    }

    @Test
    void thePinnedProjectAndTheStudiesKeepTheChosenSeries() throws IOException {
        JsonNode project = example("long-main").get("project");
        DirectStudy designed = DirectStudy.of(project.toString());
        Design design = designed.design();

        Design pinned = DirectRun.design(PinnedProject.of(project, design).toString());

        assertThat(sizes(pinned)).isEqualTo(sizes(design)).allMatch(size -> size.startsWith("en253-3"));
        assertThat(pinned.costs().networkCost()).isCloseTo(design.costs().networkCost(), withinPercentage(1e-3));
        Project read = DirectRun.read(project.toString().getBytes(StandardCharsets.UTF_8))
                .project();
        for (DirectStudy study : List.of(designed, DirectStudy.stored(read, design))) {
            assertThat(study.study(Document.parse("kind: state"))
                            .at("/summary/networkLossKw")
                            .asDouble())
                    .isCloseTo(design.summary().networkLossKw(), withinPercentage(0.1));
        }
    }

    @Test
    void aLeastSizeLetsALaneBeNarrow() {
        Design usual = Faults.design("real-least-size");
        Design narrow =
                Designs.patched(Faults.text("real-least-size"), "network: {defaults: {leastNominalDiameterMm: 25}}");

        assertThat(usual.pipes().get(0).nominalDiameterMm()).isEqualTo(40);
        assertThat(narrow.pipes().get(0).nominalDiameterMm()).isEqualTo(25);
        assertThat(narrow.pipes().get(0).supply().specificLossPaM()).isCloseTo(47, within(2.0));
    }

    @Test
    void aMainMayPassItsUsualLimitWithNoWarning() {
        Design design = Designs.patched(LINE, LEAST_COST, "economics: {electricityPricePerMwh: 20}");

        assertThat(design.pipes()).anyMatch(pipe -> pipe.supply().specificLossPaM() > 80);
        assertThat(Designs.named(design, "overload")).isEmpty();
        assertThat(design.costs().networkCost()).isLessThan(design.costs().byRulesNetworkCost());
    }

    @Test
    void dearerElectricityNeverRaisesTheDifferential() {
        List<Double> kpa = Stream.of(0, 100, 400, 1600, 6400)
                .map(price -> differentialKpa(
                        Designs.patched(LINE, LEAST_COST, "economics: {electricityPricePerMwh: " + price + "}")))
                .toList();

        assertThat(kpa).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(kpa.get(0)).isGreaterThan(1.5 * kpa.get(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "least-cost"})
    void bothSizingsKeepTheMostDifferentialOrSayThatTheyCannot(String sizing) {
        String limited = "network: {sizing: " + sizing + ", rules: {maxDifferentialKpa: %d}}";
        Design kept = Designs.patched(LINE, limited.formatted(220));
        Design impossible = Designs.patched(LINE, limited.formatted(20));

        assertThat(differentialKpa(Designs.patched(LINE, limited.formatted(900))))
                .isGreaterThan(220);
        assertThat(differentialKpa(kept)).isLessThanOrEqualTo(220);
        assertThat(Designs.named(kept, "high-differential")).isEmpty();
        assertThat(Designs.named(impossible, "high-differential")).containsExactly("plant");
        assertThat(impossible.costs().lowerBound()).isNull();
    }

    @Test
    void spendsLessDifferentialThanWouldCostABuildingItsDirectConnection() {
        String weak = LINE.replace("radiatorRatingKpa: 1600", "radiatorRatingKpa: 400");
        String cheap = "economics: {electricityPricePerMwh: 0}";
        Design rules = Designs.patched(weak, cheap);
        Design held = Designs.patched(weak, cheap, LEAST_COST);
        Design free = Designs.patched(LINE, cheap, LEAST_COST);

        assertThat(held.buildings().get(0).substation().connection())
                .isEqualTo(rules.buildings().get(0).substation().connection())
                .isNotEqualTo(Connection.INDEPENDENT);
        assertThat(said(held)).contains("least-cost.held-back");
        assertThat(held.costs().networkCost())
                .isStrictlyBetween(free.costs().networkCost(), rules.costs().networkCost());
        assertThat(held.costs().lowerBound())
                .isLessThanOrEqualTo(1.001 * free.costs().networkCost());
    }

    @Test
    void givenSizesAndSeriesStayAndTheOthersComeFromTheChoices() {
        String given = LINE.replace("to: a,", "to: a, nominalDiameterMm: 250,")
                .replace("to: b,", "to: b, pipeSeries: en253-1,");

        Design design = Designs.patched(given, LEAST_COST, "network: {seriesChoices: [en253-2, en253-3]}");

        assertThat(sizes(design).get(0)).isEqualTo("gost 250");
        assertThat(design.pipes().get(1).pipeSeries()).isEqualTo("en253-1");
        assertThat(design.pipes().get(2).pipeSeries()).isIn("en253-2", "en253-3");
        assertThat(design.costs().byRulesNetworkCost())
                .isEqualTo(Designs.patched(given.replace("to: w,", "to: w, pipeSeries: en253-2,"))
                        .costs()
                        .networkCost());
    }

    /** Either of the two given pipes alone loses more than the plant gives. */
    @Test
    void aRingThatFeedsOnlyWhenClosedIsStillSizedByCost() {
        String twin = LINE.replace(
                "to: a, lengthM: 800, role: main}",
                "to: a, lengthM: 800, nominalDiameterMm: 80}\n    - {id: twin, from: s, to: a, lengthM: 800, nominalDiameterMm: 80}");

        Design design = Designs.patched(twin, LEAST_COST, "economics: {electricityPricePerMwh: 0}");

        assertThat(said(design)).contains("least-cost.rings");
        assertThat(differentialKpa(design)).isLessThanOrEqualTo(900);
        assertThat(design.costs().networkCost()).isLessThan(design.costs().byRulesNetworkCost());
    }

    @Test
    void ringsCostLessThanByTheRulesAndHaveNoBound() {
        Design design = Designs.patched(new String(StreetGrid.project(60, 0.1, 1), StandardCharsets.UTF_8), LEAST_COST);

        assertThat(design.costs().networkCost())
                .isLessThan(0.97 * design.costs().byRulesNetworkCost());
        assertThat(design.costs().lowerBound()).isNull();
        assertThat(said(design)).contains("least-cost.rings");
        assertThat(design.pipes())
                .allMatch(pipe -> pipe.peak().supply().specificLossPaM() <= 300
                        && pipe.supply().specificLossPaM() <= 300);
        Audit.sound(design);
    }
}
