package teplo.gateway.job;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Problem;
import teplo.gateway.store.Database;
import teplo.text.Message;

/**
 * Where a job stands.
 *
 * @param status {@code queued}, {@code running}, {@code done} or {@code failed}
 * @param waitingFor the services whose answers are due
 * @param refused whether a failure is the input's fault
 */
public record JobStatus(
        String status,
        Message text,
        List<Progress> stages,
        List<String> waitingFor,
        List<Problem> problems,
        boolean refused,
        String createdAt,
        @Nullable String finishedAt) {
    /** What {@link #of} reads, from a query with {@code job j} and {@link #WAVE} among its tables. */
    public static final String COLUMNS =
            "j.status, j.phase, j.problems, j.refused, j.created_at, j.finished_at, w.total, w.answered, w.services, w.unsent";

    public static final String WAVE = """
LATERAL (SELECT count(*) AS total, count(outcome) AS answered,
                string_agg(DISTINCT service, ' ') FILTER (WHERE outcome IS NULL) AS services,
                bool_and(sends = 0 AND j.status = 'queued') FILTER (WHERE outcome IS NULL) AS unsent
         FROM task WHERE job = j.id AND wave = j.wave) w
""";

    public static JobStatus of(ResultSet row, JobKind kind) throws SQLException {
        String services = row.getString("services");
        List<String> waitingFor = services == null ? List.of() : List.of(services.split(" ", -1));
        Timestamp finishedAt = row.getTimestamp("finished_at");
        return new JobStatus(
                row.getString("status"),
                text(row, waitingFor),
                stages(row, kind.phases(), finishedAt == null),
                waitingFor,
                List.of(Objects.requireNonNull(Database.json(row, "problems", Problem[].class))),
                row.getBoolean("refused"),
                row.getTimestamp("created_at").toInstant().toString(),
                finishedAt == null ? null : finishedAt.toInstant().toString());
    }

    private static List<Progress> stages(ResultSet row, List<String> phases, boolean open) throws SQLException {
        Phase phase = Phase.of(row);
        int current = row.getString("status").equals("done") ? phases.size() : phases.indexOf(phase.name());
        List<Progress> stages = new ArrayList<>();
        for (int i = 0; i < phases.size(); i++) {
            stages.add(
                    i == current && open
                            ? new Progress(phases.get(i), "running", phase.done(), phase.all())
                            : new Progress(
                                    phases.get(i),
                                    i < current ? "done" : i > current ? "pending" : "failed",
                                    null,
                                    null));
        }
        return stages;
    }

    private static Message text(ResultSet row, List<String> waitingFor) throws SQLException {
        if (row.getTimestamp("finished_at") != null) {
            return row.getString("status").equals("done") ? Message.of("job.done") : Message.of("job.failed");
        }
        Phase phase = Phase.of(row);
        if (waitingFor.isEmpty()) {
            return Message.of("job.assembling").term("phase", phase.name());
        }
        return row.getBoolean("unsent")
                ? Message.of("job.waiting-for-kafka")
                        .term("phase", phase.name())
                        .names("services", waitingFor)
                        .count("done", phase.done())
                        .count("tasks", phase.all())
                : Message.of("job.waiting")
                        .term("phase", phase.name())
                        .names("services", waitingFor)
                        .count("done", phase.done())
                        .count("tasks", phase.all());
    }
}
