package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.documents.drawing.Marker.Shape;
import teplo.documents.study.Served;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;

/** The plan of one hour. A building points down if it is too cold and up if it is too warm, and is the darker the more so. */
public final class StatePlan {
    /** From each of these to the next is one shade. */
    private static final List<Double> STEPS_K = List.of(Served.NEAR_K, 2.0, 5.0, Double.POSITIVE_INFINITY);

    private static final List<Double> STEPS_PERCENT =
            List.of(Served.WHOLE_PERCENT, 90.0, 50.0, Double.NEGATIVE_INFINITY);
    private static final List<String> COLD = List.of("#74b6e6", "#2b83c6", "#0a2f6b");
    private static final List<String> WARM = List.of("#f3ab4d", "#e5761b", "#8a2d04");
    private static final String RIGHT = "#d5e3d8";
    /** Up to so many buildings are all named, and those of one node stand side by side. */
    private static final int NAMED = 50;

    private static final double APART = 15;
    private static final int MOST_ABREAST = 5;

    private final SwitchedPlan plan;
    private final List<Served> buildings;
    private final Language language;
    private final Map<String, Point2D> places = new HashMap<>();

    private StatePlan(Study study, List<Served> buildings, Language language) {
        this.buildings = buildings;
        this.language = language;
        plan = new SwitchedPlan(study, language);
        plan.background();
        Map<Point2D, List<Served>> atNodes = buildings.stream()
                .collect(Collectors.groupingBy(
                        building -> plan.canvas().place(building.designed().node())));
        atNodes.forEach((node, there) -> {
            double apart = buildings.size() <= NAMED && there.size() <= MOST_ABREAST ? APART : 0;
            for (int i = 0; i < there.size(); i++) {
                double x = node.getX() + apart * (i - (there.size() - 1) / 2.0);
                places.put(there.get(i).got().id(), new Point2D.Double(x, node.getY()));
            }
        });
    }

    /** By each building's indoor temperature against its own. */
    public static Markup byRooms(Study study, List<Served> buildings, Language language) {
        return new StatePlan(study, buildings, language).rooms();
    }

    /** By the share of its demand that each building gets, for a state in which no rooms have a temperature. */
    public static Markup byHeat(Study study, List<Served> buildings, Language language) {
        return new StatePlan(study, buildings, language).heat();
    }

    private Markup rooms() {
        plan.heading(Message.of("study-report.plan.rooms"));
        unrated(Message.of("study-report.plan.no-rooms"), Served::excessK);
        rated(
                Message.of("study-report.plan.near").quantity("near", TEMPERATURE_DIFFERENCE_K, Served.NEAR_K),
                Shape.SQUARE,
                RIGHT,
                Served::excessK,
                excessK -> true,
                excessK -> Math.abs(excessK) > Served.NEAR_K);
        for (int sign : new int[] {1, -1}) {
            for (int step = 0; step < COLD.size(); step++) {
                double fromK = STEPS_K.get(step);
                double toK = STEPS_K.get(step + 1);
                rated(
                        deviation(sign > 0 ? "warmer" : "colder", fromK, toK),
                        sign > 0 ? Shape.UP : Shape.DOWN,
                        (sign > 0 ? WARM : COLD).get(step),
                        Served::excessK,
                        excessK -> sign * excessK > fromK,
                        excessK -> sign * excessK > toK);
            }
        }
        return finish(
                "Indoor temperatures",
                building -> Math.abs(requireNonNullElse(building.excessK(), 0.0)) / Served.NEAR_K,
                building -> building.got().indoorC() == null
                        ? null
                        : Message.of("study-report.plan.indoors")
                                .quantity(
                                        "indoor", TEMPERATURE_C, building.got().indoorC()));
    }

    private static Message deviation(String way, double fromK, double toK) {
        return Double.isInfinite(toK)
                ? Message.of("study-report.plan.far-off")
                        .term("way", way)
                        .quantity("from", TEMPERATURE_DIFFERENCE_K, fromK)
                : Message.of("study-report.plan.off")
                        .term("way", way)
                        .quantity("from", TEMPERATURE_DIFFERENCE_K, fromK)
                        .quantity("to", TEMPERATURE_DIFFERENCE_K, toK);
    }

