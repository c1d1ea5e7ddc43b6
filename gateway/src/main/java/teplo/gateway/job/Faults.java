package teplo.gateway.job;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import teplo.contracts.event.Event;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.text.Message;

/** Why a job fails. */
final class Faults {
    private Faults() {}

    /** What the services have said, each sentence once. */
    static List<Problem> told(List<Event> faults) {
        Problems problems = new Problems();
        Set<List<Object>> seen = new HashSet<>();
        faults.stream()
                .flatMap(fault -> fault.problems().stream())
                // Not the whole problem: its figures may differ beyond the digits shown.
                .filter(one -> seen.add(Arrays.asList(one.field(), one.message(), one.id(), one.line(), one.place())))
                .forEach(problems::add);
        return problems.list();
    }

    static List<Problem> defect(Throwable thrown) {
        return List.of(
                Problem.of("", Message.of("job.gateway-failed").message("cause", Message.verbatim(thrown.toString()))));
    }

    static List<Problem> deadly(int deaths) {
        return List.of(Problem.of("", Message.of("job.workers-died").count("workers", deaths)));
    }
}
