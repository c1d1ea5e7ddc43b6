package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import teplo.cli.backup.Backup;
import teplo.cli.backup.Restore;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.event.Topics;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.gateway.store.RevisionId;
import teplo.gateway.study.Studies;
import teplo.gateway.study.StudyStatus;

/** A study as a stored job. */
@ExtendWith(TestPostgres.Extension.class)
class StudiesTest {
    private static final RevisionId REVISION = Example.REVISION;
    private static final String STATE = "{kind: state, outdoorC: -5}";

    private final TestPostgres postgres;
    private final TestPostgres.Schema schema;
    private final Gateway gateway;

    StudiesTest(TestPostgres postgres) {
        this.postgres = postgres;
        schema = postgres.emptied();
        gateway = new Gateway(schema.asItIs());
        Example.DESIGN.begin(gateway);
        gateway.runToTheEnd();
    }

    private Optional<String> create(String owner, @Nullable String key, String request) {
        return gateway.studies.create(owner, REVISION, key, Document.parse(request), List.of(), counts -> {});
    }

    private String begin(String request) {
        return create(Gateway.OWNER, null, request).orElseThrow();
    }

    private static StudyStatus status(Gateway gateway, String id) {
        return gateway.studies.status(Gateway.OWNER, REVISION.project(), id).orElseThrow();
    }

    private static JsonNode result(Gateway gateway, String id) {
        assertThat(status(gateway, id).problems()).isEmpty();
        return Packing.unpack(
                Json.TEXT, gateway.studies.result(status(gateway, id)).orElseThrow(), JsonNode.class);
    }

    @Test
    void aSmallStudyIsOneTaskInItsOwnLane() {
        gateway.written.clear();
        String id = begin(STATE);

        assertThat(gateway.runToTheEnd()).isEqualTo(1);

        assertThat(gateway.written).extracting(Tasks.Outgoing::topic).containsExactly("teplo.network-service.studies");
        assertThat(result(gateway, id).get("outdoorC").asDouble()).isEqualTo(-5);
        assertThat(status(gateway, id).errors() + status(gateway, id).warnings())
                .isEqualTo(result(gateway, id).get("checks").size());
        assertThat(gateway.rows("task")).isZero();
    }

    @Test
    void theBasisOfAnotherVersionIsRebuiltAndAnyGatewayGoesOnFromThere() {
        String kept = begin(STATE);
        gateway.runToTheEnd();
        gateway.database.update("UPDATE revision SET basis_version = 1, basis = ?", new byte[] {1, 2, 3});
        gateway.written.clear();

        String rebuilt = begin(STATE);
        gateway.runWave();
        new Gateway(schema.asItIs()).runToTheEnd();

        assertThat(gateway.written).extracting(Tasks.Outgoing::topic).containsExactly("teplo.exchanger-service.large");
        assertThat(result(gateway, rebuilt).get("buildings"))
                .isNotEmpty()
                .isEqualTo(result(gateway, kept).get("buildings"));
    }

    @Test
    void variantsGoOnPastOneThatIsRefusedAndANewGatewayAtEveryWaveReachesTheSameResult() {
        String request = """
                kind: variants
                variants: [{id: odd, network: {defaults: {nominalDiameterMm: 77}}}, {id: dear, economics: {fuelPricePerMwh: 99}}]
                """;
        String undisturbed = begin(request);
        gateway.runToTheEnd();
        String id = begin(request);
        Set<String> progress = new LinkedHashSet<>();
        while (!status(gateway, id).finished()) {
            Progress cases = status(gateway, id).stages().get(1);
            progress.add(cases.batchesDone() + " of " + cases.batches());
            new Gateway(schema.asItIs()).runWave();
        }

        assertThat(progress).containsExactly("0 of 3", "1 of 3");
        assertThat(result(gateway, id)).isEqualTo(result(gateway, undisturbed));
        assertThat(result(gateway, id).get("best").asText()).isEqualTo("base");
        assertThat(result(gateway, id).at("/variants/1/errors/0").asText()).isEqualTo("not-designed");
        assertThat(status(gateway, id).errors()).isOne();
        assertThat(gateway.rows("revision")).isOne();
    }

