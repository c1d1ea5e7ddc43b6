package teplo.gateway.job;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teplo.contracts.event.Event;
import teplo.contracts.event.Topics;
import teplo.kafka.Outlet;

/** Tells the workers to pass over the tasks of deleted jobs, which would otherwise hold up their lane for nothing. */
@Singleton
public class Recall {
    /** Not for ever, since a restored backup brings the same tasks back. */
    private static final Duration HOLDS = Duration.ofMinutes(30);

    private final Tasks tasks;
    private final Outlet outlet;

    @Inject
    Recall(Tasks tasks, Outlet outlet) {
        this.tasks = tasks;
        this.outlet = outlet;
    }

    /** Runs a deletion, which says whether it took place, of one job of a project or, with none named, of them all. */
    @SuppressWarnings("FutureReturnValueIgnored") // a recall that is lost only costs time
    public boolean deleting(String project, @Nullable String job, BooleanSupplier deletion) {
        List<String> open = tasks.unanswered(project, job);
        if (!deletion.getAsBoolean()) {
            return false;
        }
        long untilMs = System.currentTimeMillis() + HOLDS.toMillis();
        for (String id : open) {
            outlet.send(Topics.ABANDONED, id, new Event(Event.Kind.ABANDONED, id, "", project, untilMs, new byte[0]));
        }
        return true;
    }
}
