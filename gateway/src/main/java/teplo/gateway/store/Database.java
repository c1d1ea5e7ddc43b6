package teplo.gateway.store;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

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

    interface Work<T> {
        T in(Sql sql) throws SQLException;
    }

    interface Row<T> {
        T of(ResultSet row) throws SQLException;
    }

    /** Statements on one connection. */
    record Sql(Connection connection) {
        int update(String statement, @Nullable Object... values) throws SQLException {
            try (PreparedStatement prepared = prepare(statement, values)) {
                return prepared.executeUpdate();
            }
        }

        <T> List<T> query(String statement, Row<T> mapper, @Nullable Object... values) throws SQLException {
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
    Database(DataSource source) {
        this.source = source;
    }

    <T> T transaction(Work<T> work) {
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

    <T> List<T> query(String statement, Row<T> mapper, @Nullable Object... values) {
        return transaction(sql -> sql.query(statement, mapper, values));
    }

    int update(String statement, @Nullable Object... values) {
        return transaction(sql -> sql.update(statement, values));
    }
}
