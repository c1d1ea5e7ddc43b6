package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.ElementKind;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;
import teplo.text.Text;

/**
 * One table of a design or a study in one language, as the report, the workbook and the workbench all show it.
 *
 * @param name its key in routes and anchors
 * @param kind what a row's first cell is the id of; absent if the rows are not about elements
 * @param section the heading that a row stands under in the report and the workbook; absent in a plain table
 */
public record Table<T>(
        String name,
        String title,
        List<T> rows,
        List<Column<T>> columns,
        @Nullable Function<T, ElementKind> kind,
        @Nullable Function<T, String> section) {
    /** Starts a table. Its title, headings and units are labels, which the builder words. */
    static <T> Builder<T> of(String name, String title, List<T> rows, Language language) {
        return new Builder<>(name, language.label(title), rows, language);
    }

    Table<T> renamed(String otherName, String otherTitle) {
        return new Table<>(otherName, otherTitle, rows, columns, kind, section);
    }

    /** Some of the rows under a title of their own, without the columns that they leave empty. */
    public Table<T> only(String otherTitle, Predicate<T> wanted) {
        List<T> kept = rows.stream().filter(wanted).toList();
        return new Table<>(name, otherTitle, kept, filled(columns, kept), kind, section);
    }

    /** The heading that comes before one of these rows, if it is the first of its section. */
    public @Nullable String headingBefore(List<T> shown, int row) {
        if (section == null) {
            return null;
        }
        String heading = section.apply(shown.get(row));
        return row > 0 && heading.equals(section.apply(shown.get(row - 1))) ? null : heading;
    }

    private static <T> List<Column<T>> filled(List<Column<T>> columns, List<T> rows) {
        return columns.stream()
                .filter(column -> rows.isEmpty()
                        || rows.stream().anyMatch(row -> column.cell().apply(row) != null))
                .toList();
    }

    static final class Builder<T> {
        private final String name;
        private final String title;
        private final List<T> rows;
        private final Language language;
        private final List<Column<T>> columns = new ArrayList<>();
        private @Nullable Function<T, ElementKind> kind;
        private @Nullable Function<T, String> section;
        private boolean detail;

        private Builder(String name, String title, List<T> rows, Language language) {
            this.name = name;
            this.title = title;
            this.rows = rows;
            this.language = language;
        }

        /** Says what the ids in the first column name. */
        Builder<T> about(Function<T, ElementKind> kindOfRow) {
            kind = kindOfRow;
            return this;
        }

        /** Sets the rows under headings. Those of one heading must follow each other. */
        Builder<T> under(Function<T, String> headingOfRow) {
            section = headingOfRow;
            return this;
        }

        /** A column of text: a message is worded, a constant shows as its name in files, and a string stays as it is. */
        Builder<T> text(String heading, Function<T, @Nullable Object> cell) {
            return add(heading, "", Column.TEXT, row -> {
                Object value = cell.apply(row);
                if (value instanceof Message message) {
                    return language.render(message);
                }
                return value instanceof Enum<?> constant ? language.label(Text.name(constant)) : value;
            });
        }

        /** A column of the product's own words, such as "yes" or "peak", which are labels. */
        Builder<T> word(String heading, Function<T, @Nullable Object> cell) {
            return text(heading, row -> part(cell.apply(row), word -> language.label(word.toString())));
        }

        Builder<T> number(String heading, String unit, int decimals, Function<T, @Nullable Object> cell) {
            return add(heading, unit, decimals, cell);
        }

        /**
         * A column of amounts, all to the decimals of the greatest.
         *
         * @param per a label such as {@code MWh}, or empty
         */
        Builder<T> money(String heading, Money money, String per, Function<T, @Nullable Object> cell) {
            double greatest = rows.stream()
                    .mapToDouble(row -> cell.apply(row) instanceof Number amount ? Math.abs(amount.doubleValue()) : 0)
                    .max()
                    .orElse(0);
            columns.add(new Column<>(
                    language.label(heading), money.unit(per, language), Money.decimals(greatest), detail, true, cell));
            return this;
        }

        private Builder<T> add(String heading, String unit, int decimals, Function<T, @Nullable Object> cell) {
            columns.add(new Column<>(language.label(heading), language.label(unit), decimals, detail, cell));
            return this;
        }

        /** Adds columns only if there is something that they are about. */
        <P> Builder<T> with(@Nullable P part, BiConsumer<Builder<T>, P> more) {
            if (part != null) {
                more.accept(this, part);
            }
            return this;
        }

        /** Marks the columns that follow as details. */
        Builder<T> details() {
            return details(true);
        }

        Builder<T> details(boolean areDetails) {
            detail = areDetails;
            return this;
        }

        /** Columns that are empty in every row are left out. */
        Table<T> build() {
            return new Table<>(name, title, rows, filled(columns, rows), kind, section);
        }

        /** A table of a set form, which keeps its empty columns. */
        Table<T> form() {
            return new Table<>(name, title, rows, List.copyOf(columns), kind, section);
        }
    }

    /** A cell of a part that a row may lack. */
    static <P> @Nullable Object part(@Nullable P part, Function<P, @Nullable Object> cell) {
        return part == null ? null : cell.apply(part);
    }
}
