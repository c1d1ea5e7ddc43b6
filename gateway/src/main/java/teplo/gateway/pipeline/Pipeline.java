package teplo.gateway.pipeline;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.Worked;
import teplo.contracts.project.Project;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.Task;

/**
 * Leads one project through the stages, a wave of independent tasks at a time. It does no input or output and is
 * deterministic, so replaying the stored answers restores it after a restart.
 */
public final class Pipeline {
    /** The phases that users see, in order. The last two repeat until substations and network agree, and for each design that least-cost sizing compares. */
    public static final List<String> PHASES = List.of("demand", "substations", "network", "plant");

    private final @Nullable LeastCostSearch search;
    private DesignRun run;

    public Pipeline(Project project) {
        run = new DesignRun(project);
        search = project.leastCost() ? new LeastCostSearch(project) : null;
    }

    public String phase() {
        return run.phase();
    }

    /** The tasks to run next, in any order and at once; none when the design is ready. */
    public List<Task> wave() {
        return run.wave();
    }

    /** Takes the answers to {@link #wave()}, in its order. */
    public void accept(List<Object> answers) {
        run.accept(answers);
        if (search != null) {
            run = search.after(run);
        }
    }

    /** The design, once no task is left. */
    public Design design() {
        return run.design();
    }

    /** What studies take from its {@link #design}; empty with no network. */
    public Optional<StudyBasis> basis(Design design) {
        return run.basis(design);
    }

    /** The tasks that work one building of a finished design out again, with steps. */
    public static List<Task> explain(Project project, Design design, String buildingId) {
        return Explanation.tasks(project, design, buildingId);
    }

    /** The steps in the answers to {@link #explain}. */
    public static List<Worked> explained(List<Object> answers) {
        return Explanation.steps(answers);
    }
}
