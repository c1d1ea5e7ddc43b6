package teplo.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyResult;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.pipeline.StudyPipeline;

/** A project that {@link DirectRun} has designed, and its studies, which run by the same stages as in the product. */
public final class DirectStudy {
    private final Project project;
    private final Design design;
    private final @Nullable StudyBasis basis;

    private DirectStudy(Project project, Design design, @Nullable StudyBasis basis) {
        this.project = project;
        this.design = design;
        this.basis = basis;
    }

    public static DirectStudy of(Project project) {
        Pipeline pipeline = DirectRun.finished(project, (wave, seconds) -> {});
        Design design = pipeline.design();
        return new DirectStudy(project, design, pipeline.basis(design).orElse(null));
    }

    /** Designs a project in YAML or JSON. */
    public static DirectStudy of(String text) {
        return of(DirectRun.read(text.getBytes(StandardCharsets.UTF_8)).project());
    }

    /** A design that an earlier version has stored. */
    public static DirectStudy stored(Project project, Design design) {
        return new DirectStudy(project, design, null);
    }

    public Design design() {
        return design;
    }

    /** As it was kept, or as a study rebuilds it. */
    public StudyBasis basis() {
        if (basis != null) {
            return basis;
        }
        StudyPipeline pipeline = new StudyPipeline(project, design, Question.read(Document.parse("kind: state")));
        pipeline.accept(DirectRun.answers(pipeline.wave()));
        return Packing.unpack(((StudyStage.Study) pipeline.wave().get(0).request()).basis(), StudyBasis.class);
    }

    /** The result of a request in YAML or JSON. */
    public <R extends StudyResult> R study(String request, Class<R> type) {
        return Packing.unpack(Json.TEXT, packed(Document.parse(request)), type);
    }

    /** The result as the gateway gives it. */
    public JsonNode study(JsonNode request) {
        return Packing.unpack(Json.TEXT, packed(request), JsonNode.class);
    }

    private byte[] packed(JsonNode request) {
        Question question = Question.read(request);
        StudyPipeline pipeline = basis == null
                ? new StudyPipeline(project, design, question)
                : new StudyPipeline(Packing.pack(basis), question);
        while (!pipeline.wave().isEmpty()) {
            pipeline.accept(DirectRun.answers(pipeline.wave()));
        }
        return pipeline.finished().result();
    }
}
