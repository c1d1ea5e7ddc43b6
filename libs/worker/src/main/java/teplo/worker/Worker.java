package teplo.worker;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;
import teplo.contracts.event.Event;
import teplo.contracts.event.Reassembly;
import teplo.contracts.event.Topics;
import teplo.contracts.service.Service;
import teplo.text.Text;

/** The loop that all services share: take a request, answer it, and acknowledge it once the answer is written. */
@Singleton
public class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Duration ANNOUNCE_EVERY = Duration.ofMinutes(1);

    private final Dispatcher dispatcher =
            new Dispatcher(ServiceLoader.load(Service.class).findFirst().orElseThrow());
    private final String process = UUID.randomUUID().toString();
    private final Map<String, Long> abandonedUntilMs = new ConcurrentHashMap<>();
    private final Map<String, Reassembly> lanes = new ConcurrentHashMap<>();
    private final ExecutorService jobs = Executors.newCachedThreadPool(Worker::daemon);
    private final ScheduledExecutorService announcer = Executors.newSingleThreadScheduledExecutor(Worker::daemon);
    private final Delivery delivery;
    private final MeterRegistry meters;
    private final Duration budget;
    private volatile boolean announced;
    private volatile boolean stuck;
    private volatile boolean stopping;

    @Inject
    Worker(
            Delivery delivery,
            MeterRegistry meters,
            @ConfigProperty(name = "teplo.task-timeout", defaultValue = "15m") Duration budget) {
        this.delivery = delivery;
        this.meters = meters;
        this.budget = budget;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "teplo-work");
        thread.setDaemon(true);
        return thread;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // it runs until the process ends
    void start(@Observes StartupEvent event) {
        Event announcement = dispatcher.announcement();
        announcer.scheduleWithFixedDelay(
                () -> announced = delivery.send(Topics.SERVICES, dispatcher.name(), announcement, () -> !stopping),
                0,
                ANNOUNCE_EVERY.toSeconds(),
                TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        announcer.shutdownNow();
    }

    @jakarta.enterprise.inject.Produces
    @Readiness
    HealthCheck readiness() {
        return () -> HealthCheckResponse.named("announced").status(announced).build();
    }

    /** A calculation that has overrun its time cannot be stopped, so only a restart frees its thread. */
    @jakarta.enterprise.inject.Produces
    @Liveness
    HealthCheck liveness() {
        return () ->
                HealthCheckResponse.named("no task is stuck").status(!stuck).build();
    }

    @Incoming("calculations")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> calculation(Message<byte[]> record) {
        return take("calculations", record, this::serve);
    }

    @Incoming("small")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> small(Message<byte[]> record) {
        return take("small", record, this::serve);
    }

    @Incoming("large")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> large(Message<byte[]> record) {
        return take("large", record, this::serve);
    }

    @Incoming("abandoned")
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> abandon(Message<byte[]> record) {
        return take("abandoned", record, this::abandoned);
    }

    private boolean abandoned(Event event) {
        abandonedUntilMs.values().removeIf(untilMs -> untilMs < System.currentTimeMillis());
        if (event.kind() == Event.Kind.ABANDONED) {
            abandonedUntilMs.put(event.id(), event.deadlineMs() > 0 ? event.deadlineMs() : Long.MAX_VALUE);
        }
        return true;
    }

    CompletionStage<Void> take(String lane, Message<byte[]> record, Predicate<Event> handler) {
        if (!stopping) {
            lanes.computeIfAbsent(
                            lane,
                            unused -> new Reassembly(() -> {
                                LOG.warnf("Dropped a record that is no event, from the lane %s", lane);
                                meters.counter("teplo.garbage").increment();
                            }))
                    .accept(record.getPayload(), record::ack, handler);
        }
        return CompletableFuture.completedFuture(null);
    }

    private boolean serve(Event request) {
        return serve(request, null);
    }

    boolean serve(Event request, @Nullable RecentAnswers recent) {
        if (!dispatcher.understands(request)
                || abandonedUntilMs.getOrDefault(request.id(), 0L) > System.currentTimeMillis()
                || (request.deadlineMs() > 0 && request.deadlineMs() < System.currentTimeMillis())) {
            return true;
        }
        String project = request.project();
        if (project != null
                && !delivery.send(
                        Topics.RESULTS,
                        project,
                        new Event(Event.Kind.STARTED, request.id(), process, project, 0, new byte[0]),
                        () -> !stopping)) {
            return false;
        }
        try {
            return delivery.send(
                    project == null ? Topics.REPLIES : Topics.RESULTS,
                    project == null ? request.id() : project,
                    recent == null ? withinBudget(request) : once(request, recent),
                    () -> !stopping);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Event once(Event request, RecentAnswers recent) throws InterruptedException {
        Optional<Event> known = recent.to(request);
        Event answer = known.isPresent() ? known.get() : withinBudget(request);
        recent.keep(answer);
        return answer;
    }

    private Event withinBudget(Event request) throws InterruptedException {
        try {
            return jobs.submit(() -> timed(request)).get(budget.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            stuck = true;
            return dispatcher.overrun(request, budget);
        } catch (ExecutionException e) {
            LOG.error("A task failed", e);
            return dispatcher.crash(request, Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private Event timed(Event request) {
        MDC.put("project", Objects.requireNonNullElse(request.project(), ""));
        try {
            long start = System.nanoTime();
            Event answer = dispatcher.answer(request);
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            boolean known = answer.kind() == Event.Kind.ANSWER;
            meters.timer(
                            request.kind() == Event.Kind.STAGE ? "teplo.tasks" : "teplo.calculations",
                            "name",
                            known ? request.name() : "",
                            "outcome",
                            Text.name(answer.kind()))
                    .record(took);
            if (request.project() != null) {
                LOG.infof("%s: %s in %d ms", request.name(), Text.name(answer.kind()), took.toMillis());
            }
            return answer;
        } finally {
            MDC.remove("project");
        }
    }
}
