package teplo.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import teplo.cli.stack.Stack;
import teplo.text.Message;

@Command(name = "down", description = "Stop the stack and keep its data.")
final class DownCommand extends Subcommand {
    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        Stack stack = teplo.stack();
        String home = stack.home().folder().toString();
        teplo.out.say(
                stack.down() == 0
                        ? Message.of("cli.nothing-running").name("home", home)
                        : Message.of("cli.stopped").name("home", home));
        return 0;
    }
}
