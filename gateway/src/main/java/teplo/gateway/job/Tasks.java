package teplo.gateway.job;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.event.Event;
import teplo.contracts.event.Topics;
import teplo.gateway.store.Database;

/** The outbox and the answers. The first answer to a task wins. */
@Singleton
public class Tasks {
    private final Database database;

    /** A task and where it goes. */
    record Outgoing(String topic, Event event) {}

    @Inject
    Tasks(Database database) {
        this.database = database;
    }

    /**
     * Takes a few tasks that are due, and puts them off for a moment so that no other gateway takes them too. It takes
     * none of another version than the kind's, as they would go out under this one's name.
     */
    List<Outgoing> claimDue(Lane lane, List<JobKind> kinds) {
        return database.transaction(sql -> {
            sql.update("SET LOCAL synchronous_commit = off");
            return sql.query(
                    """
WITH due AS MATERIALIZED (
    SELECT t.id, j.project FROM task t JOIN job j ON j.id = t.job
    WHERE t.outcome IS NULL AND t.due_at <= clock_timestamp() AND j.finished_at IS NULL AND j.lane = ?
        AND (j.kind, j.version) IN (SELECT * FROM unnest(?::text[], ?::integer[]))
    ORDER BY t.due_at LIMIT 16 FOR UPDATE OF t SKIP LOCKED)
UPDATE task SET due_at = clock_timestamp() + interval '5 seconds' FROM due WHERE task.id = due.id
RETURNING service, task.id, stage, project, request
""",
                    row -> new Outgoing(
                            Topics.ofTask(row.getString(1), lane.name()),
                            new Event(
                                    Event.Kind.STAGE,
                                    row.getString(2),
                                    row.getString(3),
                                    row.getString(4),
                                    0,
                                    row.getBytes(5))),
                    lane.name(),
                    kinds.stream().map(JobKind::name).toArray(String[]::new),
                    kinds.stream().mapToInt(JobKind::version).toArray());
        });
    }

    /** A task that the broker has is sent again only if no answer comes, after twice as long each time. */
    void sent(List<String> ids, Duration patience) {
        database.transaction(sql -> {
            sql.update("SET LOCAL synchronous_commit = off");
            for (String id : ids) {
                sql.update(
                        "UPDATE task SET due_at = clock_timestamp() + ? * power(2, least(sends, 5)) * interval '1 second', sends = sends + 1 WHERE id IN (SELECT id FROM task WHERE id = ? FOR UPDATE SKIP LOCKED)",
                        patience.toSeconds(),
                        id);
            }
            return ids.size();
        });
    }

    /** Notes that a process has taken a task up, and says how many have without answering. */
    int started(Event event) {
        return database.transaction(sql -> {
            sql.update("SET LOCAL synchronous_commit = off");
            sql.update(
                    "UPDATE job SET status = 'running' WHERE status = 'queued' AND id = (SELECT job FROM task WHERE id = ?)",
                    event.id());
            return sql
                    .query(
                            "UPDATE task SET started_by = array_append(array_remove(started_by, ?), ?) WHERE id = ? AND outcome IS NULL RETURNING cardinality(started_by)",
                            row -> row.getInt(1),
                            event.name(),
                            event.name(),
                            event.id())
                    .stream()
                    .findFirst()
                    .orElse(0);
        });
    }

    /** Stores the first answer to a task, and gives the id of its job; empty if this was not the first. */
    Optional<String> answer(Event event) {
        return database
                .query(
                        "UPDATE task SET outcome = ?, answer = ?, request = NULL, answered_at = clock_timestamp() WHERE id = ? AND outcome IS NULL RETURNING job",
                        row -> row.getString(1),
                        event.kind().name(),
                        event.body(),
                        event.id())
                .stream()
                .findFirst();
    }

    /** The ids of the open tasks of one job or, with none named, of all the project's. */
    List<String> unanswered(String project, @Nullable String job) {
        return database.query(
                "SELECT t.id FROM task t JOIN job j ON j.id = t.job WHERE j.project = ? AND j.id = coalesce(?::text, j.id) AND t.outcome IS NULL",
                row -> row.getString(1),
                project,
                job);
    }

    /** The answers to the job's wave, in its order; none if the job has ended or started again since it was read. */
    List<Event> answers(Job job) {
        return database.query(
                """
SELECT outcome, t.id, stage, answer FROM task t JOIN job j ON j.id = t.job
WHERE j.id = ? AND j.version = ? AND t.wave = ? AND outcome IS NOT NULL ORDER BY position
""",
                row -> new Event(
                        Event.Kind.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        job.revision().project(),
                        0,
                        row.getBytes(4)),
                job.id(),
                job.version(),
                job.wave());
    }
}
