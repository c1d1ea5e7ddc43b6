package teplo.cli.stack;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import teplo.text.Message;

/** How to reach the gateway's database. */
public record Database(String url, String user, String password) {
    /** Opens a connection. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** The first line of a failure's message, without the URL, which may hold a password. */
    public Message explain(Exception failure) {
        return Message.verbatim(String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replace(url, "the database"));
    }

    /** Leaves out the password, and the URL, which may hold one. */
    @Override
    public String toString() {
        return "Database of " + user;
    }
}