    private Markup heat() {
        plan.heading(Message.of("study-report.plan.heat"));
        unrated(Message.of("study-report.plan.no-demand"), Served::heatPercent);
        rated(
                Message.of("study-report.plan.whole"),
                Shape.SQUARE,
                RIGHT,
                Served::heatPercent,
                percent -> true,
                percent -> percent < Served.WHOLE_PERCENT);
        for (int step = 0; step < COLD.size(); step++) {
            double under = STEPS_PERCENT.get(step);
            double from = STEPS_PERCENT.get(step + 1);
            rated(
                    Double.isInfinite(from)
                            ? Message.of("study-report.plan.share-under").quantity("to", SHARE_PERCENT, under)
                            : Message.of("study-report.plan.share")
                                    .quantity("from", SHARE_PERCENT, from)
                                    .quantity("to", SHARE_PERCENT, under),
                    Shape.DOWN,
                    COLD.get(step),
                    Served::heatPercent,
                    percent -> percent < under,
                    percent -> percent < from);
        }
        return finish(
                "Heat delivered",
                building -> (100 - requireNonNullElse(building.heatPercent(), 100.0)) / (100 - Served.WHOLE_PERCENT),
                building -> building.heatPercent() == null
                        ? null
                        : Message.of("study-report.plan.gets")
                                .quantity("share", SHARE_PERCENT, building.heatPercent()));
    }

    /** These lie lowest, so that they hide no building that is amiss. */
    private void unrated(Message name, Function<Served, @Nullable Double> measure) {
        List<Point2D> measured = places(building -> building.measured() && !building.cutOff());
        plan.markers(
                Message.of("study-report.plan.measured"),
                Marker.of(Shape.DIAMOND, plan.size(measured.size(), true), Symbols.PAPER),
                measured);
        List<Point2D> found = places(building -> modelled(building) && measure.apply(building) == null);
        plan.markers(name, Marker.of(Shape.SQUARE, plan.size(found.size(), false), Symbols.PAPER), found);
    }

    /** Draws those that are so far off and no further. They are sized with the worse ones, which they must not outshine. */
    private void rated(
            Message name,
            Shape shape,
            String fill,
            Function<Served, @Nullable Double> measure,
            DoublePredicate soFar,
            DoublePredicate further) {
        List<Point2D> found = places(where(measure, soFar.and(further.negate())));
        int asBad = places(where(measure, soFar)).size();
        plan.markers(name, Marker.of(shape, plan.size(asBad, shape != Shape.SQUARE), fill), found);
    }

    private static Predicate<Served> where(Function<Served, @Nullable Double> measure, DoublePredicate chosen) {
        return building -> {
            Double value = measure.apply(building);
            return modelled(building) && value != null && chosen.test(value);
        };
    }

    private static boolean modelled(Served building) {
        return !building.cutOff() && !building.measured();
    }

    /** A building is amiss where {@code badness} is over 1. In a large district, names would hide the rest, so only the worst has one. */
    private Markup finish(String title, ToDoubleFunction<Served> badness, Function<Served, @Nullable Message> figure) {
        List<Point2D> cutOff = places(Served::cutOff);
        plan.markers(
                Message.of("study-report.plan.cut-off"),
                Marker.of(Shape.CROSS, plan.size(cutOff.size(), true), "#000"),
                cutOff);
        Function<Served, String> worded = building -> {
            Message shown = modelled(building) ? figure.apply(building) : null;
            return shown == null ? "" : language.render(shown);
        };
        Stream<Served> worstFirst =
                buildings.stream().sorted(Comparator.comparingDouble(badness).reversed());
        if (buildings.size() <= NAMED) {
            worstFirst.forEach(
                    building -> plan.name(place(building), building.got().id(), worded.apply(building)));
        } else {
            worstFirst
                    .filter(building -> modelled(building) && badness.applyAsDouble(building) > 1)
                    .findFirst()
                    .ifPresent(worst -> plan.point(place(worst), worst.got().id(), worded.apply(worst)));
        }
        return plan.finish(title);
    }

    private List<Point2D> places(Predicate<Served> chosen) {
        return buildings.stream().filter(chosen).map(this::place).toList();
    }

    private Point2D place(Served building) {
        return requireNonNull(places.get(building.got().id()));
    }
}
