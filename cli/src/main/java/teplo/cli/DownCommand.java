package teplo.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import teplo.cli.stack.Stack;

@Command(name = "down", description = "Stop the stack and keep its data.")
final class DownCommand extends Subcommand {
    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        Stack stack = teplo.stack();
        teplo.out.println((stack.down() == 0 ? "Nothing was running in " : "Stopped; the data stays in ")
                + stack.home().folder());
        return 0;
    }
}
