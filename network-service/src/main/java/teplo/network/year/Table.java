package teplo.network.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.contracts.design.Site;

/** The knots between which hours are interpolated. Summer has a table of its own. */
final class Table {
    private static final double STEP_K = 4;
    private static final double FINEST_K = 0.25;
    private static final double FACTOR_STEP = 0.5;
    private static final double FINEST_FACTOR = 0.05;

    private Table() {}

    /** The cells of one interval of the weather. No cell depends on another strip's. */
    record Strip(List<Cell> cells) {
        /** The hours at which a rule is likeliest to fail, beside those at the knots. */
        Stream<Moment> extremes() {
            List<Moment> hours = cells.stream()
                    .flatMap(cell -> cell.hours().stream())
                    .sorted()
                    .toList();
            return Stream.of(
                            Comparator.<Moment>naturalOrder(),
                            Comparator.comparingDouble(Moment::hotWaterFactor),
                            Comparator.comparingDouble(Moment::hotWaterFactor).reversed())
                    .map(order -> hours.stream().min(order).orElseThrow());
        }
    }

    /** From the coldest. The hours are distinct, and in order. */
    static List<Strip> strips(List<Moment> hours, Site site) {
        List<Strip> strips = new ArrayList<>();
        for (List<Moment> season : grouped(hours, Moment::summer).values()) {
            Axis weather = new Axis(
                    season,
                    Moment::outdoorC,
                    STEP_K,
                    FINEST_K,
                    site.designOutdoorC(),
                    site.ventilationOutdoorC(),
                    site.breakPoint().outdoorC());
            Axis factor = new Axis(season, Moment::hotWaterFactor, FACTOR_STEP, FINEST_FACTOR);
            grouped(season, weather::span).forEach((weatherSpan, strip) -> {
                List<Cell> cells = new ArrayList<>();
                grouped(strip, factor::span)
                        .forEach((factorSpan, some) -> cells.add(new Cell(
                                new Cell.Side(weather, weatherSpan, false),
                                new Cell.Side(factor, factorSpan, false),
                                some)));
                strips.add(new Strip(cells));
            });
        }
        return strips;
    }

    private static <K> Map<K, List<Moment>> grouped(List<Moment> hours, Function<Moment, K> key) {
        return hours.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Halves the cells until they are straight enough, and gives those that are left, with their corners solved. */
    static List<Cell> refined(List<Strip> strips, Knots knots, Tolerance tolerance) {
        List<Cell> settled = new ArrayList<>();
        List<Cell> open = strips.stream().flatMap(strip -> strip.cells.stream()).toList();
        Stream<Moment> extremes = strips.stream().flatMap(Strip::extremes);
        while (!open.isEmpty()) {
            knots.solve(Stream.concat(extremes, open.stream().flatMap(Table::needed)));
            extremes = Stream.empty();
            List<Cell> halves = new ArrayList<>();
            for (Cell cell : open) {
                if (cell.settled()) {
                    settled.add(cell);
                } else {
                    halves.addAll(cell.halves(cell.probes().stream().allMatch(probe -> tolerance.holds(probe, knots))));
                }
            }
            open = halves;
        }
        return settled;
    }

    private static Stream<Moment> needed(Cell cell) {
        return Stream.concat(cell.corners().stream(), cell.probes().stream().map(Cell.Probe::middle));
    }
}
