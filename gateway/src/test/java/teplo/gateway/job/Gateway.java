package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.microprofile.reactive.messaging.Message;
import teplo.contracts.event.Event;
import teplo.contracts.stage.Stage;
import teplo.gateway.design.DesignKind;
import teplo.gateway.design.Revisions;
import teplo.gateway.store.Database;
import teplo.gateway.store.Designs;
import teplo.gateway.store.Projects;
import teplo.gateway.study.Studies;
import teplo.gateway.study.StudyJobs;

/** The parts of one gateway that run jobs. It has a list for a broker, and does nothing until a test tells it to. */
final class Gateway {
    static final String OWNER = "local";
    static final Duration PATIENCE = Duration.ofSeconds(60);

    final Database database;
    final Projects projects;
    final Jobs jobs;
    final Tasks tasks;
    final DesignKind design;
    final Tally tally;
    final Conductor conductor;
    final Revisions revisions;
    final Studies studies;
    final Recall recall;
    final Relay relay;
    final List<Tasks.Outgoing> written = new ArrayList<>();
    boolean brokerDown;

    private final Kinds kinds;
    private final Answers answers;
    private final MeterRegistry meters = new SimpleMeterRegistry();

    Gateway(Database database) {
        this(database, Stage.VERSION, inline());
    }

    Gateway(Database database, int tallyVersion, Threads threads) {
        this.database = database;
        projects = new Projects(database);
        jobs = new Jobs(database);
        tasks = new Tasks(database);
        design = new DesignKind(projects);
        tally = new Tally(jobs, tallyVersion);
        StudyJobs study = new StudyJobs(projects, new Designs(projects), jobs);
        kinds = new Kinds(List.of(design, study, tally));
        relay = new Relay(kinds, tasks, this::write, PATIENCE);
        Signals signals = new Signals();
        conductor = new Conductor(kinds, jobs, tasks, relay, signals, threads, meters);
        answers = new Answers(jobs, tasks, conductor, signals, this::write);
        revisions = new Revisions(database, conductor, design);
        studies = new Studies(database, conductor, jobs, study);
        recall = new Recall(tasks, this::write);
    }

    /** Takes each step at once, on the caller's thread. */
    static Threads inline() {
        return new Threads() {
            @Override
            void execute(Lane lane, Runnable step) {
                step.run();
            }
        };
    }

    private CompletableFuture<Void> write(String topic, String key, Event event) {
        if (brokerDown) {
            return CompletableFuture.failedFuture(new IllegalStateException("no broker"));
        }
        written.add(new Tasks.Outgoing(topic, event));
        return CompletableFuture.completedFuture(null);
    }

    /** Sends all that is due, and gives it in the order of the ids. */
    List<Event> send() {
        int before = written.size();
        try {
            for (Lane lane : kinds.lanes()) {
                boolean more = true;
                while (more) {
                    more = relay.sendDue(lane);
                }
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
        return written.subList(before, written.size()).stream()
                .map(Tasks.Outgoing::event)
                .sorted(Comparator.comparing(Event::id))
                .toList();
    }

    /** Takes an event as records from the results' topic; each must be acknowledged. */
    void take(Event event) {
        for (byte[] record : event.encode()) {
            CompletableFuture<Void> acknowledged = new CompletableFuture<>();
            answers.take(Message.of(record, () -> {
                acknowledged.complete(null);
                return acknowledged;
            }));
            assertThat(acknowledged).isDone();
        }
    }

    /** Sends one wave and takes its answers; false if nothing was due. */
    boolean runWave() {
        List<Event> requests = send();
        requests.forEach(request -> take(Workers.answer(request)));
        return !requests.isEmpty();
    }

    /** Gives the number of waves that it took. */
    int runToTheEnd() {
        int waves = 0;
        while (runWave()) {
            assertThat(++waves).isLessThan(30);
        }
        return waves;
    }

    /** Moves every stored task into the past, in place of waiting. */
    void pass(Duration time) {
        database.update(
                "UPDATE task SET due_at = due_at - ? * interval '1 second', answered_at = answered_at - ? * interval '1 second'",
                time.toSeconds(),
                time.toSeconds());
    }

    long rows(String table) {
        return database.query("SELECT count(*) FROM " + table, row -> row.getLong(1))
                .get(0);
    }

    /** How many jobs this gateway has ended. */
    int endings() {
        return (int) meters.getMeters().stream()
                .filter(Counter.class::isInstance)
                .mapToDouble(meter -> ((Counter) meter).count())
                .sum();
    }
}
