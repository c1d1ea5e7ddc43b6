package teplo.gateway.job;

import java.sql.SQLException;
import java.util.List;
import teplo.contracts.event.Packing;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.gateway.store.Database;

/** The tasks that a plan runs next, packed and ready to be stored. */
record Wave(String phase, List<Stage<?, ?>> stages, List<byte[]> requests) {
    static Wave of(Plan plan) {
        List<Task> tasks = plan.wave();
        return new Wave(
                plan.phase(),
                stages(tasks),
                (plan.lane().heavy() ? tasks.parallelStream() : tasks.stream())
                        .map(task -> Packing.pack(task.request()))
                        .toList());
    }

    static List<Stage<?, ?>> stages(List<Task> tasks) {
        return tasks.stream().<Stage<?, ?>>map(Task::stage).toList();
    }

    /** A task's id holds the version, so that an answer from before a restart finds no task. */
    void insert(Database.Sql sql, Job job) throws SQLException {
        for (int i = 0; i < stages.size(); i++) {
            sql.update(
                    "INSERT INTO task (id, job, wave, position, stage, service, request) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    job.id() + "/v" + job.version() + "/" + job.wave() + "/" + i,
                    job.id(),
                    job.wave(),
                    i,
                    stages.get(i).name(),
                    stages.get(i).service(),
                    requests.get(i));
        }
    }
}