    @Test
    void variantsAreRefusedIfTheProjectItselfIs() {
        String id = begin("kind: variants");
        gateway.send().forEach(task -> gateway.take(Workers.fault(task, Event.Kind.REFUSED, "will not do")));

        assertThat(status(gateway, id).refused()).isTrue();
        assertThat(status(gateway, id).problems()).extracting(Problem::message).containsExactly("will not do");
    }

    @Test
    void onlyTheOwnerStartsAndSeesIt() {
        String id = begin(STATE);

        assertThat(create("other", null, STATE)).isEmpty();
        assertThat(gateway.studies.status("other", REVISION.project(), id)).isEmpty();
        assertThat(gateway.studies.newest("other", REVISION.project(), null, 10, 0))
                .isEmpty();
        assertThat(gateway.rows("study")).isOne();
    }

    @Test
    void aKeyMakesOneStudyAndAnotherOnceThatIsDeleted() {
        String first = create(Gateway.OWNER, "key", STATE).orElseThrow();
        List<Event> stillInKafka = gateway.send();
        assertThat(create(Gateway.OWNER, "key", STATE)).isEmpty();
        gateway.studies.delete(
                gateway.studies.keyed(Gateway.OWNER, REVISION.project(), "key").orElseThrow());

        String second =
                create(Gateway.OWNER, "key", "{kind: state, outdoorC: 3}").orElseThrow();
        stillInKafka.forEach(request -> gateway.take(Workers.answer(request)));
        gateway.runToTheEnd();

        assertThat(second).isNotEqualTo(first);
        assertThat(result(gateway, second).get("outdoorC").asDouble()).isEqualTo(3);
    }

    @Test
    void aStudyForWhichThereIsNoRoomLeavesNothing() {
        begin(STATE);
        gateway.runToTheEnd();
        begin(STATE);

        assertThatThrownBy(() -> gateway.studies.create(
                        Gateway.OWNER, REVISION, null, Document.parse(STATE), List.of(), counts -> {
                            throw new IllegalStateException(counts.toString());
                        }))
                .hasMessage(new Studies.Counts(2, 1, 1).toString());
        assertThat(gateway.rows("study")).isEqualTo(2);
        assertThat(gateway.rows("task")).isOne();
    }

    @Test
    void itGoesWithItsProjectWhileItRunsAndItsTasksAreRecalled() {
        begin(STATE);
        Event task = gateway.send().get(0);
        gateway.written.clear();

        gateway.recall.deleting(
                REVISION.project(), null, () -> gateway.projects.delete(Gateway.OWNER, REVISION.project()));
        gateway.take(Workers.answer(task));

        assertThat(Stream.of("study", "job", "task").map(gateway::rows)).containsOnly(0L);
        assertThat(gateway.written).singleElement().satisfies(recall -> {
            assertThat(recall.topic()).isEqualTo(Topics.ABANDONED);
            assertThat(recall.event().id()).isEqualTo(task.id());
            assertThat(recall.event().deadlineMs()).isPositive();
        });
    }

    @Test
    void aBackupHoldsAnEndedStudyAndAnOpenOne(@TempDir Path folder) throws IOException, SQLException {
        String ended = begin(STATE);
        gateway.runToTheEnd();
        String open = begin(STATE);

        Backup.write(schema.address(), folder.resolve("backup.zip"));

        try (TestPostgres.Schema restored = postgres.blank("restored")) {
            Restore.from(folder.resolve("backup.zip")).into(restored.address());
            Gateway elsewhere = new Gateway(restored.asItIs());
            assertThat(status(elsewhere, ended)).isEqualTo(status(gateway, ended));
            elsewhere.runToTheEnd();
            assertThat(result(elsewhere, open))
                    .isEqualTo(result(elsewhere, ended))
                    .isEqualTo(result(gateway, ended));
        }
    }
}
