package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.event.Topics;
import teplo.contracts.input.Problem;
import teplo.gateway.design.Revisions;
import teplo.gateway.store.RevisionId;

/** The outbox, and which answers count. */
@ExtendWith(TestPostgres.Extension.class)
class TasksTest {
    private final Gateway gateway;

    TasksTest(TestPostgres postgres) {
        gateway = new Gateway(postgres.emptied().asItIs());
    }

    private static List<String> ids(List<Event> events) {
        return events.stream().map(Event::id).toList();
    }

    @ParameterizedTest
    @EnumSource
    void theFirstAnswerWinsOverDuplicateAndLateOnes(Example job) {
        job.begin(gateway);
        List<Event> asked = new ArrayList<>();
        for (List<Event> wave = gateway.send(); !wave.isEmpty(); wave = gateway.send()) {
            for (Event request : wave) {
                Event answer = Workers.answer(request);
                gateway.take(answer);
                gateway.take(answer);
                asked.add(request);
                asked.forEach(earlier -> gateway.take(Workers.fault(earlier, Event.Kind.FAILED, "is late")));
            }
        }
        job.assertDoneAsIfUndisturbed(gateway);
        assertThat(gateway.endings()).isOne();
    }

    @Test
    void answersReachThePlanInTheOrderOfItsTasks() {
        Example.TALLY.begin(gateway);
        List<Event> wave = gateway.send();
        Stream.of(2, 0, 1).forEach(place -> gateway.take(Workers.answer(wave.get(place))));
        assertThat(Packing.unpack(gateway.send().get(0).body(), long[].class)).containsExactly(1, 4, 9);
    }

    @Test
    void whatAnswersNoTaskIsDropped() {
        Example.TALLY.begin(gateway);
        Event request = gateway.send().get(0);
        JobStatus before = Example.TALLY.status(gateway);
        gateway.take(request);
        gateway.take(new Event(Event.Kind.FAILED, "another/v2/0/0", "square", "another", 0, new byte[0]));
        gateway.take(new Event(Event.Kind.FAILED, request.id(), "square", null, 0, new byte[0]));
        gateway.take(new Event(Event.Kind.FAILED, "\0", "square", request.project(), 0, new byte[0]));
        assertThat(Example.TALLY.status(gateway)).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void anUnansweredTaskIsSentAgainAfterTwiceAsLongEachTime(Example job) {
        job.begin(gateway);
        List<String> first = ids(gateway.send());
        Duration margin = Duration.ofSeconds(20);
        for (int times : List.of(1, 2, 4)) {
            gateway.pass(Gateway.PATIENCE.multipliedBy(times).minus(margin));
            assertThat(gateway.send()).isEmpty();
            gateway.pass(margin);
            assertThat(ids(gateway.send())).isNotEmpty().isEqualTo(first);
        }
        gateway.pass(Duration.ofHours(1));
        gateway.runToTheEnd();
        job.assertDoneAsIfUndisturbed(gateway);
    }

    @Test
    void anAnsweredTaskIsNotSentAgain() {
        Example.TALLY.begin(gateway);
        List<Event> wave = gateway.send();
        gateway.take(Workers.answer(wave.get(0)));
        gateway.pass(Gateway.PATIENCE);
        assertThat(ids(gateway.send())).isEqualTo(ids(wave.subList(1, 3)));
    }

    @ParameterizedTest
    @EnumSource
    void tasksWaitInTheOutboxWhileTheBrokerIsDown(Example job) {
        job.begin(gateway);
        gateway.brokerDown = true;
        assertThatThrownBy(gateway::send).hasRootCauseMessage("no broker");
        assertThat(job.status(gateway).text().english()).contains("waiting for Kafka to reach");
        gateway.brokerDown = false;
        gateway.pass(Duration.ofSeconds(5));
        gateway.runToTheEnd();
        job.assertDoneAsIfUndisturbed(gateway);
    }

    @Test
    void twoGatewaysShareTheDueTasksOut() {
        Example.storeRevision(gateway);
        gateway.tally.begin(gateway.conductor, "many", Gateway.OWNER, Example.REVISION, 20);
        List<Tasks.Outgoing> claimed = new ArrayList<>(gateway.tasks.claimDue(Tally.LANE, List.of(gateway.tally)));
        claimed.addAll(new Tasks(gateway.database).claimDue(Tally.LANE, List.of(gateway.tally)));
        assertThat(claimed).extracting(task -> task.event().id()).hasSize(20).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void aTaskThatHasKilledFiveWorkersIsAbandonedAndFailsItsJob(Example job) {
        job.begin(gateway);
        List<Event> wave = gateway.send();
        wave.stream().skip(1).map(Workers::answer).forEach(gateway::take);
        IntStream.range(0, 10).forEach(start -> gateway.take(Workers.started(wave.get(0), "process " + start % 5)));
        assertThat(job.status(gateway).status()).isEqualTo("running");
        gateway.take(Workers.started(wave.get(0), "the sixth"));
        assertThat(job.status(gateway).problems())
                .extracting(Problem::message)
                .containsExactly(
                        "5 workers in turn died while working on this project, so it is given up; see their logs and memory limits");
        assertThat(gateway.written)
                .extracting(Tasks.Outgoing::topic, task -> task.event().id())
                .contains(tuple(Topics.ABANDONED, wave.get(0).id()));
    }

    @Test
    void eachLaneSendsOnlyItsOwnTasksToItsOwnTopics() throws InterruptedException, ExecutionException {
        Example.DESIGN.begin(gateway);
        gateway.tally.begin(gateway.conductor, "tally", Gateway.OWNER, Example.REVISION, 1);
        gateway.revisions.create(Gateway.OWNER, null, "digest", new RevisionId("town", 1), Example.town(201));
        gateway.relay.sendDue(Tally.LANE);
        assertThat(gateway.written).extracting(Tasks.Outgoing::topic).containsExactly("teplo.tally-service.tallies");
        gateway.send();
        assertThat(gateway.written)
                .extracting(task -> task.event().project(), Tasks.Outgoing::topic)
                .containsOnly(
                        tuple("works", "teplo.tally-service.tallies"),
                        tuple("works", "teplo.demand-service.small"),
                        tuple("town", "teplo.demand-service.large"));
        assertThat(gateway.revisions.backlog()).isEqualTo(new Revisions.Backlog(2, 3 + 201));
    }
}
