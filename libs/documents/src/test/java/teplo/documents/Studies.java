package teplo.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.Question;
import teplo.documents.export.StudyDownload;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/** Studies of {@link Samples#released}, with the results that are written out in {@code studies.yaml}, as they are or changed. */
public final class Studies {
    private static final Design DESIGN = Samples.released();

    private Studies() {}

    public static Study of(String request) {
        return of(request, result -> {});
    }

    public static Study of(String request, Consumer<ObjectNode> change) {
        return of(DESIGN, request, change);
    }

    public static Study of(Design design, String request, Consumer<ObjectNode> change) {
        Question question = Question.read(Document.parse(request));
        String kind = Text.name(question.kind());
        try (InputStream in = Studies.class.getResourceAsStream("/studies.yaml")) {
            ObjectNode result = (ObjectNode) Document.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .get(kind);
            result.put("kind", kind).putArray("checks");
            result.putArray("assumptions").add("The ground is at 5 °C.");
            result.set("assumptionTexts", Json.TEXT.valueToTree(List.of(Message.verbatim("The ground is at 5 °C."))));
            change.accept(result);
            return new Study(
                    design,
                    3,
                    question.request(),
                    Json.TEXT.treeToValue(result, question.kind().result()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds an error at a building. */
    public static void fail(ObjectNode result, String rule, String building) {
        Findings found = new Findings.Builder()
                .fail(
                        Findings.Rule.error(rule, Message.verbatim("Mend it.")),
                        ElementKind.BUILDING,
                        building,
                        1,
                        Message.verbatim("It fails."))
                .build();
        result.withArray("checks")
                .add(Json.TEXT.<ObjectNode>valueToTree(found.failed().get(0).check()));
    }

    /** Replaces a list of the result by one in YAML. */
    public static void set(ObjectNode result, String field, String list) {
        result.set(field, Document.parse("{list: " + list + "}").get("list"));
    }

    public static byte[] file(StudyDownload download, Study study) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(study.design(), study.revision(), study.request(), study.result(), Language.ENGLISH, out);
        return out.toByteArray();
    }

    /** With plain spaces for those that do not break. */
    public static String html(Study study) throws IOException {
        return new String(file(StudyDownload.REPORT_HTML, study), StandardCharsets.UTF_8).replace('\u00A0', ' ');
    }
}
