package teplo.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import teplo.cli.stack.Stack;

@Command(name = "status", description = "List the stack's processes.")
final class StatusCommand extends Subcommand {
    private static final String ROW = "%-22s %-6s %8s %6s%n";

    @Option(names = "--json", description = "Print an array of {name, pid, up, service, port, log}.")
    boolean json;

    @Override
    int run(Teplo teplo) throws IOException {
        Stack stack = teplo.stack();
        List<Stack.Status> processes = stack.status();
        if (json) {
            teplo.out.println(
                    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(processes));
            return 0;
        }
        teplo.out.printf(ROW, "NAME", "STATE", "PID", "PORT");
        for (Stack.Status process : processes) {
            teplo.out.printf(
                    ROW,
                    process.name(),
                    process.up() ? "up" : "down",
                    Objects.toString(process.pid(), "-"),
                    Objects.toString(process.port(), "-"));
        }
        teplo.out.println();
        stack.gateway().ifPresent(address -> teplo.out.println("Gateway: " + address));
        teplo.out.println("Home: " + stack.home().folder());
        return 0;
    }
}
