package teplo.network.year;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.Conditions;
import teplo.network.hour.Operation;
import teplo.network.hour.SolvedHour;
import teplo.network.state.StateChecks;
import teplo.text.Message;

/**
 * The states that one part has solved, of which it keeps only the figures. Rules are tried only in those that are real
 * hours: the table's corner of the coldest weather and the most hot water may never come.
 */
final class Knots {
    /** So many states are solved at a time, which bounds the faults that wait to be merged. */
    private static final int WAVE = 32;

    private final Operation operation;
    private final Set<Moment> hours;
    private final Map<Moment, Knot> solved = new HashMap<>();
    private final Findings.Builder findings = new Findings.Builder();

    @SuppressWarnings("ArrayRecordComponent")
    private record Knot(Powers powers, double[] buildingKw) {}

    private record Found(Moment moment, Knot knot, Findings findings) {}

    Knots(Operation operation, Set<Moment> hours) {
        this.operation = operation;
        this.hours = hours;
    }

    static Conditions conditions(Moment moment) {
        return new Conditions(moment.outdoorC(), null, moment.hotWaterFactor());
    }

    void solve(Stream<Moment> moments) {
        List<Moment> wanted = moments.distinct()
                .filter(moment -> !solved.containsKey(moment))
                .sorted()
                .toList();
        for (int first = 0; first < wanted.size(); first += WAVE) {
            wanted.subList(first, Math.min(wanted.size(), first + WAVE)).parallelStream()
                    .map(this::found)
                    .toList()
                    .forEach(this::keep);
        }
    }

    private Found found(Moment moment) {
        SolvedHour hour = operation.solve(conditions(moment));
        Findings.Builder faults = new Findings.Builder();
        if (hours.contains(moment)) {
            hour.check(faults);
        } else if (!hour.off()) {
            StateChecks.converged(List.of(hour.state()), faults);
        }
        double[] buildingKw = hour.state().requireHeat().heatKw().toArray();
        return new Found(moment, new Knot(Powers.of(hour), buildingKw), faults.build());
    }

    private void keep(Found found) {
        solved.put(found.moment, found.knot);
        found.findings.assumptions().forEach(findings::assume);
        found.findings.failed().stream()
                .flatMap(failed -> failed.faults().stream())
                .forEach(fault -> findings.fail(
                        fault.rule(), fault.kind(), fault.id(), fault.shortfall(), inHour(found.moment, fault.text())));
    }

    private static Message inHour(Moment moment, Message fault) {
        return moment.hotWaterFactor() == 1
                ? Message.of("year.in-weather")
                        .quantity("outdoor", TEMPERATURE_C, moment.outdoorC())
                        .message("fault", fault)
                : Message.of("year.in-hour")
                        .quantity("outdoor", TEMPERATURE_C, moment.outdoorC())
                        .number("factor", moment.hotWaterFactor())
                        .message("fault", fault);
    }

    Powers powers(Moment moment) {
        return Objects.requireNonNull(solved.get(moment)).powers;
    }

    /** By tap. */
    double[] buildingKw(Moment moment) {
        return Objects.requireNonNull(solved.get(moment)).buildingKw;
    }

    /** Each place that fails, in its worst hour. */
    Findings findings() {
        return findings.build();
    }
}
