package teplo.documents.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.documents.Samples;
import teplo.documents.Studies;
import teplo.documents.export.StudyDownload;
import teplo.documents.study.Study;

class StudyReportTest {
    private static Study withSource(String id) {
        Design design = Samples.changed(
                stored -> stored.put("name", id).withObject("/sources/0").put("id", id));
        return Studies.of(
                design,
                "{kind: state, stopped: ['" + id + "'], sources: [{id: '" + id + "', supplyC: 90}]}",
                result -> result.withObject("/sources/0").put("id", id));
    }

    @Test
    void itRunsFromTheAnswerToTheAssumptions() throws IOException {
        Study study = Studies.of(
                "{kind: state, outdoorC: -5.25, buildings: fixed, closedPipes: [p2], sources: [{id: plant, differentialKpa: 312.5}]}",
                result -> Studies.fail(result, "underheated", "valley"));
        assertThat(Studies.html(study))
                .containsSubsequence(
                        "<h1>Hill and valley</h1>",
                        "class=\"verdict error\"",
                        "<th>Network loss</th><td>40 kW</td>",
                        "<th>Revision</th><td>3</td>",
                        "<th>Outdoor temperature</th><td>-5.25 °C</td>",
                        "<th>Buildings</th><td>fixed",
                        "<th>Pipes closed</th><td>p2</td>",
                        "<th>Differential of plant</th><td>312.5 kPa</td>",
                        "<svg",
                        "It fails.",
                        "Mend it.",
                        "id=\"tables\"",
                        ">valley<",
                        ">-3.2<",
                        ">slope<",
                        "<li>The ground is at 5 °C.</li>");
    }

    @Test
    void coldRoomsThatFailNoCheckDoNotLookLikeASoundDesign() throws IOException {
        assertThat(Studies.html(Studies.of("{kind: state}"))).contains("class=\"verdict neutral\"");
    }

    @Test
    void aLongTableKeepsItsFirstTwentyAndCountsTheRest() throws IOException {
        Study study = Studies.of("{kind: year}", result -> {
            ArrayNode buildings = result.putArray("buildings");
            IntStream.range(0, 23)
                    .forEach(i -> buildings.addObject().put("id", "b" + i).put("heatMwh", i));
        });
        assertThat(Studies.html(study))
                .containsSubsequence("the 20 with the most heat", "has 3 more.", ">b22<", ">b3<")
                .doesNotContain(">b2<");
    }

    @Test
    void theWarningOfBoilingStandsOverTheEnvelopesAndTheWorstPipeComesFirst() throws IOException {
        String html = Studies.html(Studies.of("{kind: surge}"));
        assertThat(html.substring(html.indexOf("id=\"picture\"")))
                .containsSubsequence("only a warning", "Supply pressure, kPa", "Return pressure, kPa", ">p1<", ">p2<");
    }

    @Test
    void whatHasNothingToShowHasNoPicture() throws IOException {
        assertThat(Studies.html(Studies.of(
                        "{kind: surge}",
                        result -> List.of("nodes", "pipes", "route").forEach(result::putArray))))
                .contains("No source runs")
                .doesNotContain("<svg", "Least pressure", "id=\"tables\"");
        assertThat(Studies.html(Studies.of(
                        "{kind: surge}", result -> result.withArray("route").remove(1))))
                .doesNotContain("<svg");
        assertThat(Studies.html(Studies.of(
                        "{kind: year}",
                        result -> result.withObject("/summary")
                                .put("demandMwh", 0)
                                .put("sourceMwh", 0)
                                .put("peakKw", 0))))
                .contains("so the plant is off")
                .doesNotContain("<svg");
    }

    @Test
    void aStateWithNoIndoorTemperaturesIsShownByItsHeat() throws IOException {
        Study study = Studies.of(
                "{kind: state, outdoorC: 20}",
                result -> result.withArray("buildings").forEach(building -> ((ObjectNode) building).remove("indoorC")));
        assertThat(Studies.html(study)).contains(">all (1)<", ">50–90 % (1)<", ">87 %<");
    }

    @Test
    void markupInANameStaysText() throws IOException {
        assertThat(Studies.html(withSource("<b x=\"1\">&amp;")))
                .contains("<h1>&lt;b x=&quot;1&quot;&gt;&amp;amp;</h1>", "&amp;amp;</text>", "&amp;amp;</td>")
                .doesNotContain("<b ");
    }

    @Test
    void aLongCyrillicIdStaysOnThePage() throws IOException {
        List<Float> rightEdges = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                rightEdges.add(letter.getEndX() / letter.getPageWidth());
                super.processTextPosition(letter);
            }
        };
        String id = "Котельная_" + "Ж".repeat(150);
        try (PDDocument pdf = Loader.loadPDF(Studies.file(StudyDownload.REPORT_PDF, withSource(id)))) {
            assertThat(reader.getText(pdf).replaceAll("\\s", "")).contains("Stopped" + id, "Holds", "Checkedby");
        }
        assertThat(rightEdges).allMatch(share -> share < 0.95);
    }
}
