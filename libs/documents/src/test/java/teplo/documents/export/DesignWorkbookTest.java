package teplo.documents.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.documents.Samples;
import teplo.text.Language;

class DesignWorkbookTest {
    private static List<List<String>> sheet(Design design, String title, Language language) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(Samples.file(Download.DESIGN_XLSX, design, language)))) {
            List<Row> rows = book.findSheet(title).orElseThrow().read();
            return rows.stream()
                    .map(row -> IntStream.range(0, rows.get(0).getCellCount())
                            .mapToObj(row::getCellText)
                            .toList())
                    .toList();
        }
    }

    @Test
    void theChecksHaveARowForEachPlaceAndStateEachRemedyOnce() throws IOException {
        assertThat(sheet(Samples.withTwoRemedies(), "Checks", Language.ENGLISH))
                .containsExactly(
                        List.of("Place", "Rule", "Severity", "Worst case", "Remedy", "Kind", "Lesser case"),
                        List.of(
                                "valley",
                                "over-pressure",
                                "error",
                                "Node valley is 30 over.",
                                "Split the network.",
                                "node",
                                ""),
                        List.of("slope", "over-pressure", "error", "", "", "node", "Node slope is 20 over."),
                        List.of(
                                "valley",
                                "over-pressure",
                                "error",
                                "Its heater is 10 over.",
                                "Choose a stronger heater.",
                                "building",
                                ""));
    }

    @Test
    void aReleasedBillKeepsItsFourColumnsAndItsEnglish() throws IOException {
        assertThat(sheet(Samples.released(), "Ɓîļļ öƒ ɱáţéŕîáļš", Language.PSEUDO))
                .startsWith(
                        List.of("Ĝŕöûþ", "Îţéɱ", "Ǫûáñţîţý", "Ûñîţ"),
                        List.of("Boilers", "Hot-water boiler, 160 kW", "4.0", "pcs"));
    }

    @Test
    void theKeysOfTheBillFollowItsColumnsAndAnAbsentOneIsEmpty() throws IOException {
        Design design = Samples.changed(stored -> {
            stored.withObject("/billOfMaterials/0").put("kind", "boiler");
            stored.withObject("/billOfMaterials/5")
                    .put("kind", "pipe")
                    .put("nominalDiameterMm", 65)
                    .put("size", "76x3.5")
                    .put("type", "gost");
        });
        List<List<String>> rows = sheet(design, "Bill of materials", Language.ENGLISH);
        assertThat(rows.get(0)).containsExactly("Group", "Item", "Quantity", "Unit", "Kind", "DN, mm", "Size", "Type");
        assertThat(rows.get(1)).endsWith("boiler", "", "", "");
        assertThat(rows.get(6)).endsWith("pipe", "65", "76x3.5", "gost");
    }
}
