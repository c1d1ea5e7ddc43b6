package teplo.gateway.job;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import teplo.kafka.Outlet;

/** Sends the outbox to Kafka: new tasks at once, and again any that get no answer. */
@Singleton
public class Relay {
    private final Kinds kinds;
    private final Tasks tasks;
    private final Outlet outlet;
    private final Duration patience;
    private final Map<Lane, Semaphore> work = new ConcurrentHashMap<>();

    @Inject
    Relay(
            Kinds kinds,
            Tasks tasks,
            Outlet outlet,
            @ConfigProperty(name = "teplo.resend-after", defaultValue = "60s") Duration patience) {
        this.kinds = kinds;
        this.tasks = tasks;
        this.outlet = outlet;
        this.patience = patience;
    }

    void wake(Lane lane) {
        work(lane).release();
    }

    /** With nothing due, waits until the lane is woken, or for a second. */
    void sendOrWait(Lane lane) throws InterruptedException, ExecutionException {
        work(lane).drainPermits();
        if (!sendDue(lane)) {
            work(lane).tryAcquire(1, TimeUnit.SECONDS);
        }
    }

    /** Sends a few of the lane's tasks; false if none is due. */
    boolean sendDue(Lane lane) throws InterruptedException, ExecutionException {
        List<Tasks.Outgoing> due = tasks.claimDue(lane, kinds.all());
        if (due.isEmpty()) {
            return false;
        }
        CompletableFuture.allOf(due.stream()
                        .map(task -> outlet.send(task.topic(), task.event().id(), task.event()))
                        .toArray(CompletableFuture[]::new))
                .get();
        tasks.sent(due.stream().map(task -> task.event().id()).toList(), patience);
        return true;
    }

    private Semaphore work(Lane lane) {
        return work.computeIfAbsent(lane, unused -> new Semaphore(0));
    }
}
