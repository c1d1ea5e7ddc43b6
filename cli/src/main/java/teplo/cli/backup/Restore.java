package teplo.cli.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import teplo.cli.stack.Database;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/**
 * Fills an empty database from a backup. The tables are made by the gateway's own migrations, up to the backup's
 * version; the gateway applies any later ones when it starts, as it would to the database that was backed up.
 */
public final class Restore {
    private final Path file;
    private final Manifest manifest;

    private Restore(Path file, Manifest manifest) {
        this.file = file;
        this.manifest = manifest;
    }

    /** Reads a backup through once, and refuses one that is not whole. */
    public static Restore from(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Failure.badInput(Message.of("cli.backup-missing").name("file", file.toString()));
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Manifest manifest = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(zip.getInputStream(whole(zip, Manifest.ENTRY)), Manifest.class);
            for (Manifest.Table table : manifest.tables()) {
                whole(zip, table.entry());
            }
            return new Restore(file, manifest);
        } catch (ZipException | EOFException | JacksonException e) {
            throw Failure.badInput(Message.of("cli.backup-damaged").name("file", file.toString()));
        }
    }

    private static ZipEntry whole(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " fails its checksum");
            }
        }
        return entry;
    }

    /** Restores all of the backup, or leaves the database empty. */
    public void into(Database database) throws IOException, SQLException {
        try (Connection connection = database.connect()) {
            if (!new Schema(connection).isEmpty()) {
                throw Failure.of(Message.of("cli.database-in-use"));
            }
        }
        LogManager.getLogManager().reset(); // Flyway narrates on the console otherwise
        Flyway flyway = Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .target(manifest.schemaVersion())
                .cleanDisabled(false)
                .load();
        if (Stream.of(flyway.info().all())
                .noneMatch(step -> String.valueOf(step.getVersion()).equals(manifest.schemaVersion()))) {
            throw Failure.badInput(Message.of("cli.backup-too-new").name("file", file.toString()));
        }
        try {
            flyway.migrate();
            load(database);
        } catch (IOException | SQLException | FlywayException e) {
            flyway.clean();
            throw e;
        }
    }

    private void load(Database database) throws IOException, SQLException {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            for (Manifest.Table table : manifest.tables()) {
                // The backup has the rows that a migration inserts, too.
                statement.execute("DELETE FROM " + Schema.quote(table.name()));
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(table.copy("FROM STDIN"), zip.getInputStream(zip.getEntry(table.entry())));
            }
            for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
                new Schema(connection).setLastValue(sequence.getKey(), sequence.getValue());
            }
            connection.commit();
        }
    }
}
