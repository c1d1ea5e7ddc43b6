package teplo.gateway.job;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.Stage;
import teplo.gateway.store.Database;

/**
 * Takes a job from one wave of tasks to the next. All that it knows is in the database: a plan in memory only spares
 * replaying the stored answers, and two gateways that take the same step reach the same result.
 */
@Singleton
public class Conductor {
    private static final Logger LOG = Logger.getLogger(Conductor.class);
    private static final int KEPT_PLANS = 1000;

    private final Kinds kinds;
    private final Jobs jobs;
    private final Tasks tasks;
    private final Relay relay;
    private final Signals signals;
    private final Threads threads;
    private final MeterRegistry meters;
    private final Map<String, SoftReference<Run>> runs = new ConcurrentHashMap<>();
    private final Set<Job> busy = ConcurrentHashMap.newKeySet();
    private final AtomicLong backlog = new AtomicLong();

    /** A plan that waits for the answers to this wave, from these stages. */
    private record Run(Plan plan, int wave, List<Stage<?, ?>> stages) {
        static Run at(Plan plan, int wave) {
            return new Run(plan, wave, Wave.stages(plan.wave()));
        }

        void accept(List<Event> answers) {
            IntStream places = IntStream.range(0, answers.size());
            plan.accept((plan.lane().heavy() ? places.parallel() : places)
                    .<Object>mapToObj(i -> answers.get(i).kind() == Event.Kind.REFUSED
                            ? new Refusal(answers.get(i).problems())
                            : Packing.unpack(
                                    answers.get(i).body(), stages.get(i).answer()))
                    .toList());
        }
    }

    @Inject
    Conductor(
            Kinds kinds, Jobs jobs, Tasks tasks, Relay relay, Signals signals, Threads threads, MeterRegistry meters) {
        this.kinds = kinds;
        this.jobs = jobs;
        this.tasks = tasks;
        this.relay = relay;
        this.signals = signals;
        this.threads = threads;
        this.meters = meters;
        meters.gauge("teplo.backlog", backlog);
    }

    /** Stores a job with its first tasks and starts it; false if the order does not hold. */
    public boolean begin(Order order, Plan plan) {
        JobKind kind = order.kind();
        Job job = new Job(order.id(), kind.name(), kind.version(), plan.lane().name(), order.revision(), 0);
        Wave first = Wave.of(plan);
        if (!jobs.open(order, job, first)) {
            return false;
        }
        // Not before: two orders can race for one id, and the sweep forgets what has no stored job.
        keep(job, plan, first);
        logged(job, () -> LOG.infof("The %s job %s is accepted", job.kind(), job.id()));
        relay.wake(plan.lane());
        return true;
    }

    /** Takes up the jobs that no gateway is leading on. */
    void sweep() {
        for (JobKind kind : kinds.all()) {
            jobs.ofOtherVersions(kind).forEach(job -> inLane(kind, job, () -> restart(kind, job)));
            jobs.neglected(kind).forEach(this::advance);
        }
        backlog.set(jobs.countOpen());
        runs.values().removeIf(run -> run.get() == null || backlog.get() == 0);
    }

    /** Takes the next step of a job whose wave is wholly answered, if this gateway has its plan. */
    void advance(Job job) {
        kinds.of(job)
                .filter(kind -> kind.version() == job.version())
                .ifPresent(kind -> inLane(kind, job, () -> step(kind, job)));
    }

    private void inLane(JobKind kind, Job job, Runnable step) {
        if (busy.add(job)) {
            threads.execute(
                    Kinds.lane(kind, job),
                    () -> logged(job, () -> {
                        try {
                            runOrFail(kind, job, step);
                        } catch (Database.Unavailable e) {
                            LOG.warnf("Waiting for the database: %s", e.getMessage());
                        } finally {
                            busy.remove(job);
                            signals.changed(job.revision().project());
                        }
                    }));
        }
    }

    private void runOrFail(JobKind kind, Job job, Runnable step) {
        try {
            step.run();
        } catch (Database.Unavailable e) {
            throw e;
        } catch (Refusal refusal) {
            ended(kind, job, jobs.fail(job, refusal.problems(), true), "failed");
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Cannot take the job further", e);
            if (!threads.stopped()) {
                ended(kind, job, jobs.fail(job, Faults.defect(e), false), "failed");
            }
        }
    }

    private void restart(JobKind kind, Job job) {
        kind.plan(job).ifPresent(plan -> {
            Job anew = new Job(job.id(), job.kind(), kind.version(), plan.lane().name(), job.revision(), 0);
            Wave first = Wave.of(plan);
            if (jobs.restart(job, anew, first)) {
                LOG.infof("The %s job %s starts again, as it was of version %d", job.kind(), job.id(), job.version());
                keep(anew, plan, first);
                relay.wake(plan.lane());
            }
        });
    }

    private void step(JobKind kind, Job job) {
        Optional<Run> kept = Optional.ofNullable(runs.remove(job.id()))
                .map(SoftReference::get)
                .filter(known -> known.wave <= job.wave());
        List<Event> last = tasks.answers(job);
        List<Event> faults = last.stream()
                .filter(answer -> answer.kind() != Event.Kind.ANSWER)
                .toList();
        boolean refused = faults.stream().allMatch(fault -> fault.kind() == Event.Kind.REFUSED);
        Optional<Run> run = refused ? kept.or(() -> kind.plan(job).map(plan -> Run.at(plan, 0))) : Optional.empty();
        if (!faults.isEmpty() && run.filter(known -> known.plan.takesRefusals()).isEmpty()) {
            ended(kind, job, jobs.fail(job, Faults.told(faults), refused), "failed");
            return;
        }
        run.flatMap(from -> replayed(from, job, last)).ifPresent(plan -> proceed(kind, job, plan));
    }

    /** The plan once it has the answers to every wave up to the job's; empty if the job is no longer there. */
    private Optional<Plan> replayed(Run from, Job job, List<Event> last) {
        for (int wave = from.wave; wave <= job.wave(); wave++) {
            Run run = wave == from.wave ? from : Run.at(from.plan, wave);
            List<Event> answers = wave == job.wave() ? last : tasks.answers(job.at(wave));
            List<String> asked = run.stages.stream().map(Stage::name).toList();
            if (answers.isEmpty()) {
                return asked.isEmpty() ? Optional.of(run.plan) : Optional.empty();
            }
            if (answers.size() != asked.size()) {
                throw new IllegalStateException(
                        "wave " + wave + " has " + answers.size() + " answers, but its plan asks for " + asked);
            }
            run.accept(answers);
        }
        return Optional.of(from.plan);
    }

    private void proceed(JobKind kind, Job job, Plan plan) {
        Wave next = Wave.of(plan);
        if (next.stages().isEmpty()) {
            ended(kind, job, jobs.finish(job, plan.result()), "done");
            return;
        }
        keep(job.at(job.wave() + 1), plan, next);
        if (jobs.proceed(job, next)) {
            relay.wake(plan.lane());
        }
    }

    private void keep(Job job, Plan plan, Wave awaited) {
        if (runs.size() < KEPT_PLANS) {
            runs.put(job.id(), new SoftReference<>(new Run(plan, job.wave(), awaited.stages())));
        }
    }

    private void ended(JobKind kind, Job job, boolean first, String status) {
        if (first) {
            LOG.infof("The %s job %s is %s", job.kind(), job.id(), status);
            meters.counter(kind.meter(), "status", status).increment();
        }
    }

    private static void logged(Job job, Runnable work) {
        MDC.put("project", job.revision().project());
        try {
            work.run();
        } finally {
            MDC.remove("project");
        }
    }
}
