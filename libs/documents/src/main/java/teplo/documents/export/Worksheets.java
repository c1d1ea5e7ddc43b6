package teplo.documents.export;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import teplo.contracts.design.Costs;
import teplo.documents.cost.CostBasis;
import teplo.documents.cost.CostWords;
import teplo.documents.table.Column;
import teplo.documents.table.CostFigures;
import teplo.documents.table.Table;
import teplo.text.Language;

/** The sheets of a workbook. Numbers are stored whole and only shown rounded; text is never a formula. */
final class Worksheets {
    /** A sheet holds 1,048,576 rows; a longer table goes on in another. */
    static final int SHEET_ROWS = 1_000_000;

    private static final int FLUSH_ROWS = 2000;
    private static final int WIDEST = 60;
    /** Before a format of numbers, it sets the thousands apart as the reader's locale does. */
    private static final String GROUPED = "#,##";

    private Worksheets() {}

    /** Starts the first sheet, under the project's name. */
    static Worksheet summary(Workbook book, String name, Language language) {
        Worksheet summary = book.newWorksheet(language.label("Summary"));
        summary.width(0, 38);
        summary.width(1, 16);
        summary.value(0, 0, name);
        summary.style(0, 0).bold().set();
        return summary;
    }

    static void figure(Worksheet summary, int row, String name, Number value, String unit, int decimals) {
        figure(summary, row, name, value, unit, format(decimals));
    }

    private static void figure(Worksheet summary, int row, String name, Number value, String unit, String format) {
        summary.value(row, 0, unit.isEmpty() ? name : name + ", " + unit);
        summary.value(row, 1, value);
        summary.style(row, 1).format(format).set();
    }

    /** Writes the key figures of costs and the sentences that go with them, from a row down. */
    static void costs(Worksheet summary, int firstRow, Costs costs, CostBasis basis, Language language) {
        summary.width(0, WIDEST);
        summary.width(1, 26);
        int row = firstRow;
        summary.value(row, 0, language.label("Costs"));
        summary.style(row++, 0).bold().set();
        for (CostFigures.Entry entry : CostFigures.all(costs, language)) {
            figure(summary, row++, entry.name(), entry.value(), entry.unit(), GROUPED + format(entry.decimals()));
        }
        for (String sentence : CostWords.notes(costs, basis, language)) {
            summary.value(++row, 0, sentence);
        }
    }

    private static String format(int decimals) {
        return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    }

    /** Adds a table as a sheet, or as several of so many rows. */
    static <T> void add(Workbook book, Table<T> table, int sheetRows) throws IOException {
        List<T> rows = table.rows();
        for (int first = 0; first == 0 || first < rows.size(); first += sheetRows) {
            Worksheet sheet =
                    book.newWorksheet(first == 0 ? table.title() : table.title() + " " + (first / sheetRows + 1));
            head(sheet, table);
            body(sheet, table, rows.subList(first, Math.min(rows.size(), first + sheetRows)));
        }
    }

    private static <T> void head(Worksheet sheet, Table<T> table) {
        List<Column<T>> columns = table.columns();
        for (int c = 0; c < columns.size(); c++) {
            Column<T> column = columns.get(c);
            sheet.value(0, c, column.heading());
            sheet.width(c, width(column, table.rows()));
            if (table.section() != null && !column.numeric()) {
                sheet.style(c).wrapText(true).set();
            }
            if (column.decimals() >= 0) {
                sheet.style(c)
                        .format((column.money() ? GROUPED : "") + format(column.decimals()))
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
    }

    /** By the first rows, and for numbers also by the last, which may be their sum. */
    private static <T> int width(Column<T> column, List<T> rows) {
        Stream<T> last = column.numeric() && !rows.isEmpty() ? Stream.of(rows.get(rows.size() - 1)) : Stream.empty();
        int longest = Stream.concat(rows.stream().limit(200), last)
                .mapToInt(row -> column.shown(row).length())
                .max()
                .orElse(0);
        int least = column.money() ? 4 + column.heading().length() : 12;
        return Math.min(WIDEST, Math.max(least, 2 + longest));
    }

    /** A section's heading stands centred and underlined in the second column, which in a specification is the name's. */
    private static <T> void body(Worksheet sheet, Table<T> table, List<T> rows) throws IOException {
        List<Column<T>> columns = table.columns();
        int r = 0;
        for (int i = 0; i < rows.size(); i++) {
            T row = rows.get(i);
            String heading = table.headingBefore(rows, i);
            if (heading != null) {
                sheet.value(++r, 1, heading);
                sheet.style(r, 1)
                        .bold()
                        .underlined()
                        .horizontalAlignment("center")
                        .set();
            }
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
