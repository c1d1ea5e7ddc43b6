package teplo.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import teplo.cli.stack.Stack;
import teplo.cli.terminal.Output;
import teplo.text.Message;

@Command(name = "status", description = "List the stack's processes.")
final class StatusCommand extends Subcommand {
    private static final String ROW = "%-22s %-6s %8s %6s";

    @Option(names = "--json", description = "Print an array of {name, pid, up, service, port, log}.")
    boolean json;

    @Override
    int run(Teplo teplo) throws IOException {
        Output out = teplo.out;
        Stack stack = teplo.stack();
        List<Stack.Status> processes = stack.status();
        if (json) {
            out.line(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(processes));
            return 0;
        }
        out.line(ROW.formatted(out.label("NAME"), out.label("STATE"), out.label("PID"), out.label("PORT")));
        for (Stack.Status process : processes) {
            out.line(ROW.formatted(
                    process.name(),
                    out.label(process.up() ? "up" : "down"),
                    Objects.toString(process.pid(), "-"),
                    Objects.toString(process.port(), "-")));
        }
        out.blankLine();
        stack.gateway()
                .ifPresent(address -> out.say(Message.of("cli.status-gateway").name("address", address.toString())));
        out.say(Message.of("cli.status-home").name("home", stack.home().folder().toString()));
        return 0;
    }
}
