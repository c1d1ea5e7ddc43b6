package teplo.worker;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import teplo.contracts.event.Event;

/**
 * The last answers of one lane, while memory allows. A task that waits long behind others is sent again meanwhile, and
 * its repeat should not be worked out a second time. A task's id stands for one request. For one consumer at a time.
 */
final class RecentAnswers {
    private static final int KEPT = 2000;

    private final Map<String, SoftReference<Event>> byTask = new LinkedHashMap<>();

    Optional<Event> to(Event request) {
        return Optional.ofNullable(byTask.get(request.id())).map(SoftReference::get);
    }

    /** A failure is not kept, as it may not recur. */
    void keep(Event answer) {
        if (answer.kind() == Event.Kind.ANSWER) {
            byTask.put(answer.id(), new SoftReference<>(answer));
        }
        if (byTask.size() > KEPT) {
            byTask.remove(byTask.keySet().iterator().next());
        }
    }
}
