package teplo.gateway.variants;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Binder;
import teplo.contracts.design.Design;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Project;
import teplo.contracts.stage.ChoiceStage;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.Task;
import teplo.gateway.pipeline.Pipeline;

/**
 * Designs one variant, and chooses its optional buildings: first with all of them, then without those that do not pay for
 * as long as there are any, and then, if they are few, with each one switched in turn. It holds one design at a time.
 */
final class Search {
    static final int MOST_SWITCHED = 12;
    static final int MOST_DESIGNS = 60;
    private static final int USUAL_ROUNDS = 3;

    private final Variant variant;
    private final List<String> optional;
    private final Set<Set<String>> tried = new HashSet<>();
    private Step step = Step.END;
    private @Nullable Outcome best;
    private List<Problem> refusal = List.of();
    private int refusedChoices;
    private boolean cutShort;
    private boolean switching;
    private int switches;
    /** Since the last that helped. */
    private int idleSwitches;

    /** Tasks, and what takes their answers. */
    private record Step(List<Task> tasks, Consumer<List<Object>> next) {
        static final Step END = new Step(List.of(), answers -> {});
    }

    /** Takes the optional buildings in the project's order. */
    Search(Variant variant, List<String> optional) {
        this.variant = variant;
        this.optional = optional;
    }

    /** How many designs a variant usually takes. */
    static int expectedDesigns(int optional) {
        return optional == 0 ? 1 : USUAL_ROUNDS + (optional <= MOST_SWITCHED ? optional : 0);
    }

    void start() {
        design(Set.of());
    }

    /** None before its start and after its end. */
    List<Task> wave() {
        return step.tasks;
    }

    /** Takes the answers to {@link #wave()}; that of a task that was refused is a {@link Refusal}. */
    void accept(List<Object> answers) {
        Step taken = step;
        step = Step.END;
        List<Problem> problems = answers.stream()
                .filter(Refusal.class::isInstance)
                .flatMap(answer -> ((Refusal) answer).problems().stream())
                .distinct()
                .toList();
        if (problems.isEmpty()) {
            attempt(() -> taken.next.accept(answers));
        } else {
            refused(problems);
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (Refusal refused) {
            refused(refused.problems());
        }
    }

    private void refused(List<Problem> problems) {
        if (best == null) {
            refusal = problems;
        } else {
            refusedChoices++;
            switchNext();
        }
    }

    private void design(Set<String> leftOut) {
        if (tried.size() == MOST_DESIGNS) {
            cutShort = true;
            return;
        }
        tried.add(leftOut);
        attempt(() -> {
            Project project = Binder.read(Trimmed.without(variant.tree(), leftOut), Project.class);
            follow(leftOut, project, new Pipeline(project));
        });
    }

    private void follow(Set<String> leftOut, Project project, Pipeline pipeline) {
        List<Task> tasks = pipeline.wave();
        if (tasks.isEmpty()) {
            designed(leftOut, project, pipeline);
            return;
        }
        step = new Step(tasks, answers -> {
            pipeline.accept(answers);
            follow(leftOut, project, pipeline);
        });
    }

    private void designed(Set<String> leftOut, Project project, Pipeline pipeline) {
        Design design = pipeline.design();
        Outcome outcome = Outcome.of(leftOut, design);
        if (best == null || outcome.beats(best)) {
            best = outcome;
            idleSwitches = 0;
        }
        if (switching || leftOut.size() == optional.size() || design.buildings().size() == 1) {
            switchNext();
            return;
        }
        ChoiceStage.Request request =
                choice(project, design, pipeline.basis(design).orElse(null));
        step = new Step(
                List.of(new Task(ChoiceStage.STAGE, request)),
                answers -> shrink(leftOut, ((ChoiceStage.Answer) answers.get(0)).leftOut()));
    }

    private ChoiceStage.Request choice(Project project, Design design, @Nullable StudyBasis basis) {
        Set<String> free = Set.copyOf(optional);
        return new ChoiceStage.Request(
                design.site(),
                project.catalogues(),
                requireNonNull(project.economics()),
                requireNonNull(design.costs()),
                requireNonNull(design.season().annual()),
                design.buildings().stream()
                        .map(one -> new ChoiceStage.Customer(
                                one.id(),
                                free.contains(one.id()),
                                one.indoorC(),
                                one.heatingKw(),
                                one.ventilationKw(),
                                one.hotWaterKw(),
                                one.flowKgS()))
                        .toList(),
                basis == null ? null : basis.network(),
                design.pipes().stream()
                        .map(pipe -> new ChoiceStage.Laid(
                                pipe.pipeSeries(),
                                pipe.role(),
                                pipe.supply().flowKgS(),
                                requireNonNull(pipe.capital()),
                                requireNonNull(pipe.lossMwh())))
                        .toList(),
                design.sources().stream().map(SourceDesign::flowKgS).toList());
    }

    private void shrink(Set<String> leftOut, List<String> more) {
        if (more.isEmpty()) {
            switchNext();
        } else {
            Set<String> fewer = new HashSet<>(leftOut);
            fewer.addAll(more);
            design(fewer);
        }
    }

    /** A choice that has been tried cannot beat the best, so it is passed over. */
    private void switchNext() {
        switching = true;
        while (optional.size() <= MOST_SWITCHED && idleSwitches++ < optional.size()) {
            Set<String> leftOut = new HashSet<>(requireNonNull(best).leftOut());
            String building = optional.get(switches++ % optional.size());
            if (!leftOut.remove(building)) {
                leftOut.add(building);
            }
            if (leftOut.size() < variant.tree().get("buildings").size() && !tried.contains(leftOut)) {
                design(leftOut);
                return;
            }
        }
    }

    Variant variant() {
        return variant;
    }

    /** Absent if the variant cannot be designed, for the reasons in {@link #refusal}. */
    @Nullable
    Outcome best() {
        return best;
    }

    List<Problem> refusal() {
        return refusal;
    }

    /** How many choices of buildings could not be designed. */
    int refusedChoices() {
        return refusedChoices;
    }

    /** Whether it stopped at {@link #MOST_DESIGNS}. */
    boolean cutShort() {
        return cutShort;
    }
}
