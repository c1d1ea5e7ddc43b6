package teplo.gateway.store;

import java.sql.SQLException;
import java.util.List;
import teplo.contracts.event.Event;

/** The tasks that a revision runs next, ready to be stored. Waves are numbered from 0. */
public record Wave(int number, String phase, List<Outgoing> tasks) {
    /** A task and where it goes. */
    public record Outgoing(String service, String topic, Event event) {}

    void insert(Database.Sql sql, RevisionId revision) throws SQLException {
        for (int i = 0; i < tasks.size(); i++) {
            Outgoing task = tasks.get(i);
            sql.update(
                    "INSERT INTO task (id, project, revision, wave, position, stage, service, topic, request) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    task.event.id(),
                    revision.project(),
                    revision.number(),
                    number,
                    i,
                    task.event.name(),
                    task.service,
                    task.topic,
                    task.event.body());
        }
    }
}
