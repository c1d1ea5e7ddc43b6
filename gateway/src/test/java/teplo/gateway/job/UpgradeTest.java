package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teplo.cli.backup.Backup;
import teplo.cli.backup.Restore;
import teplo.contracts.binding.Binder;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Stage;
import teplo.gateway.design.Status;
import teplo.gateway.store.Database;
import teplo.text.Language;

/** Open jobs outlast a change of version, a backup, and both. */
@ExtendWith(TestPostgres.Extension.class)
class UpgradeTest {
    /** Written by release 0.1.0: one project done, one refused, and three open, at their first, fourth and last waves. */
    private static final Path RELEASE = Path.of("src/test/resources/left-open-v1");

    private final TestPostgres postgres;
    private final TestPostgres.Schema schema;
    private final Gateway gateway;

    UpgradeTest(TestPostgres postgres) {
        this.postgres = postgres;
        schema = postgres.emptied();
        gateway = new Gateway(schema.asItIs());
    }

    private Gateway ofVersion(int version) {
        return new Gateway(schema.asItIs(), version, Gateway.inline());
    }

    @Test
    void theJobsThatTheReleaseLeftOpenFinishAndTheRestStayAsTheyWere() throws IOException, SQLException {
        JsonNode released =
                Json.TEXT.readTree(RELEASE.resolve("projects.json").toFile()).get("items");
        try (TestPostgres.Schema restored = postgres.blank("released")) {
            Restore.from(RELEASE.resolve("backup.zip")).into(restored.address());
            List<Event> stillInKafka = releasedAnswers(restored.asItIs());
            Gateway upgraded = new Gateway(restored.migrated());
            stillInKafka.forEach(upgraded::take);
            upgraded.conductor.sweep();
            do {
                stillInKafka.forEach(upgraded::take);
            } while (upgraded.runWave());

            List<Status> statuses = upgraded.revisions.newest(Gateway.OWNER, 10, 0);
            assertThat(statuses).extracting(Status::status).containsExactly("done", "done", "done", "done", "failed");
            assertThat(upgraded.endings()).isEqualTo(3);
            for (int i = 0; i < 3; i++) {
                Status status = statuses.get(i);
                Project project =
                        Binder.read(upgraded.projects.source(status.key()).orElseThrow(), Project.class);
                assertThat(Example.design(upgraded, status.key()).orElseThrow().equals(Workers.undisturbed(project)))
                        .as("%s has the undisturbed design", status.name())
                        .isTrue();
                assertThat(status.createdAt())
                        .isEqualTo(released.get(i).get("createdAt").asText());
            }
            assertThat(statuses.get(0).in(Language.PSEUDO).notices())
                    .containsExactly(released.at("/0/notices/0").asText());
            for (int i = 3; i < 5; i++) {
                ObjectNode today = (ObjectNode) Json.TEXT.readTree(Json.TEXT.writeValueAsString(statuses.get(i)));
                assertThat(today.<JsonNode>without("text")).isEqualTo(released.get(i));
            }
        }
    }

    /** Its stored answers once more, and a failure of each task that it had no answer to. */
    private static List<Event> releasedAnswers(Database database) {
        List<Event> answers = database.query("SELECT id, stage, project, answer FROM task", row -> {
            Event answer = new Event(
                    Event.Kind.ANSWER, row.getString(1), row.getString(2), row.getString(3), 0, row.getBytes(4));
            return answer.body() == null ? Workers.fault(answer, Event.Kind.FAILED, "is of the release") : answer;
        });
        assertThat(answers).extracting(Event::kind).contains(Event.Kind.ANSWER, Event.Kind.FAILED);
        return answers.stream().map(Workers::ofTheRelease).toList();
    }

