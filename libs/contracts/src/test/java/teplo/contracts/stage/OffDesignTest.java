package teplo.contracts.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Site;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HotWaterSystem;
import teplo.physics.Water;

/** 130/70 °C with radiators at 95, for rooms at 18 °C and -25 °C outdoors; ventilation is rated for -15 °C. */
class OffDesignTest {
    private static final Site SITE = new Site(
            null,
            -25,
            -15,
            -3.0,
            200.0,
            4,
            5,
            18,
            HotWaterSystem.CLOSED,
            130,
            70,
            95,
            5,
            60,
            new Site.BreakPoint(0.4, 0.41, 70, 44, 55),
            80,
            48,
            List.of());
    private static final Regulation REGULATION = Regulation.of(SITE, new StudyBasis.Schedule(70.0, 0));

    private static Consumer consumer(
            double heatingKw,
            double airKw,
            double tapsKw,
            double indoorC,
            double returnC,
            double approachK,
            boolean open,
            @Nullable Double pinnedKgS) {
        double spaceKgS = flowKgS(heatingKw, 130, returnC + approachK) + flowKgS(airKw, 130, returnC);
        Mixture drawn = Mixture.inState(tapsKw, 130, returnC + approachK, spaceKgS, SITE);
        return new Consumer(
                heatingKw,
                airKw,
                tapsKw,
                indoorC,
                9,
                returnC,
                new Radiators(95, returnC, 130 - returnC - approachK, approachK > 0 ? 15 : 0),
                false,
                spaceKgS,
                open ? drawn.fromSupplyKgS() : flowKgS(tapsKw, 130, 30),
                open ? drawn.fromSupplyKgS() + drawn.fromReturnKgS() : 0,
                spaceKgS,
                0,
                0,
                0,
                pinnedKgS,
                150,
                approachK > 0 ? Connection.INDEPENDENT : Connection.MIXING_PUMP,
                false,
                90,
                600,
                null);
    }

    private static double flowKgS(double loadKw, double fromC, double toC) {
        return 1000 * loadKw / (Water.heatCapacityJKgK((fromC + toC) / 2) * (fromC - toC));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
colder than the design,     -40, 70, 0,   130,    70,     1
on the slope,               -10, 70, 0,   94.693, 55.623, 0.6512
only the supply is floored, 5,   70, 0,   70,     38.992, 0.3023
no floor,                   5,     , 0,   57.131, 38.992, 0.3023
corrected for open taps,    -5,  70, 0.2, 84.241, 49.957, 0.5349
summer,                     8.1, 70, 0,   70,     30,     0
""")
    void theScheduleFollowsSokolovsEquations(
            String what,
            double outdoorC,
            @Nullable Double floorC,
            double balanceRatio,
            double supplyC,
            double returnC,
            double load) {
        Regulation.Setting hour = Regulation.of(SITE, new StudyBasis.Schedule(floorC, balanceRatio))
                .at(outdoorC, 1);

        assertThat(hour.supplyC()).isCloseTo(supplyC, within(0.002));
        assertThat(hour.returnC()).isCloseTo(returnC, within(0.002));
        assertThat(hour.relativeLoad()).isCloseTo(load, within(0.0001));
    }

    @ParameterizedTest(name = "at {0} °C for rooms at {1}")
    @CsvSource(textBlock = """
-35, 15, 125,  50, 60
-20, 15, 87.5, 50, 60
0,   15, 37.5, 25, 60
7,   5,  0,    0,  60
9,   15, 0,    0,  50
""")
    void loadsGoByTheBuildingsOwnRooms(double outdoorC, double indoorC, double heatingKw, double airKw, double tapsKw) {
        BuildingModel building =
                BuildingModel.at(consumer(100, 50, 30, indoorC, 70, 0, false, null), REGULATION.at(outdoorC, 2));

        assertThat(building.heating().loadKw()).isCloseTo(heatingKw, within(1e-9));
        assertThat(building.ventilation().loadKw()).isCloseTo(airKw, within(1e-9));
        assertThat(building.hotWater().loadKw()).isCloseTo(tapsKw, within(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
the regime's building,         -10, 18, 70, 0, 39.070, 39.070
an exchanger adds 5 q,         -10, 18, 70, 5, 35.814, 39.070
cooler rooms,                  -10, 14, 70, 0, 41.933, 41.933
its own return,                -10, 18, 50, 0, 52.676, 52.676
warm rooms keep half a spread, 5,   38, 70, 0, 15.504, 15.504
""")
    void coolingsFollowTheSchedule(
            String what,
            double outdoorC,
            double indoorC,
            double returnC,
            double approachK,
            double heatingK,
            double airK) {
        BuildingModel building = BuildingModel.at(
                consumer(100, 50, 30, indoorC, returnC, approachK, false, null), REGULATION.at(outdoorC, 1));

        assertThat(building.heating().coolingK()).isCloseTo(heatingK, within(0.002));
        assertThat(building.ventilation().coolingK()).isCloseTo(airK, within(0.002));
    }

