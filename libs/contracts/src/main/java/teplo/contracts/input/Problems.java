package teplo.contracts.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/** Collects faults, so that the user learns of them all at once. */
public final class Problems {
    /** Beyond this many, faults are only counted. */
    public static final int MAX_LISTED = 500;

    private final List<Problem> listed = new ArrayList<>();
    private int count;

    public Problems add(Problem problem) {
        return add(() -> problem);
    }

    /** Makes and words the fault only if it will be listed: a search for the nearest name is slow. */
    public Problems add(Supplier<Problem> problem) {
        if (count++ < MAX_LISTED) {
            listed.add(problem.get());
        }
        return this;
    }

    public Problems add(String field, Message text) {
        return add(field, null, text);
    }

    public Problems add(String field, @Nullable String id, Message text) {
        return add(() -> Problem.of(field, id, text));
    }

    /** Adds the faults of a nested input that stands at {@code path}. */
    public Problems addAll(String path, @Nullable String id, Refusal refusal) {
        refusal.problems().forEach(problem -> add(() -> problem.under(path, id)));
        return this;
    }

    /** Adds a fault unless {@code holds}. State what must be true, so that NaN fails too. */
    public Problems require(boolean holds, String field, Message text) {
        return holds ? this : add(field, text);
    }

    public int count() {
        return count;
    }

    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(listed);
        if (count > MAX_LISTED) {
            all.add(Problem.of("", Message.of("input.more-faults").count("count", count - MAX_LISTED)));
        }
        return all;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new Refusal(list());
        }
    }
}
