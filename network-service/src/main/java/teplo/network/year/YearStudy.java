package teplo.network.year;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.YearRequest;
import teplo.network.hour.Operation;
import teplo.network.model.NetworkModel;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;
import teplo.text.Message;

/** The energies of a series of hours. Its parts are ranges of the weather, from the coldest. */
public final class YearStudy implements SplitStudy<Tolerance, YearStudy.Part> {
    /** With {@code exact}: the distinct hours times the buildings. */
    public static final long MOST_EXACT_WORK = 20_000_000;

    /** Work is counted as states times buildings. Under this much, a study is one part. */
    private static final long SPLIT_WORK = 20_000;

    private static final long PART_WORK = 300_000;
    private static final int FEWEST_PARTS = 4;
    private static final int MOST_PARTS = 32;

    /** About so many states are solved for each cell of a table. */
    private static final int CELL_STATES = 3;

    private final NetworkModel model;
    private final YearRequest request;
    private final Operation operation;
    private final Series series;
    private final List<Table.Strip> strips;

    /**
     * What a range of the distinct hours comes to.
     *
     * @param hours each of them once, in order
     * @param buildingKwh by tap, over all the times that they come
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(List<Powers> hours, double[] buildingKwh, Findings findings) {}

    public YearStudy(Studied studied, YearRequest request) {
        this.request = request;
        model = studied.model();
        operation = new Operation(studied, request.switching(), request.buildings());
        series = request.hours() != null
                ? Series.given(request.hours())
                : Series.built(SeasonCurve.of(model.site())
                        .orElseThrow(() -> Refusal.of("hours", Message.of("year.no-season"))));
        strips = request.exact() ? List.of() : Table.strips(series.distinct(), model.site());
        if (request.exact() && work() > MOST_EXACT_WORK) {
            throw Refusal.of(
                    "exact",
                    Message.of("year.too-large")
                            .count("hours", series.counts().size())
                            .count("buildings", model.tapCount())
                            .count("most", MOST_EXACT_WORK));
        }
    }

    private long work() {
        long states = request.exact()
                ? series.counts().size()
                : CELL_STATES
                        * strips.stream()
                                .mapToLong(strip -> strip.cells().size())
                                .sum();
        return states * model.tapCount();
    }

    @Override
    public Class<Tolerance> openingType() {
        return Tolerance.class;
    }

    @Override
    public Class<Part> partType() {
        return Part.class;
    }

    /** The peak is taken in the coldest weather, with the most hot water that any hour has. */
    @Override
    public Tolerance open() {
        if (request.exact()) {
            return new Tolerance(0, 0, 0);
        }
        double factor = series.counts().keySet().stream()
                .mapToDouble(Moment::hotWaterFactor)
                .max()
                .orElseThrow();
        Moment peak = new Moment(series.counts().firstKey().outdoorC(), factor);
        return Tolerance.of(Powers.of(operation.solve(Knots.conditions(peak))));
    }

    @Override
    public int partCount(Tolerance tolerance) {
        long parts = work() < SPLIT_WORK ? 1 : Math.min(MOST_PARTS, Math.max(FEWEST_PARTS, work() / PART_WORK));
        return (int) Math.min(parts, request.exact() ? series.counts().size() : strips.size());
    }

    @Override
    public Part part(Tolerance tolerance, int index) {
        Knots knots = new Knots(operation, series.counts().keySet());
        Map<Moment, Powers> hours = new TreeMap<>();
        Map<Moment, Double> knotHours = new TreeMap<>();
        if (request.exact()) {
            List<Moment> own = share(series.distinct(), index, partCount(tolerance));
            knots.solve(own.stream());
            own.forEach(hour -> hours.put(hour, knots.powers(hour)));
            own.forEach(hour -> knotHours.put(hour, (double) series.count(hour)));
        } else {
            for (Cell cell : Table.refined(share(strips, index, partCount(tolerance)), knots, tolerance)) {
                cell.hours()
                        .forEach(hour -> cell.weigh(hour, (corner, weight) -> {
                            hours.merge(hour, knots.powers(corner).times(weight), (sum, more) -> sum.plus(more, 1));
                            knotHours.merge(corner, weight * series.count(hour), Double::sum);
                        }));
            }
        }
        double[] buildingKwh = new double[model.tapCount()];
        knotHours.forEach((knot, weight) -> Powers.added(buildingKwh, knots.buildingKw(knot), weight));
        return new Part(List.copyOf(hours.values()), buildingKwh, knots.findings());
    }

    private static <T> List<T> share(List<T> all, int index, int count) {
        return all.subList(index * all.size() / count, (index + 1) * all.size() / count);
    }

    @Override
    public StudyResult close(Tolerance tolerance, List<Part> parts) {
        return new YearReport(operation.studied(), request, series, parts).result();
    }
}
