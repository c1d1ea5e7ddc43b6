package teplo.network.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Figures by node, pipe, building or source that cannot change. Two are equal when they agree to the last bit. */
public final class Values {
    private final double[] values;

    private Values(double[] values) {
        this.values = values;
    }

    public static Values of(int count, IntToDoubleFunction valueAt) {
        double[] values = new double[count];
        Arrays.setAll(values, valueAt);
        return new Values(values);
    }

    public static Values copyOf(double[] values) {
        return new Values(values.clone());
    }

    public static Values filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return new Values(values);
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return values.length;
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** A copy to work on. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