    @ParameterizedTest
    @EnumSource
    void nothingThatAWorkerOfTheReleaseSaysCounts(Example job) {
        job.begin(gateway);
        List<Event> wave = gateway.send();
        JobStatus before = job.status(gateway);
        for (Event request : wave) {
            Stream.concat(
                            IntStream.range(0, 6).mapToObj(process -> Workers.started(request, "process " + process)),
                            Stream.of(
                                    Workers.answer(request),
                                    Workers.fault(request, Event.Kind.FAILED, "cannot read it"),
                                    Workers.fault(request, Event.Kind.REFUSED, "misread it")))
                    .map(Workers::ofTheRelease)
                    .forEach(gateway::take);
        }
        gateway.conductor.sweep();
        assertThat(job.status(gateway)).isEqualTo(before);
        assertThat(gateway.send()).isEmpty();
        gateway.pass(Gateway.PATIENCE);
        gateway.runToTheEnd();
        job.assertDoneAsIfUndisturbed(gateway);
    }

    @Test
    void anOpenJobOfAnOlderVersionStartsAgainFromItsInput() {
        Example.TALLY.begin(gateway);
        List<Event> misread = gateway.send().stream()
                .map(request -> request.answer(Event.Kind.ANSWER, 1000))
                .toList();
        misread.forEach(gateway::take);
        Gateway newer = ofVersion(Stage.VERSION + 1);
        assertThat(newer.send()).as("the older version's tasks").isEmpty();
        newer.conductor.sweep();
        misread.forEach(newer::take);
        gateway.conductor.sweep();
        assertThat(gateway.send()).as("the newer version's tasks").isEmpty();
        assertThat(newer.runToTheEnd()).isEqualTo(2);
        Example.TALLY.assertDoneAsIfUndisturbed(newer);
    }

    @Test
    void theAnswersOfAnotherVersionAreNeverReplayed() {
        Example.TALLY.begin(gateway);
        Gateway newer = ofVersion(Stage.VERSION + 1);
        gateway.send().forEach(request -> newer.take(Workers.fault(request, Event.Kind.FAILED, "is of the older")));
        Job stale = gateway.jobs.answered(Example.TALLY.id).orElseThrow();
        newer.conductor.sweep();
        gateway.conductor.advance(stale);
        newer.runToTheEnd();
        Example.TALLY.assertDoneAsIfUndisturbed(newer);
    }

    @Test
    void aJobOfANewerVersionIsTakenBackOnlyOnceNobodyTendsIt() {
        Gateway newer = ofVersion(Stage.VERSION + 1);
        Example.TALLY.begin(newer);
        newer.runWave();
        gateway.pass(Duration.ofMinutes(4));
        gateway.conductor.sweep();
        assertThat(gateway.send()).isEmpty();
        gateway.pass(Duration.ofMinutes(1));
        gateway.conductor.sweep();
        assertThat(gateway.runToTheEnd()).isEqualTo(2);
        Example.TALLY.assertDoneAsIfUndisturbed(gateway);
    }

    @Test
    void aBackupHoldsOpenAndEndedJobsOfEveryKind(@TempDir Path folder) throws IOException, SQLException {
        Example.DESIGN.begin(gateway);
        gateway.tally.begin(gateway.conductor, "ended", Gateway.OWNER, Example.REVISION, 2);
        gateway.runWave();
        gateway.tally.begin(gateway.conductor, Example.TALLY.id, Gateway.OWNER, Example.REVISION, 3);
        gateway.runWave();
        Backup.write(schema.address(), folder.resolve("backup.zip"));
        try (TestPostgres.Schema restored = postgres.blank("restored")) {
            Restore.from(folder.resolve("backup.zip")).into(restored.address());
            Gateway elsewhere = new Gateway(restored.asItIs());
            elsewhere.runToTheEnd();
            Stream.of(Example.values()).forEach(job -> job.assertDoneAsIfUndisturbed(elsewhere));
            assertThat(elsewhere.endings()).isEqualTo(2);
            assertThat(Packing.unpack(elsewhere.jobs.result("ended").orElseThrow(), Long.class))
                    .isEqualTo(1 + 4);
        }
    }
}
