package teplo.documents.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import teplo.documents.Studies;
import teplo.documents.study.Study;

class StudyWorkbookTest {
    /** The rows of each sheet, in which a number is a Double and an empty cell is an empty text. */
    private static Map<String, List<List<Object>>> sheets(Study study) throws IOException {
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(Studies.file(StudyDownload.STUDY_XLSX, study)))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .map(StudyWorkbookTest::value)
                                        .toList())
                                .toList());
            }
        }
        return sheets;
    }

    private static Object value(Cell cell) {
        if (cell == null) {
            return "";
        }
        assertThat(cell.getFormula()).isNull();
        return cell.getValue() instanceof Number number ? (Object) number.doubleValue() : cell.getText();
    }

    @Test
    void aStateHasItsNumbersUnroundedUnderHeadingsWithUnits() throws IOException {
        Map<String, List<List<Object>>> sheets = sheets(Studies.of("{kind: state, closedPipes: [p2]}"));
        assertThat(sheets.keySet())
                .containsExactly("Summary", "Request", "Checks", "Sources", "Buildings", "Nodes", "Assumptions");
        assertThat(sheets.get("Summary")).contains(List.of("Electricity for pumps, kW", 1.25));
        List<List<Object>> buildings = sheets.get("Buildings");
        assertThat(buildings.get(1).get(buildings.get(0).indexOf("Heat, kW"))).isEqualTo(156.123456);
        assertThat(sheets.get("Nodes")).extracting(row -> row.get(1)).containsExactly("State", "", "", "cut-off");
    }

    @Test
    void theRequestHasARowForEachValue() throws IOException {
        assertThat(sheets(Studies.of("{kind: surge, closedPipes: [p1, p2], groundC: 2.5, stepS: 0.002, trip: []}"))
                        .get("Request"))
                .contains(
                        List.of("Revision", 3.0),
                        List.of("Pumps that trip", "none"),
                        List.of("Time followed, s", 30.0),
                        List.of("Time step, s", 0.002),
                        List.of("Ground temperature, °C", 2.5),
                        List.of("Pipes closed", "p1"),
                        List.of("Pipes closed", "p2"));
    }

    @Test
    void theHoursKeepTheirOrderAndIdsThatLookLikeFormulasStayText() throws IOException {
        Map<String, List<List<Object>>> sheets = sheets(Studies.of(
                "{kind: year, hours: {outdoorC: [0, -20, 5, -10], hotWaterFactor: [1, 2, 0.5, 1]}}", result -> {
                    result.withObject("/hourly/sources/0").put("id", "=1+1");
                    result.withObject("/buildings/0").put("id", "=SUM(B:B)<a>");
                    result.withObject("/buildings/1").put("id", "007");
                }));
        assertThat(sheets.get("Hours"))
                .hasSize(5)
                .startsWith(
                        List.of(
                                "Hour",
                                "Outdoors, °C",
                                "Hot water, against its mean",
                                "All sources, kW",
                                "=1+1, kW",
                                "base, kW"),
                        List.of(1.0, 0.0, 1.0, 200.0, 100.0, 100.0),
                        List.of(2.0, -20.0, 2.0, 400.0, 300.0, 100.0));
        assertThat(sheets.get("Buildings")).endsWith(List.of("=SUM(B:B)<a>", 0.7), List.of("007", 0.25));
    }

    @Test
    void aWidenedPipeHasItsOldSizeBesideTheNew() throws IOException {
        Study study = Studies.of(
                "{kind: outages, resize: true}",
                result -> Studies.set(result, "resized", "[{id: p2, nominalDiameterMm: 100, outerDiameterMm: 108}]"));
        assertThat(sheets(study).get("Widened pipes").get(1)).startsWith("p2").endsWith(65.0, 100.0, 76.0, 108.0);
    }

    @Test
    void aListOfIdsFitsItsCellAndCountsTheRest() throws IOException {
        Study study = Studies.of("{kind: outages}", result -> {
            ArrayNode ids =
                    result.withObject("/pipes/0").put("cutOffCount", 250).putArray("cutOff");
            IntStream.range(0, 100).forEach(i -> ids.add("x".repeat(998)));
        });
        List<List<Object>> pipes = sheets(study).get("Outages of pipes");
        assertThat((String) pipes.get(1).get(pipes.get(0).indexOf("Cut off, the worst first")))
                .hasSizeLessThan(32_768)
                .endsWith("x and 218 more");
    }
}
