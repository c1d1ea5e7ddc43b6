package teplo.network.year;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One direction of the table. Every knot is a value that some hour has, so nothing is solved between equal hours. */
final class Axis {
    private final ToDoubleFunction<Moment> value;
    private final double[] values;
    private final double[] knots;
    private final double finest;

    /** An interval between knots, or one knot alone. */
    record Span(double low, double high) {
        double shareAt(double value) {
            return low == high ? 0 : (value - low) / (high - low);
        }

        List<Double> ends() {
            return low == high ? List.of(low) : List.of(low, high);
        }
    }

    /**
     * Has knots at both ends, and nearest to each multiple of the step and each kink between them.
     *
     * @param finest the widest interval that is not halved
     */
    Axis(List<Moment> hours, ToDoubleFunction<Moment> value, double step, double finest, double... kinks) {
        this.value = value;
        this.finest = finest;
        values = hours.stream().mapToDouble(value).sorted().distinct().toArray();
        double least = values[0];
        double most = values[values.length - 1];
        DoubleStream multiples = IntStream.rangeClosed((int) Math.ceil(least / step), (int) Math.floor(most / step))
                .mapToDouble(multiple -> multiple * step);
        knots = DoubleStream.concat(DoubleStream.of(least, most), DoubleStream.concat(multiples, Arrays.stream(kinks)))
                .map(this::nearest)
                .sorted()
                .distinct()
                .toArray();
    }

    private double nearest(double wanted) {
        int found = Arrays.binarySearch(values, wanted);
        int above = Math.min(values.length - 1, found >= 0 ? found : -found - 1);
        int below = Math.max(0, above - 1);
        return wanted - values[below] <= values[above] - wanted ? values[below] : values[above];
    }

    double of(Moment hour) {
        return value.applyAsDouble(hour);
    }

    /** The interval between first knots in which an hour lies. */
    Span span(Moment hour) {
        int found = Arrays.binarySearch(knots, of(hour));
        int low = Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
        return new Span(knots[low], knots[Math.min(knots.length - 1, low + 1)]);
    }

    /** One end alone, if all these hours are there. */
    Span narrowed(Span span, List<Moment> hours) {
        double first = of(hours.get(0));
        return (first == span.low || first == span.high) && hours.stream().allMatch(hour -> of(hour) == first)
                ? new Span(first, first)
                : span;
    }

    boolean halves(Span span, List<Moment> hours) {
        return span.high - span.low > finest
                && hours.stream().anyMatch(hour -> of(hour) > span.low && of(hour) < span.high);
    }

    /** Of an interval that {@link #halves}. */
    double middle(Span span) {
        return nearest((span.low + span.high) / 2);
    }
}
