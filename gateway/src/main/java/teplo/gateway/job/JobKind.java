package teplo.gateway.job;

import java.util.List;
import java.util.Optional;

/** One kind of job, such as a design. The gateway runs the kind of every bean that implements this. */
public interface JobKind {
    /** The name that its jobs are stored under. */
    String name();

    /** Rises whenever its waves or their records change. An open job of another version starts again. */
    int version();

    List<Lane> lanes();

    /** The phases that users see, in order; each is worded by {@code job.term.NAME}. */
    List<String> phases();

    /** The counter of its jobs that have ended. */
    String meter();

    /** A new plan from the job's stored input; empty if the job has been deleted. */
    Optional<Plan> plan(Job job);
}
