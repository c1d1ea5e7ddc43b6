package teplo.gateway.flow;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import teplo.contracts.binding.Binder;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.event.Topics;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Project;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.pipeline.Task;
import teplo.gateway.store.Database;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.gateway.store.Tasks;
import teplo.gateway.store.Wave;
import teplo.intake.Submission;
import teplo.text.Text;

/**
 * Takes a revision from one wave of tasks to the next. All that it knows is in the database: a pipeline in memory only
 * spares replaying the stored answers, and two gateways that take the same step reach the same result.
 */
@Singleton
public class Conductor {
    private static final Logger LOG = Logger.getLogger(Conductor.class);
    /** Projects up to this size have their own topics and threads, so that they never wait for a city. */
    private static final int SMALL_BUILDINGS = 200;

    private static final int KEPT_PIPELINES = 1000;

    private final Projects projects;
    private final Tasks tasks;
    private final Relay relay;
    private final Signals signals;
    private final MeterRegistry meters;
    private final Map<RevisionId, SoftReference<Run>> runs = new ConcurrentHashMap<>();
    private final Set<Tasks.Ready> busy = ConcurrentHashMap.newKeySet();
    private final ExecutorService small = Executors.newFixedThreadPool(2);
    private final ExecutorService large = Executors.newSingleThreadExecutor();
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong backlog = new AtomicLong();

    /** A pipeline that waits for the answers to this wave. */
    private record Run(Pipeline pipeline, int wave) {}

    @Inject
    Conductor(Projects projects, Tasks tasks, Relay relay, Signals signals, MeterRegistry meters) {
        this.projects = projects;
        this.tasks = tasks;
        this.relay = relay;
        this.signals = signals;
        this.meters = meters;
        meters.gauge("teplo.backlog", backlog);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // it runs until the process ends
    void start(@Observes StartupEvent event) {
        sweeper.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        List.of(sweeper, small, large).forEach(ExecutorService::shutdownNow);
    }

    private void sweep() {
        try {
            tasks.neglected().forEach(this::advance);
            backlog.set(projects.backlog().revisions());
            runs.values().removeIf(run -> run.get() == null || backlog.get() == 0);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Open projects wait: %s", e.getMessage());
        }
    }

    /** Has {@code store} keep a new revision with its first tasks, and starts it if that says it did. */
    public boolean begin(RevisionId id, Submission submission, Predicate<Projects.Draft> store) {
        Pipeline pipeline = new Pipeline(submission.project());
        int buildings = submission.project().buildings().size();
        Wave first = wave(id, 0, pipeline, buildings);
        if (!store.test(new Projects.Draft(id, submission, first))) {
            return false;
        }
        // Not before: two drafts can race for one revision's number, and the sweep forgets what has no stored revision.
        keep(id, new Run(pipeline, 0));
        logged(id, () -> LOG.infof("Revision %d accepted, with %d buildings", id.number(), buildings));
        relay.wake(buildings > SMALL_BUILDINGS);
        return true;
    }

    private void keep(RevisionId id, Run run) {
        if (runs.size() < KEPT_PIPELINES) {
            runs.put(id, new SoftReference<>(run));
        }
    }

    private static Wave wave(RevisionId id, int number, Pipeline pipeline, int buildings) {
        List<Task> tasks = pipeline.wave();
        List<byte[]> requests = (buildings > SMALL_BUILDINGS ? tasks.parallelStream() : tasks.stream())
                .map(task -> Packing.pack(task.request()))
                .toList();
        List<Wave.Outgoing> outgoing = new ArrayList<>();
        for (Task task : tasks) {
            String service = task.stage().service();
            String taskId = Text.fill("{}/{}/{}/{}", id.project(), id.number(), number, outgoing.size());
            outgoing.add(new Wave.Outgoing(
                    service,
                    Topics.of(service, buildings > SMALL_BUILDINGS ? Topics.Lane.LARGE : Topics.Lane.SMALL),
                    new Event(
                            Event.Kind.STAGE,
                            taskId,
                            task.stage().name(),
                            id.project(),
                            0,
                            requests.get(outgoing.size()))));
        }
        return new Wave(number, pipeline.phase(), outgoing);
    }

    void advance(Tasks.Ready ready) {
        if (busy.add(ready)) {
            (ready.buildings() > SMALL_BUILDINGS ? large : small)
                    .execute(() -> logged(ready.id(), () -> {
                        try {
                            stepOrFail(ready);
                        } catch (Database.Unavailable e) {
                            LOG.warnf("Waiting for the database: %s", e.getMessage());
                        } finally {
                            busy.remove(ready);
                            signals.changed(ready.id().project());
                        }
                    }));
        }
    }

    private void stepOrFail(Tasks.Ready ready) {
        try {
            step(ready);
        } catch (Database.Unavailable e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Cannot take the project further", e);
            if (!sweeper.isShutdown()) {
                ended(
                        tasks.fail(
                                ready,
                                List.of(Problem.of("", "the gateway failed with " + e + "; its log has the details")),
                                false),
                        "failed");
            }
        }
    }

    private void step(Tasks.Ready ready) {
        RevisionId id = ready.id();
        List<Event> last = tasks.answers(id, ready.wave());
        List<Event> faults = last.stream()
                .filter(answer -> answer.kind() != Event.Kind.ANSWER)
                .toList();
        Run run = Optional.ofNullable(runs.remove(id))
                .map(SoftReference::get)
                .filter(kept -> kept.wave <= ready.wave())
                .orElse(null);
        if (!faults.isEmpty()) {
            Problems problems = new Problems();
            faults.stream()
                    .flatMap(fault -> fault.problems().stream())
                    .distinct()
                    .forEach(problems::add);
            ended(
                    tasks.fail(
                            ready,
                            problems.list(),
                            faults.stream().allMatch(fault -> fault.kind() == Event.Kind.REFUSED)),
                    "failed");
            return;
        }
        if (run == null && !last.isEmpty()) {
            run = projects.source(id)
                    .map(tree -> new Run(new Pipeline(Binder.read(tree, Project.class)), 0))
                    .orElse(null);
        }
        if (run == null) {
            return;
        }
        for (int wave = run.wave; wave <= ready.wave(); wave++) {
            List<Event> answers = wave == ready.wave() ? last : tasks.answers(id, wave);
            if (answers.isEmpty()) {
                return;
            }
            run.pipeline.accept((ready.buildings() > SMALL_BUILDINGS ? answers.parallelStream() : answers.stream())
                    .<Object>map(answer -> Packing.unpack(answer.body(), Pipeline.answerType(answer.name())))
                    .toList());
        }
        Wave next = wave(id, ready.wave() + 1, run.pipeline, ready.buildings());
        if (next.tasks().isEmpty()) {
            ended(tasks.finish(ready, run.pipeline.design()), "done");
        } else {
            keep(id, new Run(run.pipeline, next.number()));
            if (tasks.proceed(ready, next)) {
                relay.wake(ready.buildings() > SMALL_BUILDINGS);
            }
        }
    }

    private void ended(boolean first, String status) {
        if (first) {
            LOG.infof("The revision is %s", status);
            meters.counter("teplo.projects", "status", status).increment();
        }
    }

    private static void logged(RevisionId id, Runnable work) {
        MDC.put("project", id.project());
        try {
            work.run();
        } finally {
            MDC.remove("project");
        }
    }
}
