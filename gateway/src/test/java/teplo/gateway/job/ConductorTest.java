package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teplo.contracts.event.Event;
import teplo.contracts.input.Problem;
import teplo.gateway.store.Database;
import teplo.gateway.store.RevisionId;

/** Every job ends exactly once, and its result is that of an undisturbed run, whatever its kind. */
@ExtendWith(TestPostgres.Extension.class)
class ConductorTest {
    private final Database database;
    private final Gateway gateway;

    ConductorTest(TestPostgres postgres) {
        database = postgres.emptied().asItIs();
        gateway = new Gateway(database);
    }

    @ParameterizedTest
    @EnumSource
    void aFreshConductorAfterEveryWaveGivesTheUndisturbedResult(Example job) {
        job.begin(gateway);
        int waves = 0;
        while (new Gateway(database).runWave()) {
            waves++;
        }
        assertThat(waves).isGreaterThan(1);
        job.assertDoneAsIfUndisturbed(gateway);
    }

    @ParameterizedTest
    @EnumSource
    void gatewaysThatTakeTurnsCatchUpOnWhatTheyMissed(Example job) {
        job.begin(gateway);
        List<Gateway> both = List.of(new Gateway(database), gateway);
        int turn = 0;
        while (both.get(turn % 2).runWave()) {
            turn++;
        }
        job.assertDoneAsIfUndisturbed(gateway);
    }

    @ParameterizedTest
    @EnumSource
    void aJobWhoseGatewayDiedWithTheAnswersStoredIsSweptUp(Example job) {
        job.begin(gateway);
        gateway.send().forEach(request -> gateway.tasks.answer(Workers.answer(request)));
        Gateway heir = new Gateway(database);
        heir.conductor.sweep();
        assertThat(heir.send()).as("the first gateway may still be at it").isEmpty();
        heir.pass(Duration.ofSeconds(3));
        heir.conductor.sweep();
        heir.runToTheEnd();
        job.assertDoneAsIfUndisturbed(heir);
    }

