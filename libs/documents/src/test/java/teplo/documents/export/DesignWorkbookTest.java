package teplo.documents.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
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
                    .put("variant", "gost");
        });
        List<List<String>> rows = sheet(design, "Bill of materials", Language.ENGLISH);
        assertThat(rows.get(0))
                .containsExactly("Group", "Item", "Quantity", "Unit", "Kind", "DN, mm", "Size", "Variant");
        assertThat(rows.get(1)).endsWith("boiler", "", "", "");
        assertThat(rows.get(6)).endsWith("pipe", "65", "76x3.5", "gost");
    }

    @Test
    void theSpecificationHasNineColumnsAndItsHeadingsInTheSecond() throws IOException {
        assertThat(sheet(Samples.furnished(), "Specification", Language.ENGLISH))
                .containsExactly(
                        List.of(
                                "Position",
                                "Name and technical data",
                                "Type, mark or document",
                                "Product code",
                                "Supplier",
                                "Unit",
                                "Quantity",
                                "Mass of one, kg",
                                "Note"),
                        List.of("", "Boilers", "", "", "", "", "", "", ""),
                        List.of("1", "Boiler, 160 kW", "", "", "", "pcs", "4.0", "", "One is a spare"),
                        List.of("", "Pipes", "", "", "", "", "", "", ""),
                        List.of("2", "Pipe 76 x 3.5", "GOST 10704", "", "", "m", "1847.2", "6.26", ""),
                        List.of("3", "Pipe 89 x 3.5", "", "", "", "m", "12.0", "", ""));
    }

    @Test
    void theReleasedSheetsKeepTheirPlaces() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(Samples.file(Download.DESIGN_XLSX, Samples.furnished(), Language.ENGLISH)))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .startsWith(
                            "Summary",
                            "Checks",
                            "Loads",
                            "Substations",
                            "Heat exchangers",
                            "Emitters",
                            "Hydraulics",
                            "Pipework",
                            "Nodes",
                            "Pressure margins",
                            "Sources",
                            "Pumps",
                            "Over the season",
                            "Bill of materials",
                            "Assumptions",
                            "Specification");
        }
    }

    @Test
    void aPricedBillEndsWithTheSubstationsAndTheCapital() throws IOException {
        assertThat(sheet(Samples.costed(costs -> costs.put("currency", "=zł")), "Bill of materials", Language.ENGLISH))
                .map(row -> String.join("|", row))
                .containsExactly(
                        "Group|Item|Quantity|Unit|Kind|Position|Amount, =zł|Included in",
                        "Boilers|Boiler, 160 kW|4.0|pcs|boiler|1|30000.0|",
                        "Pipes|Pipe 76 x 3.5|1847.2|m|pipe|2|400000.0|",
                        "Pipes|Pipe 89 x 3.5|12.0|m|pipe|3||Pipes",
                        "|Substations, complete|||||50000.0|",
                        "|In all|||||480000.0|");
    }

    @Test
    void costsAddTheirSheetsLastAndTheirFiguresToTheSummary() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(
                Samples.file(Download.DESIGN_XLSX, Samples.costed(costs -> {}), Language.ENGLISH)))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .endsWith("Costs by item", "Yearly costs", "Cash flow", "Pipes by size");
            List<Row> summary = book.getFirstSheet().read();
            assertThat(summary)
                    .filteredOn(row -> row.getCellText(0).equals("Net present value, EUR"))
                    .singleElement()
                    .satisfies(row -> assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("-346800"));
            assertThat(summary).anyMatch(row -> row.getCellText(0).contains("no estimate for a tender"));
        }
        List<List<String>> pipework = sheet(Samples.costed(costs -> {}), "Pipework", Language.ENGLISH);
        assertThat(pipework.get(0)).endsWith("Capital, EUR", "Loss in a year, MWh");
        assertThat(pipework.get(1)).endsWith("300000.0", "110.0");
    }

    @Test
    void aTableThatOutgrowsItsSheetGoesOnInAnother() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DesignWorkbook.write(Samples.released(), Language.ENGLISH, out, 2);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.findSheet("Nodes").orElseThrow().read())
                    .extracting(row -> row.getCellText(0))
                    .containsExactly("Node", "top", "slope");
            assertThat(book.findSheet("Nodes 2").orElseThrow().read())
                    .extracting(row -> row.getCellText(0))
                    .containsExactly("Node", "valley");
            assertThat(book.findSheet("Loads 2")).isEmpty();
        }
    }
}
