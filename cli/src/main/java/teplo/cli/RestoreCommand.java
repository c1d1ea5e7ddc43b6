package teplo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import teplo.cli.backup.Restore;
import teplo.cli.stack.Member;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

@Command(name = "restore", description = "Fill a new home, or an empty outside database, from a backup.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file that `teplo backup` wrote.")
    Path file = Path.of("");

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        Restore restore = Restore.from(file);
        return teplo.stack().borrow(Member.POSTGRES::equals, database -> {
            try {
                restore.into(database);
            } catch (SQLException | FlywayException e) {
                throw Failure.of(Message.of("cli.restore-failed").message("reason", database.explain(e)));
            }
            teplo.out.say(Message.of("cli.restored").name("file", file.toString()));
            return 0;
        });
    }
}
