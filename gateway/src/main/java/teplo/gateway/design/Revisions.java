package teplo.gateway.design;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Summary;
import teplo.documents.export.Download;
import teplo.gateway.job.Conductor;
import teplo.gateway.job.JobStatus;
import teplo.gateway.job.Order;
import teplo.gateway.store.Database;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.intake.Submission;
import teplo.text.Message;

/** Makes revisions, each with the job that designs it, and tells how they stand. It finds only the owner's. */
@Singleton
public class Revisions {
    private static final String WITH_JOB = "revision r JOIN job j ON (j.project, j.revision) = (r.project, r.number)";
    private static final String STATUSES =
            "SELECT r.project, r.number, p.latest, r.name, r.notices, r.notice_texts, r.summary, " + JobStatus.COLUMNS
                    + " FROM " + WITH_JOB + " JOIN project p ON p.id = r.project, " + JobStatus.WAVE
                    + " WHERE j.kind = ? AND p.owner = ? AND ";

    private final Database database;
    private final Conductor conductor;
    private final DesignKind kind;

    /** The revisions that have not ended, and their buildings. */
    public record Backlog(long revisions, long buildings) {}

    @Inject
    public Revisions(Database database, Conductor conductor, DesignKind kind) {
        this.database = database;
        this.conductor = conductor;
        this.kind = kind;
    }

    /** False if the owner has used this key before. */
    public boolean create(String owner, @Nullable String key, String digest, RevisionId id, Submission submission) {
        return begin(owner, id, submission, Projects.creating(owner, key, digest, id, submission));
    }

    /** False if this revision does not follow the latest. */
    public boolean revise(String owner, RevisionId id, Submission submission) {
        return begin(owner, id, submission, Projects.revising(owner, id, submission));
    }

    private boolean begin(String owner, RevisionId id, Submission submission, Database.Work<Boolean> revision) {
        return conductor.begin(
                new Order(kind, id.project() + "/" + id.number(), owner, id, null, revision),
                DesignKind.plan(id, submission.project()));
    }

    /** With no number, the latest revision. */
    public Optional<Status> status(String owner, String id, @Nullable Integer number) {
        return database
                .query(
                        STATUSES + "p.id = ? AND r.number = coalesce(?::integer, p.latest)",
                        this::read,
                        kind.name(),
                        owner,
                        id,
                        number)
                .stream()
                .findFirst();
    }

    public List<Status> newest(String owner, int limit, int offset) {
        return database.query(
                STATUSES + "r.number = p.latest ORDER BY p.created_at DESC, p.id LIMIT ? OFFSET ?",
                this::read,
                kind.name(),
                owner,
                limit,
                offset);
    }

    public Backlog backlog() {
        return database.query(
                        "SELECT count(*), coalesce(sum(r.buildings), 0) FROM " + WITH_JOB
                                + " WHERE j.kind = ? AND j.finished_at IS NULL",
                        row -> new Backlog(row.getLong(1), row.getLong(2)),
                        kind.name())
                .get(0);
    }

    private Status read(ResultSet row) throws SQLException {
        JobStatus job = JobStatus.of(row, kind);
        Message[] noticeTexts = Database.json(row, "notice_texts", Message[].class);
        Summary summary = Database.json(row, "summary", Summary.class);
        return new Status(
                row.getString("project"),
                row.getInt("number"),
                row.getInt("latest"),
                row.getString("name"),
                job.status(),
                job.text().english(),
                job.text(),
                job.stages(),
                job.waitingFor(),
                job.problems(),
                job.refused(),
                List.of(Objects.requireNonNull(Database.json(row, "notices", String[].class))),
                noticeTexts == null ? null : List.of(noticeTexts),
                summary,
                Stream.of(Download.values())
                        .filter(file -> summary != null && file.offered(summary))
                        .map(Download::fileName)
                        .toList(),
                job.createdAt(),
                job.finishedAt());
    }
}
