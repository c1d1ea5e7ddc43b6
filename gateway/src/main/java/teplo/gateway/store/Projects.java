package teplo.gateway.store;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.StudyBasis;
import teplo.intake.Submission;
import teplo.text.Language;

/** Projects and their revisions. Whatever takes an owner finds only that owner's. */
@Singleton
public class Projects {
    private final Database database;

    /** The project that an idempotency key has made. */
    public record Keyed(String id, String digest) {}

    @Inject
    public Projects(Database database) {
        this.database = database;
    }

    /** Stores a project with its first revision, or says false if the owner has used this key before. */
    public static Database.Work<Boolean> creating(
            String owner, @Nullable String key, String digest, RevisionId id, Submission submission) {
        return storing(
                id,
                submission,
                "INSERT INTO project (id, owner, idempotency_key, digest, latest) VALUES (?, ?, ?, ?, 1) ON CONFLICT DO NOTHING",
                id.project(),
                owner,
                key,
                digest);
    }

    /** Stores a revision, or says false if it does not follow the latest. */
    public static Database.Work<Boolean> revising(String owner, RevisionId id, Submission submission) {
        return storing(
                id,
                submission,
                "UPDATE project SET latest = latest + 1 WHERE id = ? AND owner = ? AND latest = ?",
                id.project(),
                owner,
                id.number() - 1);
    }

    private static Database.Work<Boolean> storing(
            RevisionId id, Submission submission, String claim, @Nullable Object... values) {
        byte[] source = Packing.pack(Json.TEXT, submission.tree());
        Project project = submission.project();
        return sql -> {
            if (sql.update(claim, values) == 0) {
                return false;
            }
            sql.update(
                    "INSERT INTO revision (project, number, name, buildings, notices, notice_texts, source) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    id.project(),
                    id.number(),
                    project.name(),
                    project.buildings().size(),
                    json(Language.ENGLISH.render(submission.notices())),
                    json(submission.notices()),
                    source);
            return true;
        };
    }

    /** Stores a revision's design, and its basis if it has one. Both are packed now, so that the transaction stays short. */
    public static Database.Work<?> keeping(RevisionId id, Design design, Optional<StudyBasis> basis) {
        CompletableFuture<Optional<byte[]>> packing = CompletableFuture.supplyAsync(() -> basis.map(Packing::pack));
        byte[] packed = PackedDesign.of(design);
        byte[] packedBasis = packing.join().orElse(null);
        String summary = json(design.summary());
        return sql -> sql.update(
                "UPDATE revision SET design = ?, summary = ?, basis = ?::bytea, basis_version = ? WHERE project = ? AND number = ?",
                packed,
                summary,
                packedBasis,
                Stage.VERSION,
                id.project(),
                id.number());
    }

    private static String json(Object value) {
        return Json.TEXT.valueToTree(value).toString();
    }

    public Optional<Keyed> keyed(String owner, String key) {
        return database
                .query(
                        "SELECT id, digest FROM project WHERE owner = ? AND idempotency_key = ?",
                        row -> new Keyed(row.getString(1), row.getString(2)),
                        owner,
                        key)
                .stream()
                .findFirst();
    }

    public long count(String owner) {
        return database.query("SELECT count(*) FROM project WHERE owner = ?", row -> row.getLong(1), owner)
                .get(0);
    }

    public boolean delete(String owner, String id) {
        return database.update("DELETE FROM project WHERE id = ? AND owner = ?", id, owner) > 0;
    }

    /** The project as it was read; empty if it has been deleted. */
    public Optional<JsonNode> source(RevisionId id) {
        return database
                .query(
                        "SELECT source FROM revision WHERE project = ? AND number = ?",
                        row -> row.getBytes(1),
                        id.project(),
                        id.number())
                .stream()
                .findFirst()
                .map(Projects::tree);
    }

    /** A user's document that was packed as JSON. */
    public static JsonNode tree(byte[] packed) {
        try (InputStream in = Packing.open(packed)) {
            return Document.stored(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The packed {@link StudyBasis}; empty with no network, or if another version designed the revision. */
    public Optional<byte[]> basis(RevisionId id) {
        return database
                .query(
                        "SELECT basis FROM revision WHERE project = ? AND number = ? AND basis IS NOT NULL AND basis_version = ?",
                        row -> row.getBytes(1),
                        id.project(),
                        id.number(),
                        Stage.VERSION)
                .stream()
                .findFirst();
    }

    /** The design's JSON, packed. */
    public Optional<byte[]> design(RevisionId id) {
        return database
                .query(
                        "SELECT design FROM revision WHERE project = ? AND number = ? AND design IS NOT NULL",
                        row -> row.getBytes(1),
                        id.project(),
                        id.number())
                .stream()
                .findFirst();
    }
}
