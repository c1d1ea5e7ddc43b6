package teplo.gateway.flow;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import teplo.gateway.messaging.Broker;
import teplo.gateway.store.Tasks;
import teplo.gateway.store.Wave;

/** Sends the outbox to Kafka: new tasks at once, and again any that get no answer. Large tasks have their own thread. */
@Singleton
public class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final long TOPICS_EVERY_MS = 60_000;

    private final Tasks tasks;
    private final Broker broker;
    private final Duration patience;
    private final ExecutorService threads = Executors.newFixedThreadPool(3);
    private final Semaphore smallWork = new Semaphore(0);
    private final Semaphore largeWork = new Semaphore(0);

    private interface Round {
        void run() throws InterruptedException, ExecutionException;
    }

    @Inject
    Relay(
            Tasks tasks,
            Broker broker,
            @ConfigProperty(name = "teplo.resend-after", defaultValue = "60s") Duration patience) {
        this.tasks = tasks;
        this.broker = broker;
        this.patience = patience;
    }

    void start(@Observes StartupEvent event) {
        threads.execute(() -> repeat(() -> Thread.sleep(broker.ensureTopics() ? TOPICS_EVERY_MS : 500)));
        threads.execute(() -> repeat(() -> send(false, smallWork)));
        threads.execute(() -> repeat(() -> send(true, largeWork)));
    }

    void stop(@Observes ShutdownEvent event) {
        threads.shutdownNow();
    }

    void wake(boolean large) {
        (large ? largeWork : smallWork).release();
    }

    private void repeat(Round round) {
        try {
            while (!threads.isShutdown()) {
                try {
                    round.run();
                } catch (ExecutionException | RuntimeException | OutOfMemoryError e) {
                    LOG.warnf("The outbox waits: %s", e.getMessage());
                    Thread.sleep(1000);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(boolean large, Semaphore work) throws InterruptedException, ExecutionException {
        work.drainPermits();
        List<Wave.Outgoing> due = tasks.claimDue(large);
        if (due.isEmpty()) {
            work.tryAcquire(1, TimeUnit.SECONDS);
            return;
        }
        CompletableFuture.allOf(due.stream()
                        .map(task -> broker.send(task.topic(), task.event()))
                        .toArray(CompletableFuture[]::new))
                .get();
        tasks.sent(due.stream().map(task -> task.event().id()).toList(), patience);
    }
}
