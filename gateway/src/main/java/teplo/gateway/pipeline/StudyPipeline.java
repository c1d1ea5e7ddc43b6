package teplo.gateway.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Project;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.stage.Task;
import teplo.contracts.study.Question;
import teplo.text.Message;

/** Leads one study through its stages. Like the {@link Pipeline}, it is deterministic and does no input or output. */
public final class StudyPipeline {
    /** The phases that users see, in order. */
    public static final List<String> PHASES = List.of("basis", "cases", "result");

    private final Question question;
    private Step step;
    private StudyStage.@Nullable Finished finished;

    /** A wave, and what follows from its answers. */
    private record Step(int phase, List<Task> tasks, Function<List<Object>, Step> next) {}

    /** A study on the packed basis that was kept with a design. */
    public StudyPipeline(byte[] basis, Question question) {
        this.question = question;
        step = opening(basis, List.of());
    }

    /** A study of a design that has no basis of this version, which a first wave therefore rebuilds. */
    public StudyPipeline(Project project, Design design, Question question) {
        if (project.network() == null) {
            throw Refusal.of("network", Message.of("studies.no-network"));
        }
        this.question = question;
        step = new Step(
                0,
                Bases.consumerTasks(project, design),
                answers -> opening(
                        Packing.pack(Bases.rebuilt(project, design, answers)),
                        List.of(Message.of("studies.basis-rebuilt"))));
    }

    private Step opening(byte[] basis, List<Message> notes) {
        StudyStage.Study study = new StudyStage.Study(basis, question.kind(), Packing.pack(question.request()), notes);
        return new Step(1, List.of(new Task(StudyStage.OPEN, study)), answers -> {
            StudyStage.Opened opened = (StudyStage.Opened) answers.get(0);
            return opened.finished() == null
                    ? parts(study, Objects.requireNonNull(opened.opening()), opened.partCount())
                    : done(opened.finished());
        });
    }

    private Step parts(StudyStage.Study study, byte[] opening, int count) {
        List<Task> tasks = IntStream.range(0, count)
                .mapToObj(index -> new Task(StudyStage.PART, new StudyStage.Part(study, opening, index)))
                .toList();
        return new Step(
                1,
                tasks,
                answers -> closing(new StudyStage.Closing(
                        study,
                        opening,
                        answers.stream().map(StudyStage.Found.class::cast).toList())));
    }

    private Step closing(StudyStage.Closing closing) {
        return new Step(
                2, List.of(new Task(StudyStage.CLOSE, closing)), answers -> done((StudyStage.Finished) answers.get(0)));
    }

    private Step done(StudyStage.Finished end) {
        finished = end;
        return new Step(2, List.of(), answers -> {
            throw new IllegalStateException("no task is open");
        });
    }

    public String phase() {
        return PHASES.get(step.phase);
    }

    /** The tasks to run next, in any order and at once; none when the result is ready. */
    public List<Task> wave() {
        return step.tasks;
    }

    /** Takes the answers to {@link #wave()}, in its order. */
    public void accept(List<Object> answers) {
        step = step.next.apply(answers);
    }

    /** The result, once no task is left. */
    public StudyStage.Finished finished() {
        return Objects.requireNonNull(finished);
    }
}
