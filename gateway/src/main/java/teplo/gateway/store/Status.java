package teplo.gateway.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Summary;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;
import teplo.documents.export.Download;
import teplo.gateway.pipeline.Pipeline;
import teplo.text.Text;

/**
 * Where a revision stands.
 *
 * @param status {@code queued}, {@code running}, {@code done} or {@code failed}
 * @param waitingFor the services whose answers are due
 * @param refused whether a failure is the input's fault
 * @param notices what the reader of the files ignored or decided
 * @param downloads the files beside the design
 */
public record Status(
        String id,
        int revision,
        int latestRevision,
        String name,
        String status,
        String message,
        List<Progress> stages,
        List<String> waitingFor,
        List<Problem> problems,
        boolean refused,
        List<String> notices,
        @Nullable Summary summary,
        List<String> downloads,
        String createdAt,
        @Nullable String finishedAt) {
    /** One stage: {@code pending}, {@code running}, {@code done} or {@code failed}, with its batches while it runs. */
    public record Progress(
            String name,
            String status,
            @Nullable Integer batchesDone,
            @Nullable Integer batches) {}

    static final String SELECT = """
SELECT r.project, r.number, p.latest, r.name, r.status, r.phase, r.problems, r.refused, r.notices, r.summary,
       r.created_at, r.finished_at, t.total, t.answered, t.services, t.unsent
FROM project p JOIN revision r ON r.project = p.id,
LATERAL (SELECT count(*) AS total, count(outcome) AS answered,
                string_agg(DISTINCT service, ' ') FILTER (WHERE outcome IS NULL) AS services,
                bool_and(sends = 0 AND r.status = 'queued') FILTER (WHERE outcome IS NULL) AS unsent
         FROM task WHERE project = r.project AND revision = r.number AND wave = r.wave) t
""";

    public RevisionId key() {
        return new RevisionId(id, revision);
    }

    public boolean finished() {
        return finishedAt != null;
    }

    static Status of(ResultSet row) throws SQLException {
        String status = row.getString("status");
        String phase = row.getString("phase");
        int current = status.equals("done") ? Pipeline.PHASES.size() : Pipeline.PHASES.indexOf(phase);
        boolean open = row.getTimestamp("finished_at") == null;
        List<Progress> stages = new ArrayList<>();
        for (String name : Pipeline.PHASES) {
            boolean running = open && stages.size() == current;
            stages.add(new Progress(
                    name,
                    stages.size() < current
                            ? "done"
                            : stages.size() > current ? "pending" : open ? "running" : "failed",
                    running ? row.getInt("answered") : null,
                    running ? row.getInt("total") : null));
        }
        List<String> waitingFor = row.getString("services") == null
                ? List.of()
                : List.of(row.getString("services").split(" ", -1));
        String message = !open
                ? status
                : waitingFor.isEmpty()
                        ? phase + ": putting the answers together"
                        : Text.fill(
                                "{}: waiting for {}{}, {} of {} done",
                                phase,
                                row.getBoolean("unsent") ? "Kafka to reach " : "",
                                String.join(" and ", waitingFor),
                                row.getInt("answered"),
                                row.getInt("total"));
        Summary summary = row.getString("summary") == null ? null : read(row.getString("summary"), Summary.class);
        return new Status(
                row.getString("project"),
                row.getInt("number"),
                row.getInt("latest"),
                row.getString("name"),
                status,
                message,
                stages,
                waitingFor,
                List.of(read(row.getString("problems"), Problem[].class)),
                row.getBoolean("refused"),
                List.of(read(row.getString("notices"), String[].class)),
                summary,
                Arrays.stream(Download.values())
                        .filter(file -> summary != null && file.offered(summary))
                        .map(Download::fileName)
                        .toList(),
                row.getTimestamp("created_at").toInstant().toString(),
                open ? null : row.getTimestamp("finished_at").toInstant().toString());
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return Json.TEXT.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
