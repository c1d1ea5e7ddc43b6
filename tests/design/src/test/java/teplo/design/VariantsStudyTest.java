package teplo.design;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.binding.Binder;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult;
import teplo.contracts.study.VariantsResult.Change;
import teplo.contracts.study.VariantsResult.Measure;
import teplo.contracts.study.VariantsResult.Variant;
import teplo.gateway.revision.Patch;

class VariantsStudyTest {
    private static final String LOCAL = """
            climate: {city: tambov}
            sources: [{id: boilers}]
            buildings: [{id: school, heatingKw: 900}, {id: kiosk, heatingKw: 1}]
            """;

    /** The project of a case, with a merge patch. */
    static JsonNode of(String name, String patch) {
        try {
            String text = Files.readString(Path.of("src/test/resources/least-cost", name + ".json"));
            return Patch.apply(Document.json(text).tree().get("project"), Document.parse(patch));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static VariantsRequest request(String text) {
        return Binder.read(Document.parse(text), VariantsRequest.class);
    }

    private static VariantsResult study(JsonNode project, String request) {
        return DirectVariants.study(project, request(request));
    }

    static Costs costs(Variant variant) {
        return requireNonNull(variant.costs());
    }

    private static void eachProjectGivesItsCosts(VariantsResult result) {
        for (Variant variant : result.variants()) {
            assertThat(DirectRun.design(requireNonNull(variant.project()).toString())
                            .costs())
                    .isEqualTo(variant.costs());
        }
    }

    @Test
    void theRegimesOfALongMainCostWhatAnIndependentProgramFound() {
        VariantsResult result = study(of("long-main", "{}"), """
                variants:
                  - {id: hot, regime: {supplyC: 130, returnC: 70}}
                  - {id: cool, regime: {supplyC: 90}}
                """);

        assertThat(result.variants()).extracting(Variant::id).containsExactly("base", "hot", "cool");
        assertThat(result.variants().stream()
                        .mapToDouble(variant -> requireNonNull(costs(variant).levelisedCostPerMwh()))
                        .toArray())
                .containsExactly(new double[] {63.77, 62.89, 67.23}, within(0.03));
        assertThat(result.variants().get(0).differentialKpa()).isCloseTo(644, withinPercentage(1));
        assertThat(result.variants().get(2).changes()).containsExactly(new Change("regime.supplyC", "110", "90"));
        assertThat(result.best()).isEqualTo("hot");
        assertThat(result.bestBy()).isEqualTo(Measure.NPV);
        assertThat(result.assumptions()).anyMatch(text -> text.startsWith("A cooler regime is not charged"));
    }

    @Test
    void theFarWorksIsConnectedAtAHighPriceAndLeftOutAtALowOne() {
        VariantsResult result = study(
                of("long-main", "{}"), "{optional: [w3], variants: [{id: cheap, economics: {heatPricePerMwh: 60}}]}");
        Variant dear = result.variants().get(0);
        Variant cheap = result.variants().get(1);

        assertThat(dear.leftOut()).isEmpty();
        assertThat(costs(dear).npv()).isCloseTo(11.02e6, within(1e4));
        assertThat(cheap.leftOut()).containsExactly("w3");
        assertThat(costs(cheap).npv()).isCloseTo(-0.79e6, within(1e4));
        assertThat(requireNonNull(cheap.project()).toString()).doesNotContain("w3");
        eachProjectGivesItsCosts(result);

        String dearWithout = "{variants: [{id: dear, economics: {heatPricePerMwh: 95}}]}";
        assertThat(costs(study(cheap.project(), dearWithout).variants().get(1)).npv())
                .isCloseTo(9.58e6, within(1e4));
        assertThat(costs(study(of("long-main", "{economics: {heatPricePerMwh: 60}}"), "{}")
                                .variants()
                                .get(0))
                        .npv())
                .isCloseTo(-1.33e6, within(1e4));
    }

    @Test
    void whereNothingPaysOneStaysAndTheResultSaysSo() {
        VariantsResult result =
                study(of("long-main", "{economics: {heatPricePerMwh: 20}}"), "{optional: [w1, w2, w3]}");
        assertThat(result.variants().get(0).leftOut()).containsExactly("w1", "w2");
        assertThat(result.checks()).extracting(Check::rule).containsExactly("nothing-pays");
        eachProjectGivesItsCosts(result);
    }

    @Test
    void aRoutedProjectIsRoutedAnewWithoutThoseLeftOut() {
        VariantsResult result = study(Document.parse("""
                climate: {city: tambov}
                economics: {heatPricePerMwh: 90}
                sources: [{id: boilers, xM: 0, yM: 10}]
                buildings: [{id: works, heatingKw: 2000, xM: 100, yM: 20}, {id: farm, heatingKw: 15, xM: 900, yM: 20},
                  {id: shed, heatingKw: 0, xM: 500, yM: 20}]
                network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 900, yM: 0}]}]}
                """), "{optional: [farm, works, shed]}");
        assertThat(result.variants().get(0).leftOut()).containsExactly("farm", "shed");
        assertThat(requireNonNull(result.variants().get(0).summary()).routeLengthM())
                .isLessThan(150);
        eachProjectGivesItsCosts(result);
    }

    @Test
    void withNoNetworkAndNoEconomicsTheLeastCostIsBest() {
        VariantsResult result = study(Document.parse(LOCAL), """
                variants:
                  - {id: sold, economics: {heatPricePerMwh: 500}}
                  - {id: condensing, sources: [{id: boilers, fuelEfficiency: 1.05}]}
                """);
        assertThat(result.best()).isEqualTo("condensing");
        assertThat(result.bestBy()).isEqualTo(Measure.LIFE_CYCLE_COST);
        assertThat(costs(result.variants().get(2)).yearly().fuel())
                .isCloseTo(costs(result.variants().get(0)).yearly().fuel() * 0.92 / 1.05, withinPercentage(1e-6));
        assertThat(result.assumptions()).anyMatch(text -> text.startsWith("Only some of the variants"));
        eachProjectGivesItsCosts(result);
    }

    @Test
    void withNoNetworkABuildingMustPayForItsSubstation() {
        VariantsResult result =
                study(Document.parse(LOCAL + "economics: {heatPricePerMwh: 90}"), "{optional: [kiosk]}");
        assertThat(result.variants().get(0).leftOut()).containsExactly("kiosk");
    }

    @Test
    void aVariantWithErrorsOrNoDesignOrAnotherCurrencyIsNamedAndIsNotTheBest() {
        VariantsResult result = study(of("long-main", "{network: {sizing: rules, seriesChoices: null}}"), """
                variants:
                  - {id: thin, economics: {heatPricePerMwh: 500}, sources: [{id: plant, differentialKpa: 160}], network: {defaults: {nominalDiameterMm: 80}}}
                  - {id: odd, network: {defaults: {nominalDiameterMm: 77}}}
                  - {id: abroad, economics: {currency: UAH, exchangeRate: 45, heatPricePerMwh: 9000}}
                  - {id: short, economics: {years: 5}}
                """);
        assertThat(result.best()).isEqualTo("base");
        assertThat(result.variants().get(1).errors()).contains("starved");
        assertThat(result.variants().get(2).errors()).containsExactly("not-designed");
        assertThat(result.variants().get(2).costs()).isNull();
        assertThat(result.checks())
                .extracting(check -> check.rule() + " " + check.subjects())
                .containsExactly(
                        "not-designed [odd]", "variant-fails [thin]", "other-currency [abroad]", "other-terms [short]");
        assertThat(result.checks().get(0).message()).contains("nominalDiameterMm", "77");
    }

    @Test
    void doubtsAboutOneVariantsPricesAreTheStudys() {
        VariantsResult result = study(
                Document.parse(LOCAL),
                "variants: [{id: pump, sources: [{id: boilers, fuelEfficiency: 3}]},"
                        + " {id: wood, sources: [{id: boilers, fuel: {name: wood}}]}]");
        assertThat(result.checks())
                .extracting(check -> check.rule() + " " + check.subjects())
                .contains("fuel-price [pump, wood]");
        assertThat(result.assumptions()).anyMatch(text -> text.startsWith("In pump: The capital of the heat pump"));
    }

    @Test
    void whenAllHaveErrorsNoneIsBest() {
        VariantsResult result = study(
                of(
                        "long-main",
                        "{sources: [{id: plant, differentialKpa: 160}], network: {sizing: rules, defaults: {nominalDiameterMm: 80}}}"),
                "{}");
        assertThat(result.best()).isNull();
        assertThat(result.checks()).extracting(Check::rule).contains("no-best");
    }

    @Test
    void aListInAPatchReplacesTheList() {
        VariantsResult result = study(of("long-main", "{}"), """
                variants:
                  - id: star
                    network:
                      nodes: [{id: s}, {id: w1}, {id: w2}, {id: w3}]
                      pipes:
                        - {id: one, from: s, to: w1, lengthM: 100}
                        - {id: two, from: s, to: w2, lengthM: 200}
                        - {id: three, from: s, to: w3, lengthM: 300}
                """);
        assertThat(requireNonNull(result.variants().get(1).summary()).routeLengthM())
                .isEqualTo(600);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {variants: [{id: a}, {id: a}]}                                  | variants[1].id
            {variants: [{id: base}]}                                        | variants[0].id
            {variants: [{regime: {}}]}                                      | variants[0].id
            {variants: [{id: a, climate: {}}]}                              | variants[0].climate
            {variants: [{id: a, regime: 5}]}                                | variants[0].regime
            {variants: [{id: a}, {id: b, regime: {suplyC: 90}}]}            | variants[1].regime.suplyC
            {variants: [{id: a, regime: {supplyC: 50}}]}                    | variants[0].regime.returnC
            {variants: [{id: a, economics: {years: 0}}]}                    | variants[0].economics.years
            {variants: [{id: a, network: {seriesChoices: [steel]}}]}        | variants[0].network.seriesChoices[0]
            {variants: [{id: a, sources: [{id: plants}]}]}                  | variants[0].sources[0].id
            {variants: [{id: a, sources: [{fuelEfficiency: 1}]}]}           | variants[0].sources[0].id
            {variants: [{id: a, sources: [{id: plant}, {id: plant}]}]}      | variants[0].sources[1].id
            {variants: [{id: a, sources: [{id: plant, supplyC: 55}]}]}      | variants[0].sources[0].supplyC
            {variants: [{id: a, network: {pipes: []}}]}                     | variants[0]
            {optional: [w1, w4]}                                            | optional[1]
            {optional: [w1], variants: [{id: a, economics: {heatPricePerMwh: null}}]} | variants[0].economics.heatPricePerMwh
            {closedPipes: [p-a]}                                            | closedPipes
            """)
    void aFaultIsRefusedAtItsField(String request, String field) {
        assertThat(faults(of("long-main", "{}"), request))
                .extracting(Problem::field)
                .containsOnly(field);
    }

    @Test
    void whatTheProjectLacksIsRefused() {
        assertThat(faults(Document.parse(LOCAL), "{optional: [kiosk]}"))
                .extracting(Problem::field)
                .containsExactly("optional");
        assertThat(faults(Document.parse(LOCAL.replace("city: tambov", "designOutdoorC: -20")), "{}"))
                .extracting(Problem::field)
                .containsExactly("climate.seasonDays");
    }

    @Test
    void tooManyVariantsAndTooLargeAStudyAreRefused() {
        String town = "buildings: " + list(40_000, "{id: b%d}");
        assertThat(faults(Document.parse(LOCAL), "variants: " + list(21, "{id: v%d}")))
                .extracting(Problem::field)
                .containsExactly("variants");
        assertThat(faults(Document.parse(town), "variants: " + list(20, "{id: v%d}")))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("840000", "750000"));
    }

    @Test
    void tooMuchWorkOnOptionalBuildingsIsRefused() {
        String town = "economics: {heatPricePerMwh: 90}\nbuildings: " + list(10_000, "{id: b%d}");
        assertThat(faults(
                        Document.parse(town), "optional: " + list(12, "b%d") + "\nvariants: " + list(20, "{id: v%d}")))
                .extracting(Problem::field)
                .containsExactly("optional");
    }

    private static String list(int count, String item) {
        return IntStream.range(0, count)
                .mapToObj(i -> item.replace("%d", String.valueOf(i)))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static List<Problem> faults(JsonNode project, String request) {
        return catchThrowableOfType(Refusal.class, () -> study(project, request))
                .problems();
    }
}
