package teplo.gateway.study;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyKind;
import teplo.documents.export.StudyDownload;
import teplo.gateway.job.Conductor;
import teplo.gateway.job.JobStatus;
import teplo.gateway.job.Jobs;
import teplo.gateway.job.Order;
import teplo.gateway.store.Database;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.text.Text;

/** Makes and removes studies, and tells how they stand. It finds only the owner's. */
@Singleton
public class Studies {
    /** Of one project, as is {@link #MOST_KEPT}. */
    public static final int MOST_OPEN = 50;

    public static final int MOST_KEPT = 1000;

    private static final String OWNED = " FROM study s JOIN job j ON j.id = s.id JOIN project p ON p.id = j.project";
    private static final String OF_PROJECT = " WHERE p.owner = ? AND p.id = ?";
    private static final String OF_REVISION = " AND j.revision = coalesce(?::integer, j.revision)";
    private static final String STATUSES = "SELECT s.id, s.kind, s.errors, s.warnings, j.project, j.revision, "
            + JobStatus.COLUMNS + OWNED + ", " + JobStatus.WAVE + OF_PROJECT;

    private final Database database;
    private final Conductor conductor;
    private final Jobs jobs;
    private final StudyJobs kind;

    /** A project's studies, and the open ones of all projects. */
    public record Counts(int kept, int open, int backlog) {}

    @Inject
    public Studies(Database database, Conductor conductor, Jobs jobs, StudyJobs kind) {
        this.database = database;
        this.conductor = conductor;
        this.jobs = jobs;
        this.kind = kind;
    }

    /**
     * Gives the new study's id, or refuses the request; empty if the key is taken, or the owner has no such design.
     *
     * @param announced the catalogues known so far
     * @param requireRoom throws if one more study is too many; no other is added to the project meanwhile
     */
    public Optional<String> create(
            String owner,
            RevisionId revision,
            @Nullable String key,
            JsonNode request,
            List<CatalogueInfo> announced,
            Consumer<Counts> requireRoom) {
        Question question = Question.read(request);
        // Never used again, not even under the same key: answers to a deleted study may still be on their way.
        String id = UUID.randomUUID().toString();
        Database.Work<Boolean> row = sql -> {
            sql.query("SELECT FROM project WHERE id = ? FOR NO KEY UPDATE", found -> true, revision.project());
            String insert =
                    "INSERT INTO study (id, kind, project, idempotency_key) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING";
            if (sql.update(insert, id, Text.name(question.kind()), revision.project(), key) == 0) {
                return false;
            }
            requireRoom.accept(counts(sql, revision.project()));
            return true;
        };
        Order order = new Order(kind, id, owner, revision, Packing.pack(Json.TEXT, request), row);
        return kind.checkedPlan(id, revision, question, announced)
                .filter(plan -> conductor.begin(order, plan))
                .map(plan -> id);
    }

    private Counts counts(Database.Sql sql, String project) throws SQLException {
        return sql.query("""
                        SELECT count(*) FILTER (WHERE own), count(*) FILTER (WHERE own AND open), count(*) FILTER (WHERE open)
                        FROM (SELECT project = ? AS own, finished_at IS NULL AS open FROM job WHERE kind = ?) j WHERE own OR open
                        """, row -> new Counts(row.getInt(1), row.getInt(2), row.getInt(3)), project, kind.name())
                .get(0);
    }

    public Optional<StudyStatus> status(String owner, String project, String id) {
        return database.query(STATUSES + " AND s.id = ?", this::read, owner, project, id).stream()
                .findFirst();
    }

    /** The study that an idempotency key has made. */
    public Optional<StudyStatus> keyed(String owner, String project, @Nullable String key) {
        return database
                .query(
                        STATUSES + " AND s.project = p.id AND s.idempotency_key = ?::text",
                        this::read,
                        owner,
                        project,
                        key)
                .stream()
                .findFirst();
    }

    /** With no number, those of every revision. */
    public List<StudyStatus> newest(String owner, String project, @Nullable Integer revision, int limit, int offset) {
        return database.query(
                STATUSES + OF_REVISION + " ORDER BY j.created_at DESC, s.id LIMIT ? OFFSET ?",
                this::read,
                owner,
                project,
                revision,
                limit,
                offset);
    }

    public long count(String owner, String project, @Nullable Integer revision) {
        return database.query(
                        "SELECT count(*)" + OWNED + OF_PROJECT + OF_REVISION,
                        row -> row.getLong(1),
                        owner,
                        project,
                        revision)
                .get(0);
    }

    /** As the user wrote it; empty if the study has been deleted. */
    public Optional<JsonNode> request(StudyStatus study) {
        return jobs.input(study.id()).map(Projects::tree);
    }

    /** The result's JSON, packed. */
    public Optional<byte[]> result(StudyStatus study) {
        return jobs.result(study.id());
    }

    public boolean delete(StudyStatus study) {
        return database.update("DELETE FROM job WHERE id = ?", study.id()) > 0;
    }

    private StudyStatus read(ResultSet row) throws SQLException {
        JobStatus job = JobStatus.of(row, kind);
        return new StudyStatus(
                row.getString("id"),
                row.getString("project"),
                row.getInt("revision"),
                StudyKind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                job.status(),
                job.text().english(),
                job.text(),
                job.stages(),
                job.waitingFor(),
                job.problems(),
                job.refused(),
                row.getObject("errors", Integer.class),
                row.getObject("warnings", Integer.class),
                job.status().equals("done")
                        ? Stream.of(StudyDownload.values())
                                .map(StudyDownload::fileName)
                                .toList()
                        : List.of(),
                job.createdAt(),
                job.finishedAt());
    }
}
