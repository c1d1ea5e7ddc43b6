package teplo.cli;

import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teplo.cli.client.Gateway;
import teplo.cli.stack.Stack;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The choice between a gateway that the user names and the home's own stack. */
final class GatewayOption {
    @Option(names = "--url", paramLabel = "URL", description = "Use this gateway, not the local stack.")
    @Nullable
    String url;

    /** A command's dealings with the gateway, which end in its exit code. */
    interface Session {
        int run(Gateway gateway) throws IOException, InterruptedException;
    }

    int run(Teplo teplo, Session session) throws IOException, InterruptedException {
        String token = teplo.environment.getOrDefault("TEPLO_TOKEN", "");
        if (url != null) {
            URI address = parse(url);
            return session.run(new Gateway(() -> address, token, teplo.err::say));
        }
        Stack stack = teplo.stack();
        return stack.borrow(member -> true, database -> {
            URI first = stack.gateway()
                    .orElseThrow(() -> Failure.of(Message.of("cli.gateway-stopped")
                            .name("log", stack.home().log("gateway").toString())));
            return session.run(new Gateway(() -> stack.gateway().orElse(first), token, teplo.err::say));
        });
    }

    private static URI parse(String url) {
        try {
            URI uri = URI.create(url.replaceFirst("(/api/v1)?/*$", ""));
            boolean web = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
            if (web && uri.getHost() != null && uri.getPort() <= 65_535 && uri.getQuery() == null) {
                return uri;
            }
        } catch (IllegalArgumentException e) {
            throw notAnAddress(url);
        }
        throw notAnAddress(url);
    }

    private static Failure notAnAddress(String url) {
        return Failure.badInput(Message.of("cli.bad-url").name("url", url));
    }
}
