package teplo.gateway.job;

import java.util.List;
import teplo.contracts.stage.Task;
import teplo.gateway.store.Database;

/**
 * The course of one job. It must do no input or output and be deterministic: after a restart it is made anew and given
 * the stored answers again.
 */
public interface Plan {
    /** One of its kind's lanes, the same from start to end. */
    Lane lane();

    /** The one of its kind's phases that {@link #wave()} belongs to; it may be {@linkplain Phase#counted() counted}. */
    String phase();

    /** The tasks to run next, in any order and at once; none when the result is ready. */
    List<Task> wave();

    /** Takes the answers to {@link #wave()}, in its order. */
    void accept(List<Object> answers);

    /** Whether it takes a {@code Refusal} as the answer to a task, where otherwise the job would fail. */
    default boolean takesRefusals() {
        return false;
    }

    /** What stores the result. It runs in the transaction that ends the job, and so at most once. */
    Database.Work<?> result();
}
