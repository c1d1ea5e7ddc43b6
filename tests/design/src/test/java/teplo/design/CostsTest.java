package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static teplo.design.CostAudit.amounts;
import static teplo.design.CostAudit.item;
import static teplo.design.CostAudit.rows;
import static teplo.design.CostAudit.same;
import static teplo.design.Designs.named;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.gateway.revision.Changes;
import teplo.text.Language;
import teplo.text.Message;

/** What is counted, against hand calculation with the catalogue's prices. */
class CostsTest {
    static final String TOWN = """
            climate: {designOutdoorC: -20, seasonMeanC: -1, seasonDays: 210}
            regime: {supplyC: 110, returnC: 60}
            economics: {}
            sources: [{id: plant, node: s}]
            buildings: [{id: house, node: b, heatingKw: 160}, {id: works, node: c, heatingKw: 300, ventilationKw: 100}]
            network:
              nodes: [{id: s}, {id: a}, {id: b}, {id: c}]
              pipes:
                - {id: main, from: s, to: a, lengthM: 200, nominalDiameterMm: 100}
                - {id: left, from: a, to: b, lengthM: 50, nominalDiameterMm: 40}
                - {id: right, from: a, to: c, lengthM: 80, nominalDiameterMm: 65}
            """;

    private static Design costed(String... patches) {
        Design design = Designs.patched(TOWN, patches);
        CostAudit.check(design);
        return design;
    }