    @Test
    void aPinnedFlowFollowsTheNominalOne() {
        double nominalKgS = flowKgS(100, 130, 70) + flowKgS(30, 130, 30);
        Consumer thrice = consumer(100, 0, 30, 18, 70, 0, false, 3 * nominalKgS);

        assertThat(BuildingModel.at(thrice, REGULATION.at(20, 1)).wantedKgS(50))
                .isCloseTo(3 * flowKgS(25, 70, 30), withinPercentage(1e-6));
    }

    @Test
    void openTapsKeepAllTheirWaterInSummer() {
        BuildingModel building = BuildingModel.at(consumer(100, 0, 30, 18, 70, 0, true, null), REGULATION.at(20, 1));

        Uptake uptake = building.take(building.wantedKgS(65), 65);

        // Saturated water holds 21.02 kJ/kg at 5 °C and 272.08 at 65.
        assertThat(uptake.keptKgS()).isCloseTo(25 / 251.06, withinPercentage(0.05));
        assertThat(uptake.returnedKgS()).isZero();
        assertThat(uptake.heatKw()).isCloseTo(25, within(1e-9));
    }

    @Test
    void aHairOffTheDesignPointIsTheWinterBuilding() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Consumer consumer = any(random);
            BuildingModel winter = BuildingModel.winter(consumer, SITE);
            BuildingModel near = BuildingModel.at(consumer, REGULATION.at(-25 + 1e-9, 1));

            assertThat(BuildingModel.at(consumer, REGULATION.at(-25, 1))).isEqualTo(winter);
            assertThat(near.wantedKgS(120)).isCloseTo(winter.wantedKgS(120), within(1e-6));
            assertThat(near.drawKgS()).isCloseTo(winter.drawKgS(), within(1e-6));
            assertThat(near.take(0.3, 110).heatKw())
                    .isCloseTo(winter.take(0.3, 110).heatKw(), within(1e-6));
        }
    }

    @Test
    void coolerWaterNeverMakesABuildingWantLessInAnyWeather() {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            Regulation.Setting hour = Regulation.of(SITE, new StudyBasis.Schedule(70.0, 0.3 * random.nextInt(2)))
                    .at(-60 + 80 * random.nextDouble(), random.nextInt(11));
            BuildingModel building = BuildingModel.at(any(random), hour);
            double arrivingC = hour.supplyC() * random.nextDouble();
            double flowKgS = building.wantedKgS(arrivingC);
            Uptake uptake = building.take(flowKgS, arrivingC);

            assertThat(flowKgS).isFinite().isGreaterThan(building.wantedKgS(hour.supplyC()) - 1e-9);
            assertThat(uptake.heatKw()).isFinite().isGreaterThan(-1e-9);
            assertThat(uptake.returnC()).isBetween(0.0, arrivingC + 1e-6);
            assertThat(building.spaceShare(uptake)).isBetween(-1e-9, 1.0);
        }
    }

    @Test
    void theSeasonsCurveHasItsMean() {
        SeasonCurve curve = SeasonCurve.of(SITE).orElseThrow();

        // p = (-3 + 25)/(8 + 3) = 2.
        assertThat(curve.belowHours(-8.5)).isCloseTo(1200, within(1e-9));
        assertThat(curve.outdoorC(0.25)).isCloseTo(-8.5, within(1e-9));
        assertThat(curve.belowHours(-30)).isZero();
    }

    private static Consumer any(Random random) {
        return consumer(
                100 * random.nextInt(3),
                40 * random.nextInt(2),
                80 * random.nextInt(3),
                -10 + 45 * random.nextDouble(),
                40 + 50 * random.nextDouble(),
                5 * random.nextInt(2),
                random.nextBoolean(),
                random.nextInt(4) == 0 ? random.nextDouble() : null);
    }
}
