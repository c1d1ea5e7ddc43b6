package teplo.intake.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * The rows of a CSV file or a worksheet that hold anything.
 *
 * @param commaLocale whether it comes from where the comma is the decimal mark, as semicolons between cells show
 */
public record Sheet(Message place, List<Row> rows, boolean commaLocale) {
    /** A table's header stands in one of so many first rows. */
    public static final int HEADER_WITHIN = 30;

    public static final int MOST_COLUMNS = 500;

    /** A row, by the number that its user sees. */
    public record Row(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        public boolean blank() {
            return cells.stream().allMatch(Cell::blank);
        }
    }

    /** A cell as text, with its value if it is stored as a number, or with why it cannot be used. */
    public record Cell(
            String text,
            @Nullable BigDecimal number,
            boolean percent,
            @Nullable Message fault) {
        public static final Cell EMPTY = new Cell("", null, false, null);

        public static Cell of(String text) {
            return text.isEmpty() ? EMPTY : new Cell(text.replace('\u00A0', ' ').strip(), null, false, null);
        }

        boolean blank() {
            return text.isEmpty() && fault == null;
        }
    }
}
