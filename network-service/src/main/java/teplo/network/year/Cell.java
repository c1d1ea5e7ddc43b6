package teplo.network.year;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;

/** A rectangle of the table, with the hours that lie in it. It is halved in the weather first, and then in the factor. */
record Cell(Side weather, Side factor, List<Moment> hours) {
    /** One direction of a cell; a settled one is known to be straight enough. */
    record Side(Axis axis, Axis.Span span, boolean settled) {
        private Side around(List<Moment> hours) {
            return new Side(axis, axis.narrowed(span, hours), settled || !axis.halves(span, hours));
        }
    }

    /** A knot in the middle of an edge, which lies this share of the way between two others. */
    record Probe(Moment middle, Moment low, Moment high, double share) {}

    Cell {
        weather = weather.around(hours);
        factor = factor.around(hours);
    }

    boolean settled() {
        return weather.settled && factor.settled;
    }

    List<Moment> corners() {
        List<Moment> corners = new ArrayList<>();
        weather.span.ends().forEach(t -> factor.span.ends().forEach(f -> corners.add(new Moment(t, f))));
        return corners;
    }

    /** Where it is halved next; none if it is settled. */
    List<Probe> probes() {
        if (settled()) {
            return List.of();
        }
        Side cut = cut();
        double middle = cut.axis.middle(cut.span);
        return (weather.settled ? weather : factor)
                .span.ends().stream()
                        .map(edge -> new Probe(
                                at(middle, edge),
                                at(cut.span.low(), edge),
                                at(cut.span.high(), edge),
                                cut.span.shareAt(middle)))
                        .toList();
    }

    /** The halves that hold any hours. They are not halved that way again if the whole was {@code straight}. */
    List<Cell> halves(boolean straight) {
        Side cut = cut();
        double middle = cut.axis.middle(cut.span);
        Map<Boolean, List<Moment>> isLow =
                hours.stream().collect(Collectors.partitioningBy(hour -> cut.axis.of(hour) < middle));
        List<Cell> halves = new ArrayList<>();
        isLow.forEach((low, some) -> {
            if (!some.isEmpty()) {
                Axis.Span span = low ? new Axis.Span(cut.span.low(), middle) : new Axis.Span(middle, cut.span.high());
                Side half = new Side(cut.axis, span, straight);
                halves.add(weather.settled ? new Cell(weather, half, some) : new Cell(half, factor, some));
            }
        });
        return halves;
    }

    /** Gives each corner with its weight in one of the hours. */
    void weigh(Moment hour, ObjDoubleConsumer<Moment> weighed) {
        double warm = weather.span.shareAt(hour.outdoorC());
        double high = factor.span.shareAt(hour.hotWaterFactor());
        for (Moment corner : corners()) {
            weighed.accept(
                    corner,
                    (corner.outdoorC() == weather.span.low() ? 1 - warm : warm)
                            * (corner.hotWaterFactor() == factor.span.low() ? 1 - high : high));
        }
    }

    private Side cut() {
        return weather.settled ? factor : weather;
    }

    private Moment at(double along, double across) {
        return weather.settled ? new Moment(across, along) : new Moment(along, across);
    }
}
