package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.design.PseudoDocumentsTest.english;
import static teplo.design.PseudoDocumentsTest.textsOfReport;
import static teplo.design.PseudoDocumentsTest.textsOfWorkbook;
import static teplo.design.VariantsStudyTest.costs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.json.Document;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult;
import teplo.documents.export.StudyDownload;
import teplo.text.Language;
import teplo.text.Money;

class VariantDocumentsTest {
    private static final VariantsRequest REQUEST = VariantsStudyTest.request("""
            optional: [w3]
            variants:
              - {id: "<b>=1+1", economics: {heatPricePerMwh: 60}, sources: [{id: plant, fuelPricePerMwh: 33}]}
              - {id: thin, sources: [{id: plant, differentialKpa: 160}], network: {defaults: {nominalDiameterMm: 80}}}
              - {id: odd, network: {defaults: {nominalDiameterMm: 77}}}
              - {id: abroad, economics: {currency: UAH, exchangeRate: 45, prices: null}}
              - {id: same}
            """);

    private static Design design;
    private static VariantsResult result;

    @BeforeAll
    static void study() {
        JsonNode project = VariantsStudyTest.of(
                "long-main",
                "{name: N, economics: {heatPricePerMwh: 59}, network: {sizing: rules, seriesChoices: null}}");
        design = DirectRun.design(project.toString());
        result = DirectVariants.study(project, REQUEST);
    }

    private static ByteArrayOutputStream file(StudyDownload download, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(design, 1, REQUEST, result, language, out);
        return out;
    }

    private static String report(Language language) throws IOException {
        return file(StudyDownload.REPORT_HTML, language).toString(StandardCharsets.UTF_8);
    }

    @Test
    void theReportSaysWhichIsBestAndWhyAndWhatBecameOfTheOthers() throws IOException {
        assertThat(report(Language.ENGLISH))
                .contains(
                        "The best variant is &lt;b&gt;=1+1",
                        "It is ahead of base by "
                                + Money.figure(costs(result.variants().get(1)).npv()
                                        - costs(result.variants().get(0)).npv()),
                        "The design of thin has errors",
                        "could not design odd",
                        "abroad is costed in UAH",
                        "sources[plant].fuelPricePerMwh",
                        "Buildings left out",
                        "no estimate for a tender",
                        "A cooler regime is not charged")
                .doesNotContain("<b>", "variants-report.", "NaN", "Infinity");
    }

    @Test
    void theWorkbookHasTheFiguresUnrounded() throws IOException {
        List<String> cells =
                textsOfWorkbook(file(StudyDownload.STUDY_XLSX, Language.ENGLISH).toByteArray());
        List<Double> numbers = cells.stream()
                .filter(cell -> cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?"))
                .map(Double::valueOf)
                .toList();
        assertThat(cells).contains("<b>=1+1", "odd", "w3", "UAH").containsAll(result.assumptions());
        assertThat(result.variants())
                .filteredOn(variant -> variant.costs() != null)
                .allSatisfy(variant -> assertThat(numbers)
                        .contains(costs(variant).capital(), costs(variant).npv(), variant.differentialKpa()));
    }

    @Test
    void neitherFileKeepsAnyEnglish() throws IOException {
        assertThat(english(textsOfReport(report(Language.PSEUDO)))).isEmpty();
        assertThat(english(textsOfWorkbook(
                        file(StudyDownload.STUDY_XLSX, Language.PSEUDO).toByteArray())))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void eachVariantOfTheExampleIsDesignedWithNoError() throws IOException {
        VariantsResult example = DirectVariants.study(
                Document.parse(Files.readString(Path.of("../../examples/agro-town.yaml"))),
                VariantsStudyTest.request(Files.readString(Path.of("../../examples/variants/agro-town.yaml"))));
        assertThat(example.variants()).hasSize(4);
        assertThat(example.checks()).isEmpty();
    }
}
