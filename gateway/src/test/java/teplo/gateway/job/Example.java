package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.intake.Intake;
import teplo.intake.Submission;

/** One job of each kind, so that a test can ask the same of both. */
enum Example {
    DESIGN("works/1") {
        @Override
        void begin(Gateway gateway) {
            assertThat(gateway.revisions.create(Gateway.OWNER, null, "digest", REVISION, FACTORY))
                    .isTrue();
        }

        @Override
        JobKind kind(Gateway gateway) {
            return gateway.design;
        }

        @Override
        Optional<String> result(Gateway gateway) {
            return design(gateway, REVISION);
        }

        @Override
        String undisturbed() {
            return FACTORY_DESIGN;
        }
    },
    TALLY("tally") {
        @Override
        void begin(Gateway gateway) {
            storeRevision(gateway);
            assertThat(gateway.tally.begin(gateway.conductor, id, Gateway.OWNER, REVISION, 3))
                    .isTrue();
        }

        @Override
        JobKind kind(Gateway gateway) {
            return gateway.tally;
        }

        @Override
        Optional<String> result(Gateway gateway) {
            return gateway.jobs.result(id).map(packed -> Packing.unpack(packed, String.class));
        }

        @Override
        String undisturbed() {
            return String.valueOf(1 + 4 + 9);
        }
    };

    static final RevisionId REVISION = new RevisionId("works", 1);
    static final Submission FACTORY = read("factory");
    private static final String FACTORY_DESIGN = Workers.undisturbed(FACTORY.project());

    final String id;

    Example(String id) {
        this.id = id;
    }

    abstract void begin(Gateway gateway);

    abstract JobKind kind(Gateway gateway);

    abstract Optional<String> result(Gateway gateway);

    abstract String undisturbed();

    JobStatus status(Gateway gateway) {
        return gateway.jobs.status(Gateway.OWNER, kind(gateway), id).orElseThrow();
    }

    void assertDoneAsIfUndisturbed(Gateway gateway) {
        assertThat(status(gateway).problems()).isEmpty();
        assertThat(status(gateway).status()).isEqualTo("done");
        assertThat(result(gateway).orElseThrow().equals(undisturbed()))
                .as("the result is that of an undisturbed run")
                .isTrue();
        assertThat(gateway.rows("task")).isZero();
    }

    /** A revision with no job of its own. */
    static void storeRevision(Gateway gateway) {
        gateway.database.transaction(Projects.creating(Gateway.OWNER, null, "digest", REVISION, FACTORY));
    }

    static Optional<String> design(Gateway gateway, RevisionId revision) {
        return gateway.projects
                .design(revision)
                .map(packed -> Packing.unpack(Json.TEXT, packed, JsonNode.class).toString());
    }

    /** So many equal buildings, with no network. */
    static Submission town(int buildings) {
        ObjectNode town = read("one-building").tree().deepCopy();
        ArrayNode list = town.putArray("buildings");
        IntStream.range(0, buildings)
                .forEach(i -> list.addObject().put("id", "b" + i).put("heatingKw", 100));
        return Intake.checked(town, List.of());
    }

    static Submission read(String example) {
        try {
            return Intake.read(Files.readAllBytes(Path.of("../examples", example + ".yaml")), null, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
