package teplo.intake;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file or a worksheet that hold anything.
 *
 * @param commaLocale whether it comes from where the comma is the decimal mark, as semicolons between cells show
 */
record Sheet(String name, List<Row> rows, boolean commaLocale) {
    /** A row, by the number that its user sees. */
    record Row(int number, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        boolean blank() {
            return cells.stream().allMatch(Cell::blank);
        }
    }

    /** A cell as text, with its value if it is stored as a number, or with why it cannot be used. */
    record Cell(
            String text,
            @Nullable BigDecimal number,
            boolean percent,
            @Nullable String fault) {
        static final Cell EMPTY = new Cell("", null, false, null);

        static Cell of(String text) {
            return text.isEmpty() ? EMPTY : new Cell(text.replace('\u00A0', ' ').strip(), null, false, null);
        }

        boolean blank() {
            return text.isEmpty() && fault == null;
        }
    }

    /** A column's letters. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
