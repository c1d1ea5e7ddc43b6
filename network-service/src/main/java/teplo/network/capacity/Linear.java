package teplo.network.capacity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A figure with its derivatives by a few unknowns, which arithmetic carries along. Immutable. */
final class Linear {
    /** Of the unknown, plus one, for a derivative by differences. */
    private static final double DIFFERENCE = 1e-6;

    /** Of two figures that differ by less, the first is taken. */
    private static final double TIE = 1e-7;

    private static final double LEAST_PIVOT = 1e-9;

    final double value;
    /** A digest of which side each {@link #min} and {@link #max} behind it took. While it stays, the figure is smooth. */
    final long sides;

    private final double[] slopes;

    Linear(double value, double[] slopes) {
        this(value, slopes, 0);
    }

    private Linear(double value, double[] slopes, long sides) {
        this.value = value;
        this.slopes = slopes;
        this.sides = sides;
    }

    /** One of the unknowns, at these values of them. */
    static Linear unknown(double[] values, int index) {
        double[] slopes = new double[values.length];
        slopes[index] = 1;
        return new Linear(values[index], slopes);
    }

    double slope(int unknown) {
        return slopes[unknown];
    }

    /** While the unknowns change at these rates. */
    double slope(double[] rates) {
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            sum += slopes[i] * rates[i];
        }
        return sum;
    }

    Linear constant(double other) {
        return new Linear(other, new double[slopes.length]);
    }

    Linear plus(double other) {
        return new Linear(value + other, slopes, sides);
    }

    Linear plus(double times, Linear other) {
        double[] sums = new double[slopes.length];
        Arrays.setAll(sums, i -> slopes[i] + times * other.slopes[i]);
        return new Linear(value + times * other.value, sums, 31 * sides + other.sides);
    }

    Linear minus(Linear other) {
        return plus(-1, other);
    }

    Linear times(double factor) {
        return constant(0).plus(factor, this);
    }

    Linear times(Linear other) {
        return times(other.value).plus(value, other.plus(-other.value));
    }

    Linear min(Linear other) {
        return side(other.value < value - TIE, other);
    }

    Linear max(Linear other) {
        return side(other.value > value + TIE, other);
    }

    private Linear side(boolean takesOther, Linear other) {
        Linear taken = takesOther ? other : this;
        return new Linear(taken.value, taken.slopes, 37 * taken.sides + (takesOther ? 2 : 1));
    }

    /** By a smooth function. An infinite result has no derivatives. */
    Linear map(DoubleUnaryOperator function) {
        double result = function.applyAsDouble(value);
        double step = DIFFERENCE * (1 + Math.abs(value));
        double slope = Double.isFinite(result) ? (function.applyAsDouble(value + step) - result) / step : 0;
        return new Linear(result, times(slope).slopes, sides);
    }

    /** Steps of the unknowns: those while the last one stays, and what each unit of that adds to them. */
    static final class Steps {
        final double[] now;
        final double[] perUnit;

        private Steps(int count) {
            now = new double[count];
            perUnit = new double[count];
        }
    }

    /** The steps that bring these figures to zero, with the last unknown left free; none if they are not determined. */
    static @Nullable Steps zero(Linear[] figures) {
        Linear[] rows = figures.clone();
        int count = rows.length;
        for (int i = 0; i < count; i++) {
            for (int row = i + 1; row < count; row++) {
                if (Math.abs(rows[row].slopes[i]) > Math.abs(rows[i].slopes[i])) {
                    Linear larger = rows[row];
                    rows[row] = rows[i];
                    rows[i] = larger;
                }
            }
            if (!(Math.abs(rows[i].slopes[i]) > LEAST_PIVOT)) {
                return null;
            }
            rows[i] = rows[i].times(1 / rows[i].slopes[i]);
            for (int row = 0; row < count; row++) {
                if (row != i) {
                    rows[row] = rows[row].plus(-rows[row].slopes[i], rows[i]);
                }
            }
        }
        Steps steps = new Steps(count + 1);
        for (int i = 0; i < count; i++) {
            steps.now[i] = -rows[i].value;
            steps.perUnit[i] = -rows[i].slopes[count];
        }
        steps.perUnit[count] = 1;
        return steps;
    }
}
