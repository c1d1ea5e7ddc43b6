package teplo.intake.table;

import java.util.List;
import java.util.Map;
import teplo.text.Message;

/**
 * The table that a list came from.
 *
 * @param features whether its rows are the features of a layer, and its columns their attributes
 * @param rows the number of each item's row
 * @param columns each field's column, by the field's path
 */
record Origin(Message table, boolean features, Sheet.Row header, List<Integer> rows, Map<String, Integer> columns) {
    Message row(int number) {
        return features ? Places.feature(table, number) : Places.row(table, number);
    }

    Message heading(int column) {
        String name = header.cell(column).text();
        return features ? Places.attribute(table, name) : Places.cell(table, header.number(), column, name);
    }

    /** The cell of an item's field, or its row if the field has no column. */
    Message of(int item, String field) {
        Integer column = columns.get(field);
        if (column == null) {
            return row(rows.get(item));
        }
        String name = header.cell(column).text();
        return features
                ? Places.attribute(table, rows.get(item), name)
                : Places.cell(table, rows.get(item), column, name);
    }

    /** The origin of a list whose items come from these of this one's. */
    Origin derived(List<Integer> items) {
        return new Origin(table, features, header, items.stream().map(rows::get).toList(), columns);
    }
}
