package teplo.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import teplo.physics.Friction.Model;
import teplo.physics.Friction.Regime;

class FrictionTest {
    /** The first four rows are from the tests of the Python library "fluids". */
    @ParameterizedTest
    @CsvSource({
        "COLEBROOK_WHITE, 1e5, 1e-4, 0.0185138660775",
        "COLEBROOK_WHITE, 1e5, 0, 0.0179897730843",
        "ALTSHUL, 1e5, 1e-4, 0.0183829978257",
        "COLEBROOK_WHITE, 128, 0, 0.5",
        "SHIFRINSON, 1e6, 0.0016, 0.022"
    })
    void givesKnownValues(Model model, double reynolds, double roughness, double expected) {
        assertThat(Friction.factor(model, reynolds, roughness)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void solvesColebrooksEquationToTenDigits() {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            double reynolds = 4000 * Math.pow(1e6, random.nextDouble());
            double roughness = i % 10 == 0 ? 0 : Math.pow(1e-7, random.nextDouble());
            double root = Math.sqrt(Friction.factor(Model.COLEBROOK_WHITE, reynolds, roughness));
            assertThat(1 / root)
                    .isCloseTo(-2 * Math.log10(roughness / 3.7 + 2.51 / (reynolds * root)), within(5e-11 / root));
        }
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void hasNoJumpBetweenRegimes(Model model) {
        for (double limit : new double[] {2300, 4000}) {
            assertThat(Friction.factor(model, limit - 1e-6, 0.01))
                    .isCloseTo(Friction.factor(model, limit + 1e-6, 0.01), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void exponentIsTheSlopeOnLogarithmicAxes(Model model) {
        for (double reynolds : new double[] {100, 3000, 5000, 1e5, 1e7}) {
            double factor = Friction.factor(model, reynolds, 1e-3);
            double slope = Math.log(Friction.factor(model, reynolds * Math.exp(1e-5), 1e-3) / factor) / 1e-5;
            assertThat(Friction.exponent(model, reynolds, 1e-3, factor)).isCloseTo(slope, within(1e-4));
        }
    }

    @Test
    void namesTheRegime() {
        assertThat(Friction.regime(2300)).isEqualTo(Regime.LAMINAR);
        assertThat(Friction.regime(2301)).isEqualTo(Regime.TRANSITIONAL);
        assertThat(Friction.regime(4000)).isEqualTo(Regime.TURBULENT);
    }

    @ParameterizedTest
    @CsvSource({"ALTSHUL, 0, 0", "ALTSHUL, NaN, 0", "ALTSHUL, 1e5, -1", "ALTSHUL, 1e5, NaN", "SHIFRINSON, 1e5, 0"})
    void refusesWhatHasNoFactor(Model model, double reynolds, double roughness) {
        assertThatIllegalArgumentException().isThrownBy(() -> Friction.factor(model, reynolds, roughness));
    }
}
