package teplo.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import teplo.cli.stack.Member;
import teplo.cli.stack.Stack;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

@Command(name = "up", description = "Start the stack, or whatever of it is missing, and return when it is ready.")
final class UpCommand extends Subcommand {
    private static final int MOST_REPLICAS = 16;
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description =
                    "The gateway's port; 0 takes a free one. Default: the last one given in this home, else 8080.")
    @Nullable
    Integer port;

    @Option(
            names = "--scale",
            paramLabel = "SERVICE=N",
            description = "Run N replicas of a service until `down`. May be repeated.")
    Map<String, Integer> scale = new LinkedHashMap<>();

    @Option(names = "--no-services", description = "Start only Kafka and PostgreSQL, to run the services yourself.")
    boolean noServices;

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw Failure.badInput(
                    Message.of("cli.bad-port").count("port", port).count("highest", HIGHEST_PORT));
        }
        scale.forEach(UpCommand::checkScale);
        Stack stack = teplo.stack();
        stack.up(
                member -> !(noServices && member.isService()),
                port == null ? OptionalInt.empty() : OptionalInt.of(port),
                scale);
        teplo.out.say(stack.gateway()
                .map(address -> Message.of("cli.ready").name("address", address.toString()))
                .orElse(Message.of("cli.ready-without-gateway")));
        return 0;
    }

    private static void checkScale(String service, int replicas) {
        if (!Member.SERVICES.contains(service)) {
            throw Failure.badInput(
                    Message.of("cli.unknown-service").name("service", service).names("services", Member.SERVICES));
        }
        int fewest = service.equals(Member.GATEWAY.service()) ? 1 : 0;
        if (replicas < fewest || replicas > MOST_REPLICAS) {
            throw Failure.badInput(Message.of("cli.bad-scale")
                    .name("service", service)
                    .count("replicas", replicas)
                    .count("fewest", fewest)
                    .count("most", MOST_REPLICAS));
        }
    }
}
