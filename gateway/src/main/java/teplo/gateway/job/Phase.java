package teplo.gateway.job;

import java.sql.ResultSet;
import java.sql.SQLException;

/** A job's phase, and how far it has come. That is told by the tasks of its wave, unless its plan counts for itself. */
public record Phase(String name, int done, int all) {
    /** As {@link Plan#phase()} gives it and a job stores it. */
    public String counted() {
        return name + " " + done + " " + all;
    }

    /** From a row with {@link JobStatus#COLUMNS}. */
    static Phase of(ResultSet row) throws SQLException {
        String[] words = row.getString("phase").split(" ", -1);
        return words.length == 1
                ? new Phase(words[0], row.getInt("answered"), row.getInt("total"))
                : new Phase(words[0], Integer.parseInt(words[1]), Integer.parseInt(words[2]));
    }
}
