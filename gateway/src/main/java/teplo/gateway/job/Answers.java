package teplo.gateway.job;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import teplo.contracts.event.Event;
import teplo.contracts.event.Reassembly;
import teplo.contracts.event.Topics;
import teplo.kafka.Outlet;

/** Stores the services' answers. A record is acknowledged only once the database has it, however long that takes. */
@Singleton
public class Answers {
    private static final Logger LOG = Logger.getLogger(Answers.class);
    /** So many processes may die on one task before it is given up. */
    private static final int MOST_DEATHS = 5;

    private static final Set<Event.Kind> OUTCOMES = Set.of(Event.Kind.ANSWER, Event.Kind.REFUSED, Event.Kind.FAILED);

    private final Jobs jobs;
    private final Tasks tasks;
    private final Conductor conductor;
    private final Signals signals;
    private final Outlet outlet;
    private final Reassembly reassembly = new Reassembly(() -> LOG.warn("Dropped a result that is no event"));
    private volatile boolean stopping;

    @Inject
    Answers(Jobs jobs, Tasks tasks, Conductor conductor, Signals signals, Outlet outlet) {
        this.jobs = jobs;
        this.tasks = tasks;
        this.conductor = conductor;
        this.signals = signals;
        this.outlet = outlet;
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    @Incoming("results")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> take(Message<byte[]> record) {
        reassembly.accept(record.getPayload(), record::ack, this::storePatiently);
        return CompletableFuture.completedFuture(null);
    }

    private boolean storePatiently(Event event) {
        String project = event.project();
        if (project == null || (event.id() + event.name() + project).indexOf(0) >= 0) {
            return true;
        }
        if (!event.ofThisVersion()) {
            // Not even its failure or its start counts. The task stays open, and is sent again.
            if (event.kind() != Event.Kind.STARTED) {
                LOG.warnf("Dropped an answer to %s from a worker of another version", event.id());
            }
            return true;
        }
        try {
            while (!stopping) {
                try {
                    store(event, project);
                    return true;
                } catch (RuntimeException e) {
                    LOG.warnf("An answer for project %s waits: %s", project, e.getMessage());
                    Thread.sleep(500);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private void store(Event event, String project) {
        Event outcome = event;
        if (event.kind() == Event.Kind.STARTED && tasks.started(event) > MOST_DEATHS) {
            outlet.send(Topics.ABANDONED, event.id(), event.answer(Event.Kind.ABANDONED, ""))
                    .join();
            outcome = event.answer(Event.Kind.FAILED, Faults.deadly(MOST_DEATHS));
        }
        if (OUTCOMES.contains(outcome.kind())) {
            tasks.answer(outcome).flatMap(jobs::answered).ifPresent(conductor::advance);
        }
        signals.changed(project);
    }
}
