package teplo.gateway.job;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;
import teplo.gateway.store.Database;
import teplo.gateway.store.RevisionId;

/** The stored jobs. Every change is conditional, so the first step onward and the first ending win. */
@Singleton
public class Jobs {
    private static final String AS_READ = " WHERE id = ? AND version = ? AND wave = ? AND finished_at IS NULL";
    private static final String OPEN = """
SELECT j.id, j.kind, j.version, j.lane, j.project, j.revision, j.wave
FROM job j JOIN revision r ON (r.project, r.number) = (j.project, j.revision) WHERE j.finished_at IS NULL AND
""";
    private static final String NO_TASK = "NOT EXISTS (SELECT FROM task t WHERE t.job = j.id AND (%s))";

    private final Database database;

    @Inject
    Jobs(Database database) {
        this.database = database;
    }

    /** Finds only that owner's. */
    public Optional<JobStatus> status(String owner, JobKind kind, String id) {
        return database
                .query(
                        "SELECT " + JobStatus.COLUMNS + " FROM project p JOIN job j ON j.project = p.id, "
                                + JobStatus.WAVE + " WHERE p.owner = ? AND j.kind = ? AND j.id = ?",
                        row -> JobStatus.of(row, kind),
                        owner,
                        kind.name(),
                        id)
                .stream()
                .findFirst();
    }

    /** What its {@link Order} held. */
    public Optional<byte[]> input(String id) {
        return bytes("SELECT input FROM job WHERE id = ? AND input IS NOT NULL", id);
    }

    /** The {@link Plan#result()} of a kind that has no table of its own. */
    public static Database.Work<?> keeping(String id, byte[] result) {
        return sql -> sql.update("UPDATE job SET result = ? WHERE id = ?", result, id);
    }

    public Optional<byte[]> result(String id) {
        return bytes("SELECT result FROM job WHERE id = ? AND result IS NOT NULL", id);
    }

    private Optional<byte[]> bytes(String query, String id) {
        return database.query(query, row -> row.getBytes(1), id).stream().findFirst();
    }

    long countOpen() {
        return database.query("SELECT count(*) FROM job WHERE finished_at IS NULL", row -> row.getLong(1))
                .get(0);
    }

    /** The job, if its present wave is wholly answered. */
    Optional<Job> answered(String id) {
        return database.query(OPEN + "j.id = ? AND " + NO_TASK.formatted("outcome IS NULL"), Jobs::job, id).stream()
                .findFirst();
    }

    /** Jobs that have stood answered for a while, as when the gateway that had them died. */
    List<Job> neglected(JobKind kind) {
        return database.query(
                OPEN + "j.kind = ? AND j.version = ? AND "
                        + NO_TASK.formatted(
                                "outcome IS NULL OR answered_at > clock_timestamp() - (2 + r.buildings / 2000) * interval '1 second'")
                        + " ORDER BY j.created_at",
                Jobs::job,
                kind.name(),
                kind.version());
    }

    /**
     * Jobs that must start again: those of an older version, and those of a newer one that no gateway has tended for
     * five minutes. So two versions that run side by side do not take a job from each other in turn.
     */
    List<Job> ofOtherVersions(JobKind kind) {
        return database.query(
                OPEN + "j.kind = ? AND j.version <> ? AND (j.version < ? OR "
                        + NO_TASK.formatted("coalesce(answered_at, due_at) > clock_timestamp() - interval '5 minutes'")
                        + ") ORDER BY j.created_at",
                Jobs::job,
                kind.name(),
                kind.version(),
                kind.version());
    }

    private static Job job(ResultSet row) throws SQLException {
        return new Job(
                row.getString("id"),
                row.getString("kind"),
                row.getInt("version"),
                row.getString("lane"),
                new RevisionId(row.getString("project"), row.getInt("revision")),
                row.getInt("wave"));
    }

    /** Stores a job with its first tasks, or nothing at all. */
    boolean open(Order order, Job job, Wave first) {
        return database.transaction(sql -> {
            boolean opened = order.alongside().in(sql)
                    && sql.update(
                                    """
INSERT INTO job (id, kind, version, lane, project, revision, status, phase, wave, input)
SELECT ?, ?, ?, ?, r.project, r.number, 'queued', ?, 0, ?::bytea FROM project p JOIN revision r ON r.project = p.id
WHERE p.owner = ? AND r.project = ? AND r.number = ? FOR KEY SHARE OF r
""",
                                    job.id(),
                                    job.kind(),
                                    job.version(),
                                    job.lane(),
                                    first.phase(),
                                    order.input(),
                                    order.owner(),
                                    job.revision().project(),
                                    job.revision().number())
                            > 0;
            if (opened) {
                first.insert(sql, job);
            } else {
                sql.connection().rollback();
            }
            return opened;
        });
    }

    boolean proceed(Job from, Wave next) {
        return database.transaction(sql -> {
            boolean first = change(sql, from, "wave = wave + 1, status = 'running', phase = ?", next.phase());
            if (first) {
                next.insert(sql, from.at(from.wave() + 1));
            }
            return first;
        });
    }

    /** Drops all the tasks and answers of another version, and puts the first wave of this one in their place. */
    boolean restart(Job from, Job anew, Wave wave) {
        return database.transaction(sql -> {
            boolean first = change(
                    sql, from, "wave = 0, version = ?, lane = ?, phase = ?", anew.version(), anew.lane(), wave.phase());
            if (first) {
                dropTasks(sql, from);
                wave.insert(sql, anew);
            }
            return first;
        });
    }

    boolean finish(Job from, Database.Work<?> result) {
        return database.transaction(sql -> {
            // A deletion locks the revision before its jobs; taking them in the same order rules out a deadlock.
            sql.query(
                    "SELECT FROM revision WHERE project = ? AND number = ? FOR KEY SHARE",
                    row -> true,
                    from.revision().project(),
                    from.revision().number());
            boolean first = end(sql, from, "status = 'done'");
            if (first) {
                result.in(sql);
            }
            return first;
        });
    }

    boolean fail(Job from, List<Problem> problems, boolean refused) {
        String json = Json.TEXT.valueToTree(problems).toString();
        return database.transaction(
                sql -> end(sql, from, "status = 'failed', problems = ?, refused = ?", json, refused));
    }

    private static boolean end(Database.Sql sql, Job from, String fields, Object... values) throws SQLException {
        boolean first = change(sql, from, "finished_at = clock_timestamp(), " + fields, values);
        if (first) {
            dropTasks(sql, from);
        }
        return first;
    }

    private static boolean change(Database.Sql sql, Job from, String fields, Object... values) throws SQLException {
        Object[] all = Stream.concat(Stream.of(values), Stream.of(from.id(), from.version(), from.wave()))
                .toArray();
        return sql.update("UPDATE job SET " + fields + AS_READ, all) > 0;
    }

    private static void dropTasks(Database.Sql sql, Job job) throws SQLException {
        sql.update("DELETE FROM task WHERE job = ?", job.id());
    }
}
