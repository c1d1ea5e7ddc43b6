package teplo.gateway.store;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.intake.Submission;
import teplo.text.Language;

/** Projects and their revisions. Whatever takes an owner finds only that owner's. */
@Singleton
public class Projects {
    private final Database database;

    /** A new revision with its first tasks; they are stored together or not at all. */
    public record Draft(RevisionId id, Submission submission, Wave first) {}

    /** The project that an idempotency key has made. */
    public record Keyed(String id, String digest) {}

    /** The revisions that have not ended, and their buildings. */
    public record Backlog(long revisions, long buildings) {}

    @Inject
    Projects(Database database) {
        this.database = database;
    }

    /** False if the owner has used this key before. */
    public boolean create(String owner, @Nullable String key, String digest, Draft draft) {
        return store(
                draft,
                "INSERT INTO project (id, owner, idempotency_key, digest, latest) VALUES (?, ?, ?, ?, 1) ON CONFLICT DO NOTHING",
                draft.id.project(),
                owner,
                key,
                digest);
    }

    /** False if the draft does not follow the latest revision. */
    public boolean revise(String owner, Draft draft) {
        return store(
                draft,
                "UPDATE project SET latest = latest + 1 WHERE id = ? AND owner = ? AND latest = ?",
                draft.id.project(),
                owner,
                draft.id.number() - 1);
    }

    private boolean store(Draft draft, String claim, @Nullable Object... values) {
        byte[] source = Packing.pack(Json.TEXT, draft.submission.tree());
        Project project = draft.submission.project();
        return database.transaction(sql -> {
            if (sql.update(claim, values) == 0) {
                return false;
            }
            sql.update(
                    "INSERT INTO revision (project, number, name, buildings, status, phase, wave, notices, source) VALUES (?, ?, ?, ?, 'queued', ?, 0, ?, ?)",
                    draft.id.project(),
                    draft.id.number(),
                    project.name(),
                    project.buildings().size(),
                    draft.first.phase(),
                    Json.TEXT
                            .valueToTree(Language.ENGLISH.render(draft.submission.notices()))
                            .toString(),
                    source);
            draft.first.insert(sql, draft.id);
            return true;
        });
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

    /** With no number, the latest revision. */
    public Optional<Status> status(String owner, String id, @Nullable Integer number) {
        return database
                .query(
                        Status.SELECT + "WHERE p.id = ? AND p.owner = ? AND r.number = coalesce(?::integer, p.latest)",
                        Status::of,
                        id,
                        owner,
                        number)
                .stream()
                .findFirst();
    }

    public List<Status> newest(String owner, int limit, int offset) {
        return database.query(
                Status.SELECT
                        + "WHERE p.owner = ? AND r.number = p.latest ORDER BY p.created_at DESC, p.id LIMIT ? OFFSET ?",
                Status::of,
                owner,
                limit,
                offset);
    }

    public long count(String owner) {
        return database.query("SELECT count(*) FROM project WHERE owner = ?", row -> row.getLong(1), owner)
                .get(0);
    }

    public boolean delete(String owner, String id) {
        return database.update("DELETE FROM project WHERE id = ? AND owner = ?", id, owner) > 0;
    }

    public Backlog backlog() {
        return database.query(
                        "SELECT count(*), coalesce(sum(buildings), 0) FROM revision WHERE finished_at IS NULL",
                        row -> new Backlog(row.getLong(1), row.getLong(2)))
                .get(0);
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

    private static JsonNode tree(byte[] packed) {
        try (InputStream in = Packing.open(packed)) {
            return Document.stored(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
