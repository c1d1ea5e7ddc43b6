package teplo.cli.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Asks PostgreSQL's catalogue what the gateway has stored, so that a new table needs no change here. */
record Schema(Connection connection) {
    private static final String HISTORY = "flyway_schema_history";

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    boolean isEmpty() throws SQLException {
        return tables().isEmpty();
    }

    String version() throws SQLException {
        return query("SELECT version FROM " + HISTORY
                        + " WHERE success AND version IS NOT NULL ORDER BY installed_rank DESC LIMIT 1")
                .get(0);
    }

    /** The tables of data, in an order in which they can be filled. */
    List<String> tablesParentsFirst() throws SQLException {
        List<String> ordered = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(HISTORY));
        for (String table : tables()) {
            visit(table, seen, ordered);
        }
        return ordered;
    }

    List<String> columns(String table) throws SQLException {
        return query(
                "SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass"
                        + " AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum",
                quote(table));
    }

    List<String> usedSequences() throws SQLException {
        return query(
                "SELECT sequencename FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL");
    }

    long lastValue(String sequence) throws SQLException {
        return Long.parseLong(query("SELECT last_value FROM " + quote(sequence)).get(0));
    }

    void setLastValue(String sequence, long value) throws SQLException {
        query("SELECT setval(?::regclass, ?::bigint)", quote(sequence), Long.toString(value));
    }

    private List<String> tables() throws SQLException {
        return query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1");
    }

    private void visit(String table, Set<String> seen, List<String> ordered) throws SQLException {
        if (seen.add(table)) {
            for (String parent : query(
                    "SELECT relname FROM pg_constraint JOIN pg_class ON pg_class.oid = confrelid"
                            + " WHERE conrelid = ?::regclass ORDER BY 1",
                    quote(table))) {
                visit(parent, seen, ordered);
            }
            ordered.add(table);
        }
    }

    private List<String> query(String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            List<String> column = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        }
    }
}
