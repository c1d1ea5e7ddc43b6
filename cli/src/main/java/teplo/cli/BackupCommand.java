package teplo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import teplo.cli.backup.Backup;
import teplo.cli.stack.Member;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

@Command(name = "backup", description = "Copy every project and design to one file; the stack may be running.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The zip file to write; it must not exist.")
    Path file = Path.of("");

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        if (Files.exists(file)) {
            throw Failure.badInput(Message.of("cli.file-exists").name("file", file.toString()));
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        return teplo.stack().borrow(Member.POSTGRES::equals, database -> {
            try {
                Backup.write(database, file);
            } catch (SQLException e) {
                throw Failure.of(Message.of("cli.backup-failed").message("reason", database.explain(e)));
            }
            teplo.out.say(Message.of("cli.backup-written").name("file", file.toString()));
            return 0;
        });
    }
}
