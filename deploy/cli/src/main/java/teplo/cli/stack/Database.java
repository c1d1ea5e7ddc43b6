package teplo.cli.stack;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** How to reach the gateway's database. */
public record Database(String url, String user, String password) {
    /** Opens a connection. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Leaves out the password, and the URL, which may hold one. */
    @Override
    public String toString() {
        return "Database of " + user;
    }
}
