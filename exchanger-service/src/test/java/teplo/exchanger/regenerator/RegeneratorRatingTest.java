package teplo.exchanger.regenerator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.exchanger.sizing.Trial.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.exchanger.sizing.Trial;
import teplo.physics.Water;

class RegeneratorRatingTest {
    private final Trial unit = new Trial(
            "regenerator",
            "hot: {inletC: 45, flowKgS: 13.8}, cold: {inletC: 20, flowKgS: 30, humidityPercent: 40},"
                    + " packing: {lengthM: 2.1, depthM: 0.5, heightM: 2}");

    @Test
    void saturationOverIceMatchesAshraeTables() {
        assertThat(MoistAir.saturationPa(-20)).isCloseTo(103.24, withinPercentage(0.05));
        assertThat(MoistAir.saturationPa(-5)).isCloseTo(401.74, withinPercentage(0.05));
    }

    @Test
    void refusesByName() {
        unit.refuses("cold.flowKgS", "cold: {flowKgS: 0}");
        unit.refuses("cold.humidityPercent", "cold: {humidityPercent: 101}");
        unit.refuses("cold.humidityPercent", "cold: {inletC: 150}");
        unit.refuses("packing.gapMm", "packing: {gapMm: 1.4}");
        unit.refuses("shutterWidthM", "shutterWidthM: 0.01");
        unit.refuses("hot.inletC", "hot: {inletC: 81}");
        unit.refuses("hot.inletC", "hot: {inletC: 12}, swingK: 50");
        unit.refuses("hot.outletC", "hot: {outletC: 45}");
        unit.refuses("swingK", "hot: {inletC: 20}");
        unit.refuses("swingK", "swingK: 0");
    }

    @Test
    void warnsOfEachLimitOfTheMethod() {
        assertThat(unit.warnings("")).isEmpty();
        assertThat(unit.warnings("cold: {inletC: -14, humidityPercent: 100}")).contains("fog", "windward corner");
        assertThat(unit.warnings("filmMm: 0.005")).contains("film dries");
        assertThat(unit.warnings("shutterWidthM: 0.05")).contains("narrower");
        assertThat(unit.warnings("swingK: 25")).contains("above 20 K");
        assertThat(unit.warnings("packing: {gapMm: 1.5}, hot: {inletC: 15}, cold: {inletC: 5}, swingK: 3"))
                .contains("under the 4000");
        assertThat(unit.warnings("packing: {conductivityWMK: 0.3}")).contains("Fourier");
        assertThat(unit.warnings("swingK: 5, cycleS: 20")).contains("swingK is not used");
    }

    @Test
    void theReachedOutletAsTargetLeavesNoMargin() {
        double outletC = number(unit.run(""), "hot.outletC");
        assertThat(number(unit.run("hot: {outletC: %s}", outletC), "marginPercent"))
                .isCloseTo(0, within(1e-4));
    }

    @Test
    void bothBalancesCloseAndTheCycleGivesBackTheSwing() {
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            double waterC = random.nextDouble(40, 80);
            double airC = random.nextDouble(5, 25);
            double airKgS = random.nextDouble(3, 40);
            String streams = "hot: {inletC: " + waterC + "}, cold: {inletC: " + airC + ", flowKgS: " + airKgS + "}";
            JsonNode reply = unit.run(streams);
            double dutyKw = number(reply, "dutyKw");
            double waterKw =
                    13.8 * (Water.enthalpyJKg(waterC) - Water.enthalpyJKg(number(reply, "hot.outletC"))) / 1000;
            assertThat(waterKw).isCloseTo(dutyKw, withinPercentage(0.1));
            assertThat(number(reply, "latentKw") / number(reply, "evaporationKgS"))
                    .as("kJ/kg evaporated")
                    .isBetween(2400.0, 2700.0);
            JsonNode again = unit.run(streams + ", cycleS: %s", number(reply, "cycleS"));
            assertThat(number(again, "packingMaxC") - number(again, "packingMinC"))
                    .isCloseTo(10, within(1e-4));
        }
    }
}
