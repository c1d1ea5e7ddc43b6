package teplo.gateway.view;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.ElementKind;
import teplo.documents.table.Column;
import teplo.documents.table.Table;

/**
 * Some rows of a table, filtered, sorted and rounded for reading.
 *
 * @param kinds for each row, what its first cell is the id of; absent if the rows are not about elements
 */
public record TablePage(
        String title,
        List<Heading> columns,
        List<List<String>> rows,
        int total,
        int offset,
        @Nullable List<ElementKind> kinds) {
    /** A column. */
    public record Heading(String title, String unit, boolean numeric) {}

    /** Which rows are wanted. A row passes the filter if one of its text cells holds it, in any letter case. */
    public record Query(String filter, @Nullable Integer sort, boolean descending, int offset, int limit) {}

    public static <T> TablePage of(Table<T> table, Query query) {
        String filter = query.filter.strip().toLowerCase(Locale.ROOT);
        List<Column<T>> columns = table.columns();
        Stream<T> rows = table.rows().stream()
                .filter(row -> filter.isEmpty()
                        || columns.stream()
                                .anyMatch(column -> !column.numeric()
                                        && column.shown(row)
                                                .toLowerCase(Locale.ROOT)
                                                .contains(filter)));
        if (query.sort != null) {
            Column<T> column = columns.get(query.sort);
            // Shorter text first puts house-2 before house-10.
            Comparator<T> order = column.numeric()
                    ? Comparator.comparingDouble(row -> column.cell().apply(row) instanceof Number number
                            ? number.doubleValue()
                            : Double.NEGATIVE_INFINITY)
                    : Comparator.comparing(
                            column::shown,
                            Comparator.<String, String>comparing(text -> text.substring(0, stem(text)))
                                    .thenComparingInt(String::length)
                                    .thenComparing(Comparator.naturalOrder()));
            rows = rows.sorted(query.descending ? order.reversed() : order);
        }
        List<T> matching = rows.toList();
        List<T> shown = matching.stream().skip(query.offset).limit(query.limit).toList();
        return new TablePage(
                table.title(),
                columns.stream()
                        .map(column -> new Heading(column.title(), column.unit(), column.numeric()))
                        .toList(),
                shown.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.shown(row))
                                .toList())
                        .toList(),
                matching.size(),
                query.offset,
                table.kind() == null ? null : shown.stream().map(table.kind()).toList());
    }

    /** The length of a text before the number that ends it. */
    private static int stem(String text) {
        int end = text.length();
        while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}
