package teplo.network.year;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.study.YearRequest;

/**
 * The hours of a study.
 *
 * @param running those in which the plant may run; the shutdown follows them
 * @param counts how often each distinct one of them comes
 */
record Series(List<Moment> running, int shutDown, NavigableMap<Moment, Integer> counts) {
    static final double SUMMER_C = 15;
    static final int YEAR_HOURS = 8760;

    static Series given(YearRequest.Hours hours) {
        List<Double> factors = hours.hotWaterFactor();
        return of(
                IntStream.range(0, hours.outdoorC().size())
                        .mapToObj(i -> new Moment(hours.outdoorC().get(i), factors == null ? 1 : factors.get(i)))
                        .toList(),
                0);
    }

    /** The season from its coldest hour, then the summer, then the shutdown. */
    static Series built(SeasonCurve season) {
        int seasonHours = (int) Math.round(season.hours());
        int runningHours = Math.max(seasonHours, 24 * SeasonCurve.HOT_WATER_DAYS);
        return of(
                IntStream.range(0, runningHours)
                        .mapToObj(i -> new Moment(
                                i < seasonHours
                                        ? Math.min(season.endC(), season.outdoorC((i + 0.5) / seasonHours))
                                        : SUMMER_C,
                                1))
                        .toList(),
                YEAR_HOURS - runningHours);
    }

    private static Series of(List<Moment> running, int shutDown) {
        NavigableMap<Moment, Integer> counts = new TreeMap<>();
        running.forEach(moment -> counts.merge(moment, 1, Integer::sum));
        return new Series(running, shutDown, Collections.unmodifiableNavigableMap(counts));
    }

    int hours() {
        return running.size() + shutDown;
    }

    int count(Moment moment) {
        return counts.getOrDefault(moment, 0);
    }

    List<Moment> distinct() {
        return List.copyOf(counts.keySet());
    }
}
