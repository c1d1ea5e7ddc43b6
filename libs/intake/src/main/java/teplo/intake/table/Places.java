package teplo.intake.table;

import teplo.text.Message;

/** Where in a user's files something stands. Columns are counted from 0, and rows as the user sees them. */
public final class Places {
    private Places() {}

    public static Message file(String name) {
        return Message.of("place.file").name("file", name);
    }

    public static Message sheet(String name) {
        return Message.of("place.sheet").name("sheet", name);
    }

    static Message row(Message table, int row) {
        return Message.of("place.row").message("table", table).count("row", row);
    }

    static Message column(int column) {
        return Message.of("place.column").name("column", letters(column));
    }

    static Message cell(Message table, int row, int column) {
        return Message.of("place.cell")
                .message("table", table)
                .count("row", row)
                .name("column", letters(column));
    }

    static Message cell(Message table, int row, int column, String header) {
        return Message.of("place.headed-cell")
                .message("table", table)
                .count("row", row)
                .name("column", letters(column))
                .name("header", header);
    }

    static Message feature(Message layer, int feature) {
        return Message.of("place.feature").message("layer", layer).count("feature", feature);
    }

    static Message attribute(Message layer, String attribute) {
        return Message.of("place.attribute").message("layer", layer).name("attribute", attribute);
    }

    static Message attribute(Message layer, int feature, String attribute) {
        return Message.of("place.feature-attribute")
                .message("layer", layer)
                .count("feature", feature)
                .name("attribute", attribute);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
