package teplo.gateway.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;

/** Plain SQL in transactions. */
@Singleton
public class Database {
    private final DataSource source;

    /** The database did not do it, or did not say that it had. */
    public static final class Unavailable extends RuntimeException {
        Unavailable(SQLException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Statements that belong to one transaction. */
    public interface Work<T> {
        T in(Sql sql) throws SQLException;
    }

    /** Reads one row. */
    public interface Row<T> {
        T of(ResultSet row) throws SQLException;
    }

    /** Statements on one connection. */
    public record Sql(Connection connection) {
        public int update(String statement, @Nullable Object... values) throws SQLException {
            try (PreparedStatement prepared = prepare(statement, values)) {
                return prepared.executeUpdate();
            }
        }

        public <T> List<T> query(String statement, Row<T> mapper, @Nullable Object... values) throws SQLException {
            try (PreparedStatement prepared = prepare(statement, values);
                    ResultSet rows = prepared.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(mapper.of(rows));
                }
                return all;
            }
        }

        private PreparedStatement prepare(String statement, @Nullable Object... values) throws SQLException {
            PreparedStatement prepared = connection.prepareStatement(statement);
            for (int i = 0; i < values.length; i++) {
                prepared.setObject(i + 1, values[i]);
            }
            return prepared;
        }
    }

    @Inject
    public Database(DataSource source) {
        this.source = source;
    }

    public <T> T transaction(Work<T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            try {
                T result = work.in(new Sql(connection));
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException | Error e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw new Unavailable(e);
        }
    }

    public <T> List<T> query(String statement, Row<T> mapper, @Nullable Object... values) {
        return transaction(sql -> sql.query(statement, mapper, values));
    }

    public int update(String statement, @Nullable Object... values) {
        return transaction(sql -> sql.update(statement, values));
    }

    /** A column that holds JSON text; null if it does not. */
    public static <T> @Nullable T json(ResultSet row, String column, Class<T> type) throws SQLException {
        String json = row.getString(column);
        try {
            return json == null ? null : Json.TEXT.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