    @ParameterizedTest
    @EnumSource
    void twoConductorsThatRaceAtEveryStepTakeItOnce(Example job) throws InterruptedException, ExecutionException {
        job.begin(gateway);
        Gateway rival = new Gateway(database);
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (List<Event> wave = gateway.send(); !wave.isEmpty(); wave = gateway.send()) {
                wave.forEach(request -> gateway.tasks.answer(Workers.answer(request)));
                Job answered = gateway.jobs.answered(job.id).orElseThrow();
                CyclicBarrier start = new CyclicBarrier(2);
                for (Future<Object> step : threads.invokeAll(Stream.of(gateway, rival)
                        .<Callable<Object>>map(racer -> () -> {
                            start.await();
                            racer.conductor.advance(answered);
                            return racer;
                        })
                        .toList())) {
                    step.get();
                }
            }
        } finally {
            threads.shutdownNow();
        }
        job.assertDoneAsIfUndisturbed(gateway);
        assertThat(gateway.written).extracting(task -> task.event().id()).doesNotHaveDuplicates();
        assertThat(gateway.endings() + rival.endings()).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void aStepThatComesTooLateChangesNothing(Example job) {
        job.begin(gateway);
        gateway.send().forEach(request -> gateway.tasks.answer(Workers.answer(request)));
        Job first = gateway.jobs.answered(job.id).orElseThrow();
        Gateway slow = new Gateway(database);
        gateway.conductor.advance(first);
        JobStatus onward = job.status(gateway);
        slow.conductor.advance(first);
        assertThat(slow.jobs.fail(first, List.of(), false)).isFalse();
        assertThat(job.status(gateway)).isEqualTo(onward);
        gateway.runToTheEnd();
        slow.conductor.advance(first);
        job.assertDoneAsIfUndisturbed(gateway);
        assertThat(slow.endings()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalFailsTheJobAsTheInputsFaultAndIsToldOnce(Example job) {
        job.begin(gateway);
        gateway.send().forEach(request -> gateway.take(Workers.fault(request, Event.Kind.REFUSED, "is wrong")));
        JobStatus status = job.status(gateway);
        assertThat(status.status()).isEqualTo("failed");
        assertThat(status.refused()).isTrue();
        assertThat(status.problems())
                .extracting(Problem::field, Problem::message)
                .containsExactly(tuple("field", "is wrong"));
        assertThat(status.stages().get(0).status()).isEqualTo("failed");
        assertThat(job.result(gateway)).isEmpty();
        assertThat(gateway.rows("task")).isZero();
    }

    @Test
    void oneFailureInAWaveIsNotTheInputsFault() {
        Example.TALLY.begin(gateway);
        List<Event> wave = gateway.send();
        gateway.take(Workers.fault(wave.get(2), Event.Kind.FAILED, "broke"));
        gateway.take(Workers.fault(wave.get(1), Event.Kind.REFUSED, "is wrong"));
        gateway.take(Workers.answer(wave.get(0)));
        JobStatus status = Example.TALLY.status(gateway);
        assertThat(status.refused()).isFalse();
        assertThat(status.problems()).extracting(Problem::message).containsExactly("is wrong", "broke");
    }

    @ParameterizedTest
    @EnumSource
    void anAnswerThatThePlanCannotTakeFailsTheJobWithTheReason(Example job) {
        job.begin(gateway);
        gateway.send().forEach(request -> gateway.take(request.answer(Event.Kind.ANSWER, List.of("nonsense"))));
        assertThat(job.status(gateway).refused()).isFalse();
        assertThat(job.status(gateway).problems().get(0).message())
                .startsWith("the gateway failed with java.io.UncheckedIOException")
                .endsWith("; its log has the details");
    }

    @ParameterizedTest
    @EnumSource
    void aJobGoesWithItsProjectInMidRun(Example job) {
        job.begin(gateway);
        gateway.runWave();
        List<Event> answers = gateway.send().stream().map(Workers::answer).toList();
        answers.forEach(gateway.tasks::answer);
        Job answered = gateway.jobs.answered(job.id).orElseThrow();
        assertThat(gateway.projects.delete(Gateway.OWNER, Example.REVISION.project()))
                .isTrue();
        answers.forEach(gateway::take);
        gateway.conductor.advance(answered);
        new Gateway(database).conductor.advance(answered);
        assertThat(Stream.of("revision", "job", "task").map(gateway::rows)).containsOnly(0L);
        assertThat(gateway.endings()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void onlyItsOwnerFindsAJob(Example job) {
        job.begin(gateway);
        assertThat(gateway.jobs.status("stranger", job.kind(gateway), job.id)).isEmpty();
        assertThat(job.status(gateway).status()).isEqualTo("queued");
    }

    @Test
    void anOrderThatDoesNotHoldStoresNothing() {
        RevisionId revision = Example.REVISION;
        assertThat(gateway.revisions.create(Gateway.OWNER, "key", "digest", revision, Example.FACTORY))
                .isTrue();
        assertThat(gateway.revisions.create(
                        Gateway.OWNER, "key", "digest", new RevisionId("again", 1), Example.FACTORY))
                .isFalse();
        assertThat(gateway.revisions.revise(Gateway.OWNER, new RevisionId(revision.project(), 3), Example.FACTORY))
                .isFalse();
        assertThat(gateway.tally.begin(gateway.conductor, "theirs", "stranger", revision, 3))
                .isFalse();
        assertThat(gateway.tally.begin(gateway.conductor, "lost", Gateway.OWNER, new RevisionId("none", 1), 3))
                .isFalse();
        assertThat(Stream.of("project", "revision", "job").map(gateway::rows)).containsOnly(1L);
    }

    @Test
    void aPlanWithNoTasksEndsToo() {
        Example.storeRevision(gateway);
        gateway.tally.begin(gateway.conductor, Example.TALLY.id, Gateway.OWNER, Example.REVISION, 0);
        gateway.conductor.sweep();
        assertThat(Example.TALLY.result(gateway)).contains("0");
    }

    @Test
    void aLaneThatIsHeldUpDelaysNoOther() throws InterruptedException, ExecutionException, TimeoutException {
        Threads threads = new Threads();
        CompletableFuture<Void> held = new CompletableFuture<>();
        CompletableFuture<Boolean> other = new CompletableFuture<>();
        try {
            threads.execute(Tally.LANE, held::join);
            threads.execute(gateway.design.lanes().get(1), () -> other.complete(true));
            assertThat(other.get(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            held.complete(null);
            threads.stop();
        }
    }
}
