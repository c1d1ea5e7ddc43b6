package teplo.gateway.job;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;
import teplo.gateway.messaging.Broker;

/** What the gateway does over and over while it runs: it tends the topics, sends each lane's tasks, and sweeps. */
@Singleton
public class Rounds {
    private static final Logger LOG = Logger.getLogger(Rounds.class);
    private static final long TOPICS_EVERY_MS = 60_000;
    private static final long SWEEP_EVERY_MS = 1000;

    private final Kinds kinds;
    private final Conductor conductor;
    private final Relay relay;
    private final Broker broker;
    private final Threads steps;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private interface Round {
        void run() throws InterruptedException, ExecutionException;
    }

    @Inject
    Rounds(Kinds kinds, Conductor conductor, Relay relay, Broker broker, Threads steps) {
        this.kinds = kinds;
        this.conductor = conductor;
        this.relay = relay;
        this.broker = broker;
        this.steps = steps;
    }

    void start(@Observes StartupEvent event) {
        repeat("The topics wait", () -> Thread.sleep(broker.ensureTopics() ? TOPICS_EVERY_MS : 500));
        repeat("Open jobs wait", () -> {
            conductor.sweep();
            Thread.sleep(SWEEP_EVERY_MS);
        });
        for (Lane lane : kinds.lanes()) {
            repeat("The outbox waits", () -> relay.sendOrWait(lane));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        steps.stop();
        threads.shutdownNow();
    }

    private void repeat(String onFailure, Round round) {
        threads.execute(() -> {
            try {
                while (!threads.isShutdown()) {
                    try {
                        round.run();
                    } catch (ExecutionException | RuntimeException | OutOfMemoryError e) {
                        LOG.warnf("%s: %s", onFailure, e.getMessage());
                        Thread.sleep(1000);
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
