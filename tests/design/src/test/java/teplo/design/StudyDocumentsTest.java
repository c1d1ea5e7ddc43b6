package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.design.PseudoDocumentsTest.english;
import static teplo.design.PseudoDocumentsTest.textsOfReport;
import static teplo.design.PseudoDocumentsTest.textsOfWorkbook;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyResult;
import teplo.documents.export.StudyDownload;
import teplo.text.Language;

/** The files of real studies, on the example that has pumps, valves and meters. */
class StudyDocumentsTest {
    /** These have wordings of their own, or are the request's. */
    private static final Set<String> NOT_FIGURES = Set.of("checks", "assumptionTexts", "durationS");

    private static DirectStudy example;

    @BeforeAll
    static void design() throws IOException {
        JsonNode project = Document.parse(Files.readString(Path.of("../../examples/existing-network/project.yaml")));
        example = DirectStudy.of(PseudoDocumentsTest.withoutNames(project).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: state, outdoorC: -10, buildings: fixed, stopped: [hill-booster, wood-plant], closedPipes: [to-depot]}",
                "{kind: state, buildings: measured, groundC: 2, sources: [{id: boiler-house, supplyC: 90, pumpCount: 1}]}",
                "{kind: state, outdoorC: 20}",
                "{kind: year, hours: {outdoorC: [-30, -5, 20], hotWaterFactor: [1, 2, 1]}}",
                "{kind: outages, rationed: true, emergencyPercent: 60}",
                "{kind: outages, closedPipes: [to-depot]}",
                "{kind: capacity, maxVelocityMS: 1.5, closedPipes: [to-depot]}",
                "{kind: surge, durationS: 3, rundownS: 0.1, trip: [boiler-house, hill-booster]}"
            })
    void theWorkbookHasEveryFigureAndNeitherFileKeepsAnyEnglish(String request) throws Exception {
        Question question = Question.read(Document.parse(request));
        StudyResult result = example.study(request, question.kind().result());

        List<String> cells = textsOfWorkbook(file(StudyDownload.STUDY_XLSX, question, result, Language.ENGLISH));
        Set<Double> stored = cells.stream()
                .filter(cell -> cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?"))
                .map(cell -> Math.abs(Double.parseDouble(cell)))
                .collect(Collectors.toSet());
        assertThat(figures(Json.TEXT.valueToTree(result))).isNotEmpty().allMatch(stored::contains);
        assertThat(cells).containsAll(result.assumptions());
        assertThat(english(textsOfWorkbook(file(StudyDownload.STUDY_XLSX, question, result, Language.PSEUDO))))
                .isEmpty();

        byte[] report = file(StudyDownload.REPORT_HTML, question, result, Language.PSEUDO);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(report))
                        .getElementsByTagName("svg")
                        .getLength())
                .isPositive();
        String html = new String(report, StandardCharsets.UTF_8);
        assertThat(html).doesNotContain("study-report.", "NaN", "Infinity");
        assertThat(english(textsOfReport(html))).isEmpty();
    }

    /** With no sign, as a workbook gives speeds with none. */
    private static Stream<Double> figures(JsonNode part) {
        if (part.isObject()) {
            return part.propertyStream()
                    .filter(field -> !NOT_FIGURES.contains(field.getKey()))
                    .flatMap(field -> figures(field.getValue()));
        }
        return part.isNumber()
                ? Stream.of(Math.abs(part.asDouble()))
                : part.valueStream().flatMap(StudyDocumentsTest::figures);
    }

    private static byte[] file(StudyDownload download, Question question, StudyResult result, Language language)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(example.design(), 1, question.request(), result, language, out);
        return out.toByteArray();
    }
}
