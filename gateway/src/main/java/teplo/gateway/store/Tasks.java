package teplo.gateway.store;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import teplo.contracts.design.Design;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;

/** The outbox and the answers. Every change is conditional, so the first answer and the first ending win. */
@Singleton
public class Tasks {
    private static final String OPEN_WAVE = " WHERE project = ? AND number = ? AND wave = ? AND finished_at IS NULL";
    private static final String ANSWERED =
            "SELECT project, number, wave, buildings FROM revision r WHERE finished_at IS NULL AND NOT EXISTS (SELECT FROM task t WHERE t.project = r.project AND t.revision = r.number AND ";

    private final Database database;

    /** A revision whose present wave is wholly answered. */
    public record Ready(RevisionId id, int wave, int buildings) {}

    @Inject
    Tasks(Database database) {
        this.database = database;
    }

    /** Takes a few tasks that are due, and puts them off for a moment so that no other gateway takes them too. */
    public List<Wave.Outgoing> claimDue(boolean large) {
        return database.transaction(sql -> {
            sql.update("SET LOCAL synchronous_commit = off");
            return sql.query(
                    """
UPDATE task SET due_at = clock_timestamp() + interval '5 seconds' WHERE id IN (
    SELECT id FROM task WHERE outcome IS NULL AND due_at <= clock_timestamp() AND (topic LIKE '%.large') = ?
    ORDER BY due_at LIMIT 16 FOR UPDATE SKIP LOCKED)
RETURNING id, stage, project, service, topic, request
""",
                    row -> new Wave.Outgoing(
                            row.getString(4),
                            row.getString(5),
                            new Event(
                                    Event.Kind.STAGE,
                                    row.getString(1),
                                    row.getString(2),
                                    row.getString(3),
                                    0,
                                    row.getBytes(6))),
                    large);
        });
    }

    /** A task that the broker has is sent again only if no answer comes, after twice as long each time. */
    public void sent(List<String> ids, Duration patience) {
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
    public int started(Event event) {
        return database.transaction(sql -> {
            sql.update("SET LOCAL synchronous_commit = off");
            sql.update(
                    "UPDATE revision SET status = 'running' WHERE status = 'queued' AND (project, number) IN (SELECT project, revision FROM task WHERE id = ?)",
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

    /** Stores the first answer to a task; says whether this was it. */
    public boolean answer(Event event) {
        return database.update(
                        "UPDATE task SET outcome = ?, answer = ?, request = NULL, answered_at = clock_timestamp() WHERE id = ? AND outcome IS NULL",
                        event.kind().name(),
                        event.body(),
                        event.id())
                > 0;
    }

    public List<Ready> ready(String project) {
        return database.query(ANSWERED + "outcome IS NULL) AND project = ?", Tasks::ready, project);
    }

    /** Revisions that have stood answered for a while, as when the gateway that had them died. */
    public List<Ready> neglected() {
        return database.query(
                ANSWERED
                        + "(outcome IS NULL OR answered_at > clock_timestamp() - (2 + r.buildings / 2000) * interval '1 second')) ORDER BY created_at",
                Tasks::ready);
    }

    private static Ready ready(ResultSet row) throws SQLException {
        return new Ready(new RevisionId(row.getString(1), row.getInt(2)), row.getInt(3), row.getInt(4));
    }

    /** In the order of the wave; none if the revision has ended. */
    public List<Event> answers(RevisionId id, int wave) {
        return database.query(
                "SELECT outcome, id, stage, answer FROM task WHERE project = ? AND revision = ? AND wave = ? ORDER BY position",
                row -> new Event(
                        Event.Kind.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        id.project(),
                        0,
                        row.getBytes(4)),
                id.project(),
                id.number(),
                wave);
    }

    public boolean proceed(Ready from, Wave next) {
        return database.transaction(sql -> {
            boolean first = sql.update(
                            "UPDATE revision SET wave = ?, phase = ?, status = 'running'" + OPEN_WAVE,
                            next.number(),
                            next.phase(),
                            from.id.project(),
                            from.id.number(),
                            from.wave)
                    > 0;
            if (first) {
                next.insert(sql, from.id);
            }
            return first;
        });
    }

    public boolean finish(Ready from, Design design) {
        return end(
                from,
                "status = 'done', design = ?, summary = ?",
                Packing.pack(Json.TEXT, design),
                Json.TEXT.valueToTree(design.summary()).toString());
    }

    public boolean fail(Ready from, List<Problem> problems, boolean refused) {
        return end(
                from,
                "status = 'failed', problems = ?, refused = ?",
                Json.TEXT.valueToTree(problems).toString(),
                refused);
    }

    private boolean end(Ready from, String fields, Object first, Object second) {
        return database.transaction(sql -> {
            boolean ended = sql.update(
                            "UPDATE revision SET finished_at = clock_timestamp(), " + fields + OPEN_WAVE,
                            first,
                            second,
                            from.id.project(),
                            from.id.number(),
                            from.wave)
                    > 0;
            if (ended) {
                sql.update("DELETE FROM task WHERE project = ? AND revision = ?", from.id.project(), from.id.number());
            }
            return ended;
        });
    }
}