    private static PipeDesign pipe(Design design, String id) {
        return design.pipes().stream()
                .filter(pipe -> pipe.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> keys(Design design) {
        return design.assumptionTexts().stream().map(Message::key).toList();
    }

    private static String said(Design design, String key) {
        return design.assumptions().get(keys(design).indexOf(key));
    }

    @Test
    void costsChangeNothingElseAndShowInARevision() {
        Design plain = Designs.patched(TOWN, "economics: null");
        Design design = costed();
        assertThat(plain.costs()).isNull();
        assertThat(plain.pipes()).allMatch(pipe -> pipe.capital() == null && pipe.lossMwh() == null);
        assertThat(design.billOfMaterials().stream().map(row -> row.at(row.position(), null, null)))
                .containsExactlyElementsOf(plain.billOfMaterials());
        assertThat(design.checks()).isEqualTo(plain.checks());
        assertThat(Changes.between(1, design, 2, costed("economics: {fuelPricePerMwh: 50}"), Language.ENGLISH)
                        .summary())
                .extracting(Changes.Change::field)
                .containsExactly("networkCost", "lifeCycleCost", "levelisedCostPerMwh");
    }

    @Test
    void eachRowHasItsAmountOrItsItem() {
        Design design = costed();
        same(item(design.costs(), "substation").capital(), 11_200 + 16_000);
        same(
                item(design.costs(), "boiler").capital(),
                60 * design.sources().get(0).boilers().installedKw());
        assertThat(rows(design, "pipe"))
                .filteredOn(row -> row.nominalDiameterMm() == 100)
                .satisfies(rows -> same(amounts(List.copyOf(rows)), 200 * 1090));
        assertThat(rows(design, "joint")).extracting(Material::includedIn).containsOnly("pipe");
        assertThat(rows(design, "control-valve"))
                .extracting(Material::includedIn)
                .containsOnly("substation");
        assertThat(rows(design, "water-treatment"))
                .extracting(Material::includedIn)
                .containsOnly("boiler");
        assertThat(rows(design, "pump"))
                .filteredOn(row -> "make-up".equals(row.variant()))
                .extracting(Material::includedIn)
                .containsOnly("boiler");
        assertThat(said(design, "costs.default-prices")).contains("no estimate for a tender", "pipe, substation");
        assertThat(said(design, "costs.unconfirmed-prices")).contains("network-pump and electricity-co2");
    }

    @Test
    void aPipeIsPricedByItsSizeSeriesLayingAndFactor() {
        Design design = costed("""
                network:
                  pipes:
                    - {id: main, pipeSeries: en253-3, priceFactor: 1.5}
                    - {id: left, laying: overhead, nominalDiameterMm: null, outerDiameterMm: 56, wallMm: 3}
                    - {id: right, priceFactor: 0, insulationMm: 60, returnInsulationMm: 30}
                """);
        same(pipe(design, "main").capital(), 200 * 1090 * 1.05 * 1.5);
        same(pipe(design, "left").capital(), 50 * (718 + (1090 - 718) / 3.0) * 0.7);
        assertThat(pipe(design, "right").capital()).isZero();
        assertThat(pipe(design, "right").lossMwh()).isPositive();
        assertThat(keys(design)).contains("costs.laid-pipes");
    }

    @ParameterizedTest
    @CsvSource({"0, 5040", "10, 8400"})
    void onlyPipesThatCarryWaterLoseHeatAndALinkCostsNothing(double hotWaterKw, double hours) {
        Design design = costed("buildings: [{id: house, hotWaterKw: " + hotWaterKw + "}]", """
                network:
                  defaults: {heatLossWM: 20}
                  nodes: [{id: end}, {id: valve}]
                  pipes:
                    - {id: main, from: valve}
                    - {id: link, from: s, to: valve, lengthM: 0}
                    - {id: shut, from: b, to: c, lengthM: 30, nominalDiameterMm: 25, closed: true}
                    - {id: stub, from: a, to: end, lengthM: 40, nominalDiameterMm: 25}
                """);
        assertThat(pipe(design, "link").capital()).isZero();
        same(pipe(design, "shut").capital() + pipe(design, "stub").capital(), 70 * 718);
        same(design.costs().lossMwh(), hours * 330 * 20 / 1e6);
        same(design.costs().linearHeatDensityMwhM(), design.costs().heatMwh() / 400);
    }

    @Test
    void otherKindsAreChargedOnTopWithThePipesLife() {
        Costs plain = costed().costs();
        Design design = costed("""
                economics:
                  prices:
                    - {item: valve, size: 100, price: 1000}
                    - {item: valve, size: 10, price: 100}
                    - {item: pump, price: 500}
                    - {item: gland, price: 1}
                """);
        Costs costs = design.costs();
        assertThat(rows(design, "valve"))
                .isNotEmpty()
                .allSatisfy(row -> same(row.amount(), row.quantity() * 10 * row.nominalDiameterMm()));
        double pumps =
                rows(design, "pump").stream().mapToDouble(Material::quantity).sum();
        double onTop = amounts(rows(design, "valve")) + 500 * pumps;
        same(costs.capital(), plain.capital() + onTop);
        same(costs.networkCost(), plain.networkCost());
        Costs.Item pipes = item(costs, "pipe");
        same(costs.lifeCycleCost(), plain.lifeCycleCost() + onTop * pipes.presentCost() / pipes.capital());
        assertThat(said(design, "costs.idle-prices")).contains("gland");
    }

    @Test
    void sourcesShareTheYearEachWithItsOwnFuelAndPumps() {
        Design design = costed("""
                economics: {co2PricePerT: 100}
                sources:
                  - {id: wood, node: c, sharePercent: 30, fuel: {name: wood}, fuelPricePerMwh: 20, fuelCo2KgMwh: 0}
                """);
        Costs costs = design.costs();
        SourceDesign gas = design.sources().get(0);
        SourceDesign wood = design.sources().get(1);
        double share = wood.heatKw() / (gas.heatKw() + wood.heatKw());
        double gasP = (gas.differentialKpa() + 150) / 0.75;
        double woodP = (wood.differentialKpa() + 150) / 0.75;
        double spreadK = design.site().meanSupplyC() - design.site().meanReturnC();
        same(costs.yearly().fuel(), costs.heatMwh() * ((1 - share) * (43 + 19.8) / 0.92 + share * 20 / 0.8));
        same(costs.electricityMwh(), costs.heatMwh() * ((1 - share) * gasP + share * woodP) / (0.95 * 4100 * spreadK));
        same(costs.yearly().pumping(), costs.electricityMwh() * (200 + 25));
        same(
                item(costs, "network-pump").capital(),
                1.5 * (gas.peak().flowKgS() * gasP + wood.peak().flowKgS() * woodP));
        same(
                costs.co2TPerYear(),
                (costs.heatMwh() + costs.lossMwh()) * (1 - share) / 0.92 * 0.198 + costs.electricityMwh() * 0.25);
        assertThat(named(design, "fuel-price")).isEmpty();
    }

    @Test
    void installedPumpsAreCostedOnALineThatOrdersNone() {
        Design design = costed("sources: [{id: plant, pumps: {curve: [{flowM3H: 12, headM: 60}]}}]");
        assertThat(rows(design, "pump"))
                .filteredOn(row -> row.amount() != null)
                .singleElement()
                .satisfies(row -> assertThat(row.quantity()).isZero())
                .satisfies(row -> assertThat(row.amount()).isPositive());
        assertThat(keys(design)).contains("costs.installed-pumps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
fuel: {name: coal} | {} | 43 | true
fuel: {name: coal} | {fuelPricePerMwh: 15} | 15 | true
fuel: {name: coal} | {fuelPricePerMwh: 15, fuelCo2KgMwh: 340} | 15 | false
fuel: {name: coal}, fuelPricePerMwh: 12, fuelCo2KgMwh: 340 | {fuelPricePerMwh: 15} | 12 | false
fuelEfficiency: 3 | {} | 43 | true
fuelEfficiency: 3, fuel: {name: electricity} | {fuelPricePerMwh: 15} | 200 | false
fuelEfficiency: 3, fuel: {name: electricity}, fuelPricePerMwh: 90 | {} | 90 | false
""")
    void noOtherFuelPassesForGas(String source, String economics, double price, boolean warns) {
        Design design = costed("sources: [{id: plant, " + source + "}]", "economics: " + economics);
        SourceDesign plant = design.sources().get(0);
        same(
                design.costs().yearly().fuel(),
                design.costs().heatMwh() * price / plant.fuel().efficiency());
        assertThat(named(design, "fuel-price").contains("plant")).isEqualTo(warns);
        assertThat(keys(design).contains("costs.heat-pump")).isEqualTo(plant.boilers() == null);
    }

    @Test
    void oneFigureForTwoFuelsIsWarnedOf() {
        assertThat(named(
                        costed(
                                "economics: {fuelPricePerMwh: 40, fuelCo2KgMwh: 200}",
                                "sources: [{id: wood, node: c, sharePercent: 30, fuel: {name: wood}}]"),
                        "fuel-price"))
                .containsExactly("wood");
    }

    @Test
    void withNoNetworkOrNoSourceOnlyTheRestIsCounted() {
        String houses = "buildings: [{id: house, node: null}, {id: works, node: null}]";
        Design local = costed("network: null", houses, "sources: [{id: plant, node: null}]");
        assertThat(local.costs().networkCost()).isZero();
        assertThat(local.costs().linearHeatDensityMwhM()).isNull();
        assertThat(item(local.costs(), "boiler").capital()).isPositive();
        Design bare = costed("network: null", houses, "sources: null");
        same(bare.costs().capital(), 27_200);
        same(bare.costs().yearly().fuel(), bare.costs().heatMwh() * 43 / 0.92);
        assertThat(keys(bare)).contains("costs.no-network", "costs.no-source");
    }

    @Test
    void aColdStoreInAMildSeasonStillHasASpreadToPumpBy() {
        Design design =
                costed("climate: {seasonMeanC: 7.5}", "buildings: [{id: house, indoorC: 5}, {id: works, indoorC: 5}]");
        assertThat(design.site().meanSupplyC() - design.site().meanReturnC()).isGreaterThan(1);
        assertThat(design.costs().electricityMwh()).isPositive().isFinite();
    }

    @Test
    void aShedThatGetsNoPipeGetsNoSubstation() {
        Design design = Designs.patched("""
                climate: {city: tambov}
                economics: {}
                sources: [{id: plant, xM: 0, yM: -5}]
                buildings: [{id: house, xM: 100, yM: 10, heatingKw: 160}, {id: shed, xM: 800, yM: 10, heatingKw: 0}]
                network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 900, yM: 0}]}]}
                """);
        CostAudit.check(design);
        same(item(design.costs(), "substation").capital(), 11_200);
        assertThat(keys(design)).doesNotContain("costs.idle-buildings");
    }

    @Test
    void withNoLoadNothingRunsAndNoHeatHasACost() {
        Design design = costed(
                "economics: {heatPricePerMwh: 90}",
                "buildings: [{id: house, heatingKw: 0}, {id: works, heatingKw: 0, ventilationKw: 0}]");
        assertThat(design.costs().levelisedCostPerMwh()).isNull();
        assertThat(design.costs().co2TPerYear()).isZero();
        same(design.costs().npv(), -design.costs().lifeCycleCost());
        assertThat(keys(design)).contains("costs.no-heat", "costs.idle-buildings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{item: pipe, size: 40, price: 300}, {item: pipe, size: 80, price: 400} | false
{item: pipe, size: 25, price: 300}, {item: pipe, size: 50, price: 400} | true
{item: pipe, size: 100, price: 300}, {item: pipe, size: 200, price: 400} | true
{item: pipe, size: 40, price: 900}, {item: pipe, size: 80, price: 100} | true
{item: pipe, price: 300} | false
""")
    void anOwnPriceThatIsReadFarFromItsRowsOrAsZeroIsWarnedOf(String rows, boolean warns) {
        assertThat(named(costed("economics: {prices: [" + rows + "]}"), "price-range")
                        .contains("economics.prices"))
                .isEqualTo(warns);
    }

    @Test
    void aCopyOfTheCatalogueIsStillItsDefaultAndIsNotConverted() {
        String copy = "economics: {prices: [{item: boiler, price: 60}]}";
        assertThat(said(costed(copy), "costs.default-prices")).contains("boiler");
        Design design = costed(copy, "economics: {currency: UAH, exchangeRate: 48}");
        assertThat(Designs.check(design, "price-currency").message()).contains("boiler", "UAH");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{economics: null, network: {defaults: {priceFactor: 2}}} | priceFactor has no effect
{economics: null, sources: [{id: plant, fuelPricePerMwh: 9}]} | fuelPricePerMwh has no effect
{network: {seriesChoices: [gost]}} | seriesChoices has no effect
{economics: {fuelPricePerMwh: 9}, sources: [{id: plant, fuelPricePerMwh: 8}]} | economics.fuelPricePerMwh has no effect
{economics: {fuelPricePerMwh: 9, prices: [{item: fuel, price: 8}]}} | prices of fuel have no effect
{economics: {prices: [{item: factor-buried, price: 2, lifeYears: 9}]}} | lifeYears has no effect on factor-buried
{economics: {prices: [{item: pipe, size: 40, price: 2}, {item: pipe, size: 99, price: 3, lifeYears: 9}]}} | later rows of pipe
{economics: {prices: [{item: boiler, size: 500, price: 70}]}} | boiler does not depend on a size
{economics: {exchangeRate: 1.2}} | the euro, but exchangeRate is 1.2
""")
    void whatHasNoEffectOrAnOddOneIsSaid(String patch, String words) {
        assertThat(Designs.patched(TOWN, patch).assumptions()).anyMatch(sentence -> sentence.contains(words));
    }

    @Test
    void aCityOfOnesOwnWithNoSeasonIsRefusedByTheSitesStage() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Designs.patched(TOWN, """
                        climate: {city: home, seasonMeanC: null, seasonDays: null}
                        catalogues: {climate: [{city: home, designOutdoorC: -20}]}
                        """));
        assertThat(refusal.problems()).extracting(Problem::field).containsExactly("climate.seasonDays");
    }
}
