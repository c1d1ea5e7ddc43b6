package teplo.documents.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.documents.cost.CostBasis;
import teplo.documents.table.DesignTables;
import teplo.documents.table.KeyFigures;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Units;

/** Every table of a design in full, a sheet each. */
final class DesignWorkbook {
    private DesignWorkbook() {}

    static void write(Design design, Language language, OutputStream out) throws IOException {
        write(design, language, out, Worksheets.SHEET_ROWS);
    }

    static void write(Design design, Language language, OutputStream out, int sheetRows) throws IOException {
        try (Workbook book = new Workbook(out, "Teplo", "1.0")) {
            Worksheet summary = Worksheets.summary(book, design.name(), language);
            int row = 2;
            for (Map.Entry<String, JsonNode> figure :
                    Json.TEXT.<ObjectNode>valueToTree(design.summary()).properties()) {
                String name = language.label(Units.label(figure.getKey()));
                figure(
                        summary,
                        row++,
                        name,
                        figure.getValue().numberValue(),
                        language.label(Units.of(figure.getKey())));
            }
            for (KeyFigures.Figure figure : KeyFigures.built(design, language)) {
                figure(summary, row++, figure.name(), figure.value(), language.label(figure.unit()));
            }
            if (design.costs() != null) {
                Worksheets.costs(summary, row + 1, design.costs(), CostBasis.of(design, language), language);
            }
            summary.finish();
            for (Table<?> table : DesignTables.all(design, language)) {
                Worksheets.add(book, table, sheetRows);
            }
        }
    }

    private static void figure(Worksheet summary, int row, String name, Number value, String unit) {
        Worksheets.figure(summary, row, name, value, unit, unit.isEmpty() ? 0 : 1);
    }
}
