package teplo.gateway.study;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import teplo.contracts.binding.Binder;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.event.Topics;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.stage.Task;
import teplo.contracts.study.Question;
import teplo.contracts.study.VariantsRequest;
import teplo.gateway.job.Job;
import teplo.gateway.job.JobKind;
import teplo.gateway.job.Jobs;
import teplo.gateway.job.Lane;
import teplo.gateway.job.Phase;
import teplo.gateway.job.Plan;
import teplo.gateway.pipeline.StudyPipeline;
import teplo.gateway.store.Database;
import teplo.gateway.store.Designs;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.gateway.variants.VariantRules;
import teplo.gateway.variants.VariantsPipeline;
import teplo.text.Text;

/** A study as a job: its plan is the {@link StudyPipeline} or the {@link VariantsPipeline}, and its request and its result are kept with the job. */
@Singleton
public class StudyJobs implements JobKind {
    private static final Lane LANE = new Lane(Text.name(Topics.Lane.STUDIES), false);

    private final Projects projects;
    private final Designs designs;
    private final Jobs jobs;

    private record StudyPlan(String id, StudyPipeline pipeline) implements Plan {
        @Override
        public Lane lane() {
            return LANE;
        }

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
            return keeping(id, pipeline.finished());
        }
    }

    private record VariantsPlan(String id, VariantsPipeline pipeline) implements Plan {
        @Override
        public Lane lane() {
            return LANE;
        }

        @Override
        public String phase() {
            return new Phase("cases", pipeline.variantsDone(), pipeline.variantCount()).counted();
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
        public boolean takesRefusals() {
            return true;
        }

        @Override
        public Database.Work<?> result() {
            return keeping(id, pipeline.finished());
        }
    }

    private static Database.Work<?> keeping(String id, StudyStage.Finished end) {
        return sql -> {
            Jobs.keeping(id, end.result()).in(sql);
            return sql.update(
                    "UPDATE study SET errors = ?, warnings = ? WHERE id = ?", end.errors(), end.warnings(), id);
        };
    }

    @Inject
    public StudyJobs(Projects projects, Designs designs, Jobs jobs) {
        this.projects = projects;
        this.designs = designs;
        this.jobs = jobs;
    }

    @Override
    public String name() {
        return "study";
    }

    @Override
    public int version() {
        return Stage.VERSION;
    }

    @Override
    public List<Lane> lanes() {
        return List.of(LANE);
    }

    @Override
    public List<String> phases() {
        return StudyPipeline.PHASES;
    }

    @Override
    public String meter() {
        return "teplo.studies";
    }

    @Override
    public Optional<Plan> plan(Job job) {
        return jobs.input(job.id())
                .flatMap(input -> plan(job.id(), job.revision(), Question.read(Projects.tree(input))));
    }

    /** The plan of a study that is just asked for. It refuses what it can before any task is sent. */
    Optional<Plan> checkedPlan(String id, RevisionId revision, Question question, List<CatalogueInfo> announced) {
        if (question.request() instanceof VariantsRequest request) {
            return projects.source(revision).map(project -> {
                VariantRules.check(project, request, announced);
                return new VariantsPlan(id, new VariantsPipeline(project, request));
            });
        }
        return plan(id, revision, question);
    }

    /** Empty if the revision has no design. Only variants can do without a network. */
    private Optional<Plan> plan(String id, RevisionId revision, Question question) {
        if (question.request() instanceof VariantsRequest request) {
            return projects.source(revision)
                    .map(project -> new VariantsPlan(id, new VariantsPipeline(project, request)));
        }
        return projects.basis(revision)
                .map(basis -> new StudyPipeline(basis, question))
                .or(() -> rebuilding(revision, question))
                .map(pipeline -> new StudyPlan(id, pipeline));
    }

    private Optional<StudyPipeline> rebuilding(RevisionId revision, Question question) {
        return designs.of(revision)
                .flatMap(design -> projects.source(revision)
                        .map(tree -> new StudyPipeline(Binder.read(tree, Project.class), design, question)));
    }
}
