package teplo.documents.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.documents.table.Column;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Units;

/** Every table of a design in full, a sheet each. Numbers are stored whole and only shown rounded; text is never a formula. */
final class DesignWorkbook {
    private static final int FLUSH_ROWS = 2000;
    private static final int WIDEST = 60;

    private DesignWorkbook() {}

    static void write(Design design, Language language, OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "Teplo", "1.0")) {
            Worksheet summary = book.newWorksheet(language.label("Summary"));
            summary.width(0, 34);
            summary.width(1, 16);
            summary.value(0, 0, design.name());
            summary.style(0, 0).bold().set();
            int row = 2;
            for (Map.Entry<String, JsonNode> figure :
                    Json.TEXT.<ObjectNode>valueToTree(design.summary()).properties()) {
                String unit = Units.of(figure.getKey());
                summary.value(
                        row,
                        0,
                        language.label(Units.label(figure.getKey()))
                                + (unit.isEmpty() ? "" : ", " + language.label(unit)));
                summary.value(row, 1, figure.getValue().numberValue());
                summary.style(row++, 1).format(unit.isEmpty() ? "0" : "0.0").set();
            }
            summary.finish();
            for (Table<?> table : DesignTables.all(design, language)) {
                sheet(book, table);
            }
        }
    }

    private static <T> void sheet(Workbook book, Table<T> table) throws IOException {
        Worksheet sheet = book.newWorksheet(table.title());
        List<Column<T>> columns = table.columns();
        for (int c = 0; c < columns.size(); c++) {
            Column<T> column = columns.get(c);
            sheet.value(0, c, column.heading());
            sheet.width(
                    c,
                    Math.min(
                            WIDEST,
                            Math.max(
                                    12,
                                    2
                                            + table.rows().stream()
                                                    .limit(200)
                                                    .mapToInt(row ->
                                                            column.shown(row).length())
                                                    .max()
                                                    .orElse(0))));
            if (column.decimals() >= 0) {
                sheet.style(c)
                        .format(column.decimals() == 0 ? "0" : "0." + "0".repeat(column.decimals()))
                        .set();
            }
        }
        sheet.range(0, 0, 0, columns.size() - 1)
                .style()
                .bold()
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor("E8ECF0")
                .set();
        sheet.freezePane(1, 1);
        int r = 0;
        for (T row : table.rows()) {
            r++;
            for (int c = 0; c < columns.size(); c++) {
                Object value = columns.get(c).cell().apply(row);
                if (value instanceof Number number) {
                    sheet.value(r, c, number);
                } else if (value != null) {
                    sheet.value(r, c, value.toString());
                }
            }
            if (r % FLUSH_ROWS == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
