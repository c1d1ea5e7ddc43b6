package teplo.gateway.job;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Wakes those who watch a project when this gateway has changed it. Changes by other gateways are found by asking again. */
@Singleton
public class Signals {
    private static final long ASK_AGAIN_MS = 400;

    private final Map<String, CompletableFuture<Boolean>> next = new ConcurrentHashMap<>();

    /** Completes at the next change, or soon anyway. Take it before reading the status, so that no change is missed. */
    @SuppressWarnings("FutureReturnValueIgnored") // only tidies up
    public CompletableFuture<Boolean> next(String project) {
        CompletableFuture<Boolean> change = next.computeIfAbsent(
                project,
                unused ->
                        new CompletableFuture<Boolean>().completeOnTimeout(false, ASK_AGAIN_MS, TimeUnit.MILLISECONDS));
        change.thenRun(() -> next.remove(project, change));
        return change.copy();
    }

    public void changed(String project) {
        CompletableFuture<Boolean> change = next.remove(project);
        if (change != null) {
            change.complete(true);
        }
    }
}
