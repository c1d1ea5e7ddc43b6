package teplo.network.capacity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A figure with its derivatives by a few unknowns, which arithmetic carries along. Immutable. */
final class Linear {
    /** Of the unknown, plus one, for a derivative by differences. */
    private static final double DIFFERENCE = 1e-6;

    private static final double LEAST_PIVOT = 1e-9;

    final double value;
    private final double[] slopes;

    Linear(double value, double[] slopes) {
        this.value = value;
        this.slopes = slopes;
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
        return new Linear(value + other, slopes);
    }

    Linear plus(double times, Linear other) {
        double[] sums = new double[slopes.length];
        Arrays.setAll(sums, i -> slopes[i] + times * other.slopes[i]);
        return new Linear(value + times * other.value, sums);
    }

    Linear minus(Linear other) {
        return plus(-1, other);
    }

    Linear times(double factor) {
        return constant(0).plus(factor, this);
    }

    Linear times(Linear other) {
        return new Linear(
                value * other.value, times(other.value).plus(value, other).slopes);
    }

    Linear min(Linear other) {
        return other.value < value ? other : this;
    }

    Linear max(Linear other) {
        return other.value > value ? other : this;
    }

    /** An infinite result has no derivatives. */
    Linear map(DoubleUnaryOperator function) {
        double result = function.applyAsDouble(value);
        double step = DIFFERENCE * (1 + Math.abs(value));
        double slope = Double.isFinite(result) ? (function.applyAsDouble(value + step) - result) / step : 0;
        return new Linear(result, times(slope).slopes);
    }

    /**
     * The steps of the unknowns that bring these figures to zero, with the last unknown left free.
     *
     * @return the steps while the last stays, and what each unit of it adds to them; none if they are not determined
     */
    static double @Nullable [][] zero(Linear[] figures) {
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
        double[][] steps = new double[2][count + 1];
        for (int i = 0; i < count; i++) {
            steps[0][i] = -rows[i].value;
            steps[1][i] = -rows[i].slopes[count];
        }
        steps[1][count] = 1;
        return steps;
    }
}
