package teplo.gateway.design;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import teplo.contracts.binding.Binder;
import teplo.contracts.design.Design;
import teplo.contracts.event.Topics;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.gateway.job.Job;
import teplo.gateway.job.JobKind;
import teplo.gateway.job.Lane;
import teplo.gateway.job.Plan;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.store.Database;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.text.Text;

/** A design as a job: its plan is the {@link Pipeline}, and its input and its result are in its revision. */
@Singleton
public class DesignKind implements JobKind {
    /** Projects up to this size have their own lane, so that they never wait for a city. */
    private static final int SMALL_BUILDINGS = 200;

    private static final Lane SMALL = new Lane(Text.name(Topics.Lane.SMALL), false);
    private static final Lane LARGE = new Lane(Text.name(Topics.Lane.LARGE), true);

    private final Projects projects;

    private record DesignPlan(RevisionId revision, Lane lane, Pipeline pipeline) implements Plan {
        @Override
        public String phase() {
            return pipeline.phase();
        }

        @Override
        public List<Task> wave() {
            return pipeline.wave();
        }

        @Override
        public void accept(List<Object> answers) {
            pipeline.accept(answers);
        }

        @Override
        public Database.Work<?> result() {
            Design design = pipeline.design();
            return Projects.keeping(revision, design, pipeline.basis(design));
        }
    }

    @Inject
    public DesignKind(Projects projects) {
        this.projects = projects;
    }

    @Override
    public String name() {
        return "design";
    }

    @Override
    public int version() {
        return Stage.VERSION;
    }

    @Override
    public List<Lane> lanes() {
        return List.of(SMALL, LARGE);
    }

    @Override
    public List<String> phases() {
        return Pipeline.PHASES;
    }

    @Override
    public String meter() {
        return "teplo.projects";
    }

    @Override
    public Optional<Plan> plan(Job job) {
        return projects.source(job.revision()).map(tree -> plan(job.revision(), Binder.read(tree, Project.class)));
    }

    static Plan plan(RevisionId revision, Project project) {
        return new DesignPlan(
                revision, project.buildings().size() > SMALL_BUILDINGS ? LARGE : SMALL, new Pipeline(project));
    }
}
