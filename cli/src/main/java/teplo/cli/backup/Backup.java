package teplo.cli.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import teplo.cli.stack.Database;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** Copies the whole database, as it is at one instant, into a zip file: one entry a table, in COPY's text format. */
public final class Backup {
    private Backup() {}

    /** Writes the backup, for its owner only. The gateway may go on working meanwhile. */
    public static void write(Database database, Path file) throws IOException, SQLException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", "");
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            Schema schema = new Schema(connection);
            Manifest manifest = manifest(schema);
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
                for (Manifest.Table table : manifest.tables()) {
                    zip.putNextEntry(new ZipEntry(table.entry()));
                    connection.unwrap(PGConnection.class).getCopyAPI().copyOut(table.copy("TO STDOUT"), zip);
                }
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Manifest manifest(Schema schema) throws SQLException {
        if (schema.isEmpty()) {
            throw Failure.of(Message.of("cli.nothing-to-back-up"));
        }
        List<Manifest.Table> tables = new ArrayList<>();
        for (String table : schema.tablesParentsFirst()) {
            tables.add(new Manifest.Table(table, schema.columns(table)));
        }
        Map<String, Long> sequences = new TreeMap<>();
        for (String sequence : schema.usedSequences()) {
            sequences.put(sequence, schema.lastValue(sequence));
        }
        return new Manifest(schema.version(), tables, sequences);
    }
}
