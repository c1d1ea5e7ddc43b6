package teplo.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NumericsTest {
    @Test
    void logMeanIsSmoothThroughEqualEnds() {
        assertThat(MeanDifference.logMeanK(20, 10)).isCloseTo(14.426950409, within(1e-9));
        assertThat(MeanDifference.logMeanK(10, 10)).isEqualTo(10);
        assertThat(MeanDifference.logMeanK(10, 10 + 2e-11)).isCloseTo(10 + 1e-11, within(1e-14));
    }

    @Test
    void logMeanRefusesACross() {
        for (double end : new double[] {0, -1, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> MeanDifference.logMeanK(10, end));
        }
    }

    @Test
    void interpolationHoldsTheEndValues() {
        double[] xs = {0, 1, 3};
        double[] ys = {10, 20, 0};
        assertThat(Interpolation.linear(xs, ys, -5)).isEqualTo(10);
        assertThat(Interpolation.linear(xs, ys, 1)).isEqualTo(20);
        assertThat(Interpolation.linear(xs, ys, 2.5)).isEqualTo(5);
        assertThat(Interpolation.linear(xs, ys, 9)).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> Interpolation.linear(xs, ys, Double.NaN));
    }

    @Test
    void aSmoothRootTakesFewEvaluations() {
        AtomicInteger calls = new AtomicInteger();
        double root = Roots.find(
                x -> {
                    calls.incrementAndGet();
                    return Math.cos(x) - x;
                },
                0,
                1);
        assertThat(root).isCloseTo(0.7390851332151607, within(1e-13));
        assertThat(calls.get()).isLessThan(12);
    }

    @Test
    void findsAwkwardRoots() {
        assertThat(Roots.find(x -> x < 0.3 ? -1 : 1, 1, 0)).isCloseTo(0.3, within(1e-12));
        assertThat(Roots.find(x -> Math.pow(x - 2, 9), 0, 5)).isCloseTo(2, within(1e-11));
        assertThat(Roots.find(Math::log, 0, 5)).isCloseTo(1, within(1e-12));
        assertThat(Roots.find(x -> x, 0, 5)).isZero();
    }

    @Test
    void refusesABracketWithoutARoot() {
        assertThatIllegalArgumentException().isThrownBy(() -> Roots.find(x -> x * x + 1, -1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Roots.find(Math::sqrt, -1, 1));
    }
}
