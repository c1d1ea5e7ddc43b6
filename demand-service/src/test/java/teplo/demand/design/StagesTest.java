package teplo.demand.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.HotWaterUse;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.project.Building;
import teplo.contracts.project.Climate;
import teplo.contracts.project.Regime;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.SeasonStage;
import teplo.contracts.stage.SiteStage;
import teplo.demand.DemandService;
import teplo.testkit.Bench;
import teplo.text.Language;
import teplo.text.Message;

class StagesTest {
    private static final Climate TAMBOV = Bench.read("{city: tambov}", Climate.class);

    private static Demand demand(String building) {
        return answer(building).demands().get(0);
    }

    private static DemandStage.Answer answer(String building) {
        return Demands.answer(new DemandStage.Request(
                TAMBOV,
                Bench.read("{}", Regime.class),
                null,
                0,
                List.of(Bench.read(building, Building.class)),
                List.of()));
    }

    private static SiteStage.Request project(String regime, double hotWaterKw) {
        return new SiteStage.Request(
                TAMBOV, Bench.read(regime, Regime.class), null, new Loads(1000, 200, hotWaterKw, 18), false);
    }

    @Test
    void thePeakFollowsFromTheOccupants() {
        // 200 residents use 6.5 l each in the busiest hour: NPh = 6.5, for which table B.2 gives alpha = 3.053.
        Demand house = demand("{id: a, use: residential, heatingKw: 300, occupants: 200}");
        double drawnKw = 1.16 * 200 * 70 / 24_000 * 60;
        assertThat(house.hotWaterKw()).isCloseTo(1.2 * drawnKw, withinPercentage(0.01));
        assertThat(house.hotWaterPeakKw()).isCloseTo(1.16 * 3.053 * 60 + 0.2 * drawnKw, withinPercentage(0.3));
        assertThat(demand("{id: a, hotWaterKw: " + 1.2 * drawnKw + "}").hotWaterPeakKw())
                .isCloseTo(house.hotWaterPeakKw(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
use: residential, occupants: 90 | no-heating
volumeM3: 7560, hotWaterKw: 20 | no-heating
heatingKw: 100, occupants: 90 | no-hot-water
volumeM3: 7560 | no-load
use: residential, volumeM3: 7560 | ''
heatingKw: 0, hotWaterKw: 20 | ''
heatingKw: 100 | ''
""")
    void aLoadThatIsZeroForWantOfDataIsAWarning(String fields, String rule) {
        assertThat(answer("{id: a, " + fields + "}").findings().failed().stream()
                        .map(failed -> failed.check().rule())
                        .collect(Collectors.joining()))
                .isEqualTo(rule);
    }

    @Test
    void aLoadThatNothingGivenPointsToIsAnAssumption() {
        assertThat(answer("{id: a, use: school, heatingKw: 100}").findings().assumptions())
                .map(Message::english)
                .anyMatch(text -> text.contains("no hot water"))
                .anyMatch(text -> text.contains("no ventilation"));
    }

    @Test
    void aCheckSaysWhatKindOfThingItsIdNames() {
        Check building = answer("{id: climate, volumeM3: 7560}")
                .findings()
                .failed()
                .get(0)
                .check();
        Check project = Sites.answer(project("{hotWaterC: 50}", 100))
                .findings()
                .failed()
                .get(0)
                .check();
        assertThat(building.places()).map(Check.Place::kind).containsExactly(ElementKind.BUILDING);
        assertThat(project.places()).map(Check.Place::kind).containsExactly(ElementKind.PROJECT);
        assertThat(project.message()).isEqualTo("Hot water at 50 °C is below the 55-60 °C that keeps legionella down.");
        assertThat(Language.PSEUDO.render(project.text())).doesNotContainPattern("[A-Za-z]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
consumers: [{type: apartment-bath, count: 90}] | its consumers
use: residential, occupants: 90 | its occupants
hotWaterKw: 20 | as many residents as give its mean load
""")
    void theBasisOfThePeakCanBeTranslated(String fields, String english) {
        HotWaterUse use = demand("{id: a, " + fields + "}").hotWater();
        assertThat(use.basis()).isEqualTo(english);
        assertThat(Language.PSEUDO.render(use.basisText(), use.basis())).doesNotContainPattern("[A-Za-z]");
    }

    @Test
    void risersReplaceThePercentage() {
        String riser = "outerDiameterMm: 32, wallMm: 3, lengthM: 30, flowLS: 0.2";
        double oneKw = new Bench(new DemandService())
                        .run("riser-heat-loss", "{" + riser + "}")
                        .get("heatLossW")
                        .asDouble()
                / 1000;
        assertThat(demand("{id: a, use: residential, occupants: 200, risers: [{count: 4, " + riser + "}]}")
                        .hotWaterKw())
                .isCloseTo(40.6 + 4 * oneKw, withinPercentage(0.01));
    }

    @Test
    void aHugeDrawGetsMetersInParallel() {
        assertThat(demand("{id: a, hotWaterKw: 90000}").meter().count()).isGreaterThan(1);
    }

    @Test
    void theDiversifiedPeakIsOneBuildingsUpTo1500KwAndThenHeld() {
        Site site = Sites.answer(project("{}", 100)).site();
        double heldKw = demand("{id: a, hotWaterKw: 1500}").hotWaterPeakKw();
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            double meanKw = Math.pow(10, random.nextDouble() * 4.5);
            double wantedKw = meanKw <= 1500
                    ? demand("{id: a, hotWaterKw: " + meanKw + "}").hotWaterPeakKw()
                    : Math.max(heldKw, 1.2 * meanKw);
            assertThat(site.diversifiedPeakKw(meanKw)).isCloseTo(wantedKw, withinPercentage(0.3));
        }
    }

    @Test
    void aMeanAboveItsOccupantsBusiestHourIsSaidToBeThePeak() {
        DemandStage.Answer answer = answer("{id: a, heatingKw: 300, occupants: 30, hotWaterKw: 200}");
        assertThat(answer.demands().get(0).hotWaterPeakKw()).isEqualTo(200);
        assertThat(answer.findings().assumptions()).contains(Message.of("hot-water.peak-at-mean"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{supplyC: 130} | 70 | 60
{supplyC: 130, minSupplyC: 62} | 62 | 57
{supplyC: 70, returnC: 40} | 70 | 60
{supplyC: 55, returnC: 30} | 55 | 50
""")
    void tapWaterIsFiveKelvinUnderTheBreakAndAtMost60(String regime, double breakC, double hotWaterC) {
        Site site = Sites.answer(project(regime, 100)).site();
        assertThat(site.breakPoint().supplyC()).isCloseTo(breakC, withinPercentage(0.001));
        assertThat(site.hotWaterC()).isEqualTo(hotWaterC);
        assertThat(site.breakPoint().returnC() == site.returnC()).isEqualTo(site.supplyC() <= 70);
    }

    @Test
    void theDiversifiedPeakRisesWhileItsFactorFalls() {
        Site site = Sites.answer(project("{}", 100)).site();
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double meanKw = Math.pow(10, random.nextDouble() * 5);
            double peakKw = site.diversifiedPeakKw(meanKw);
            assertThat(peakKw).isGreaterThan(1.1999 * meanKw);
            assertThat(site.diversifiedPeakKw(1.5 * meanKw)).isBetween(peakKw, 1.5001 * peakKw);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{supplyC: 150}", "{supplyC: 95}", "{supplyC: 70, returnC: 40}"})
    void theSeasonsWaterCarriesTheLoadBelowTheBreak(String regime) {
        SiteStage.Request project = project(regime, 300);
        Site site = Sites.answer(project).site();
        List<Season.State> points = Seasons.answer(new SeasonStage.Request(project, site, project.loads(), 120, 0))
                .season()
                .points();
        assertThat(points)
                .filteredOn(point -> point.outdoorC() <= site.breakPoint().outdoorC())
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.flowKgS() * 4.2 * (point.supplyC() - point.returnC()))
                        .isCloseTo(1200 * (18 - point.outdoorC()) / 43 + 300, withinPercentage(1.5)));
    }

    @Test
    void anOpenSystemReturnsLessThanItTakes() {
        SiteStage.Request project = project("{system: open}", 150);
        SiteStage.Answer sited = Sites.answer(project);
        assertThat(sited.schedule().has("balanceRatio")).isTrue();
        assertThat(Seasons.answer(new SeasonStage.Request(project, sited.site(), project.loads(), 0, 0))
                        .season()
                        .points())
                .allSatisfy(point ->
                        assertThat(point.flowKgS() - point.returnFlowKgS()).isBetween(0.54, 0.66));
    }
}
