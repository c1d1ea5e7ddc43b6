package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.documents.export.Download;
import teplo.text.Language;

/** The pseudo-language accents every letter that has a key or is a label, so two plain words in a row are English that has neither. */
class PseudoDocumentsTest {
    private static final Pattern ENGLISH =
            Pattern.compile("(?<![\\p{L}\\d.-])[A-Za-z][a-z]+ [a-z]{2,}(?![\\p{L}\\d-])");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/agro-town.yaml",
                "examples/hill-town.yaml",
                "examples/factory.yaml",
                "examples/one-building.yaml",
                "examples/existing-network/project.yaml",
                "libs/documents/src/test/resources/released/project.yaml"
            })
    void noEnglishSentenceIsLeftInTheReportOrTheWorkbook(String project) throws IOException {
        Design design = DirectRun.design(withoutNames(Document.parse(Files.readString(Path.of("../..", project))))
                .toString());
        assertThat(english(report(design, Language.ENGLISH)))
                .contains(design.assumptions().get(0));
        assertThat(english(report(design, Language.PSEUDO))).isEmpty();
        assertThat(english(workbook(design, Language.ENGLISH)))
                .contains(design.assumptions().get(0));
        assertThat(english(workbook(design, Language.PSEUDO))).isEmpty();
    }

    /** A user's own words are never translated. */
    static JsonNode withoutNames(JsonNode project) {
        project.findParents("fuel").forEach(source -> ((ObjectNode) source).remove("fuel"));
        project.findParents("name").forEach(named -> ((ObjectNode) named).put("name", "N"));
        project.findParents("description").forEach(described -> ((ObjectNode) described).remove("description"));
        project.forEach(PseudoDocumentsTest::withoutNames);
        return project;
    }

    static List<String> english(List<String> texts) {
        return texts.stream().filter(ENGLISH.asPredicate()).distinct().toList();
    }

    private static List<String> report(Design design, Language language) throws IOException {
        return textsOfReport(written(Download.REPORT_HTML, design, language).toString(StandardCharsets.UTF_8));
    }

    static List<String> textsOfReport(String html) {
        return List.of(html.substring(html.indexOf("<body>")).split("<[^>]*>"));
    }

    private static List<String> workbook(Design design, Language language) throws IOException {
        return textsOfWorkbook(written(Download.DESIGN_XLSX, design, language).toByteArray());
    }

    static List<String> textsOfWorkbook(byte[] file) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            for (Sheet sheet : book.getSheets().toList()) {
                texts.add(sheet.getName());
                sheet.read()
                        .forEach(row -> IntStream.range(0, row.getCellCount())
                                .mapToObj(row::getCellText)
                                .forEach(texts::add));
            }
        }
        return texts;
    }

    private static ByteArrayOutputStream written(Download download, Design design, Language language)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(design, Json::object, language, out);
        return out;
    }
}
