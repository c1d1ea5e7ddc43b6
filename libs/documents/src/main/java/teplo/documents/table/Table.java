package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.text.Text;

/**
 * One table of a design, as the report, the workbook and the workbench all show it. Its first column names the row.
 *
 * @param name its key in routes and anchors
 */
public record Table<T>(String name, String title, List<T> rows, List<Column<T>> columns) {
    static <T> Builder<T> of(String name, String title, List<T> rows) {
        return new Builder<>(name, title, rows);
    }

    /** The same columns over other rows. */
    public Table<T> with(List<T> otherRows) {
        return new Table<>(name, title, otherRows, columns);
    }

    static final class Builder<T> {
        private final String name;
        private final String title;
        private final List<T> rows;
        private final List<Column<T>> columns = new ArrayList<>();
        private boolean detail;

        private Builder(String name, String title, List<T> rows) {
            this.name = name;
            this.title = title;
            this.rows = rows;
        }

        /** A column of text; a constant is shown by its name in files. */
        Builder<T> text(String heading, Function<T, @Nullable Object> cell) {
            columns.add(new Column<>(heading, "", Column.TEXT, detail, row -> {
                Object value = cell.apply(row);
                return value instanceof Enum<?> constant ? Text.name(constant) : value;
            }));
            return this;
        }

        Builder<T> number(String heading, String unit, int decimals, Function<T, @Nullable Object> cell) {
            columns.add(new Column<>(heading, unit, decimals, detail, cell));
            return this;
        }

        /** Marks the columns that follow as details. */
        Builder<T> details() {
            detail = true;
            return this;
        }

        /** Columns that are empty in every row are left out. */
        Table<T> build() {
            return new Table<>(
                    name,
                    title,
                    rows,
                    columns.stream()
                            .filter(column -> rows.isEmpty()
                                    || rows.stream()
                                            .anyMatch(row -> column.cell().apply(row) != null))
                            .toList());
        }
    }

    /** A cell of a part that a row may lack. */
    static <P> @Nullable Object part(@Nullable P part, Function<P, @Nullable Object> cell) {
        return part == null ? null : cell.apply(part);
    }
}
