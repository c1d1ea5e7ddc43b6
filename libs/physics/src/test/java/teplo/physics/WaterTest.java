package teplo.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    private static final List<DoubleUnaryOperator> COLUMNS = List.of(
            Water::saturationKpa,
            Water::densityKgM3,
            Water::heatCapacityJKgK,
            t -> 1e6 * Water.viscosityPaS(t),
            Water::conductivityWMK,
            Water::prandtl,
            t -> Water.enthalpyJKg(t) / 1000,
            t -> Steam.latentHeatJKg(t) / 1000,
            Steam::densityKgM3);

    @ParameterizedTest
    @CsvFileSource(resources = "/water.csv", numLinesToSkip = 1)
    void agreesWithTheSteamTableToItsLastDigit(ArgumentsAccessor row) {
        for (int column = 1; column <= COLUMNS.size(); column++) {
            assertClose(COLUMNS.get(column - 1).applyAsDouble(row.getDouble(0)), row.getDouble(column), 5e-5);
        }
    }

    @Test
    void equationsGiveTheCheckValuesOfTheStandard() {
        If97.Liquid liquid = If97.liquid(500, 3e6);
        assertClose(1 / liquid.densityKgM3(), 0.120241800e-2, 1e-8);
        assertClose(liquid.enthalpyJKg(), 975542.239, 1e-8);
        assertClose(liquid.heatCapacityJKgK(), 4655.80682, 1e-8);
        assertClose(liquid.expansionPerK(), 0.164118128e-2, 1e-8);
        If97.Vapour vapour = If97.vapour(700, 30e6);
        assertClose(1 / vapour.densityKgM3(), 0.542946619e-2, 1e-8);
        assertClose(vapour.enthalpyJKg(), 2631494.74, 1e-8);
        assertClose(If97.saturationPa(500), 2.63889776e6, 1e-8);
        assertClose(If97.saturationK(1e6), 453.035632, 1e-8);
        assertClose(WaterTransport.viscosityPaS(298.15, 998), 889.735100e-6, 1e-8);
    }

    @Test
    void tablesFollowTheEquationsBetweenTheirPoints() {
        for (int point = 0; point < SaturationGrid.LAST; point++) {
            double celsius = (point + 0.5) / SaturationGrid.STEPS_PER_K;
            double kelvin = celsius + 273.15;
            If97.Liquid exact = If97.liquid(kelvin, If97.saturationPa(kelvin));
            assertClose(Water.densityKgM3(celsius), exact.densityKgM3(), 1e-5);
            assertClose(Water.heatCapacityJKgK(celsius), exact.heatCapacityJKgK(), 1e-5);
            assertClose(Water.viscosityPaS(celsius), WaterTransport.viscosityPaS(kelvin, exact.densityKgM3()), 1e-5);
            // The critical enhancement sets in with a kink near 157 C.
            assertClose(
                    Water.conductivityWMK(celsius),
                    WaterTransport.conductivityWMK(kelvin, exact),
                    Math.abs(celsius - 157) < 1 ? 3e-5 : 1e-5);
            assertClose(
                    Steam.densityKgM3(celsius),
                    If97.vapour(kelvin, If97.saturationPa(kelvin)).densityKgM3(),
                    1e-5);
            assertThat(Water.enthalpyJKg(celsius)).isCloseTo(exact.enthalpyJKg(), within(0.02));
        }
    }

    @Test
    void inversesReturnTheTemperature() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double celsius = i <= 300 ? i : 300 * random.nextDouble();
            assertThat(Water.temperatureC(Water.enthalpyJKg(celsius))).isCloseTo(celsius, within(1e-11));
            assertThat(Water.saturationC(Water.saturationKpa(celsius))).isCloseTo(celsius, within(1e-8));
        }
    }

    @Test
    void waterIsDensestNearFourDegrees() {
        assertThat(Water.expansionPerK(3.8)).isNegative();
        assertThat(Water.expansionPerK(4.2)).isPositive();
        assertClose(Water.kinematicViscosityM2S(20), 1.0035e-6, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.001, 300.001, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesATemperatureOutsideTheRange(double celsius) {
        for (DoubleUnaryOperator property : COLUMNS) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> property.applyAsDouble(celsius))
                    .withMessageContaining("0 to 300");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-100, 2e6, Double.NaN})
    void inversesRefuseAValueOutsideTheRange(double value) {
        assertThatIllegalArgumentException().isThrownBy(() -> Water.temperatureC(value));
        assertThatIllegalArgumentException().isThrownBy(() -> Water.saturationC(value));
    }

    private static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
}
