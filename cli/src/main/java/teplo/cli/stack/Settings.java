package teplo.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The environment variables that configure a stack. */
public record Settings(Map<String, String> values) {
    static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    static final String DATABASE_URL = "QUARKUS_DATASOURCE_JDBC_URL";
    static final String DATABASE_USER = "QUARKUS_DATASOURCE_USERNAME";
    static final String DATABASE_PASSWORD = "QUARKUS_DATASOURCE_PASSWORD";
    static final String HOST = "QUARKUS_HTTP_HOST";
    static final String TOKENS = "TEPLO_TOKENS";

    private static final List<String> PREFIXES = List.of("TEPLO_", "QUARKUS_", "KAFKA_", "MP_MESSAGING_");
    private static final Set<String> OF_THE_COMMAND =
            Set.of("TEPLO_HOME", "TEPLO_TOKEN", "TEPLO_START_SECONDS", "QUARKUS_HTTP_PORT");

    /** Reads the home's {@code teplo.env}, if there is one; the environment overrides it. */
    public static Settings read(Home home, Map<String, String> environment) throws IOException {
        Map<String, String> values = new TreeMap<>();
        Path file = home.folder().resolve("teplo.env");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int equals = line.indexOf('=');
            if (equals < 0 || !isSetting(line.substring(0, equals).strip())) {
                throw Failure.badInput(
                        Message.of("cli.bad-setting").count("line", i + 1).name("file", file.toString()));
            }
            values.put(
                    line.substring(0, equals).strip(),
                    line.substring(equals + 1).strip());
        }
        environment.forEach((name, value) -> {
            if (isSetting(name)) {
                values.put(name, value);
            }
        });
        return new Settings(values);
    }

    static boolean isSetting(String name) {
        return PREFIXES.stream().anyMatch(name::startsWith) && !OF_THE_COMMAND.contains(name);
    }

    Settings overriddenBy(Settings newer) {
        Map<String, String> merged = new TreeMap<>(values);
        merged.putAll(newer.values);
        return new Settings(merged);
    }

    /** A setting's value; an empty one counts as not set. */
    Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name)).filter(value -> !value.isBlank());
    }

    /** The variables for one service. Only the gateway learns the database's password and the tokens. */
    Map<String, String> forService(Member member) {
        Map<String, String> own = new TreeMap<>(values);
        own.values().removeIf(String::isBlank);
        if (!member.isGateway()) {
            own.keySet().removeIf(name -> name.startsWith("QUARKUS_DATASOURCE_") || name.equals(TOKENS));
        }
        own.put(HOST, host(member));
        return own;
    }

    /** The address that a process listens on. Only a gateway can be told to leave loopback. */
    String host(Member member) {
        return member.isGateway() ? find(HOST).orElse(Ports.LOOPBACK) : Ports.LOOPBACK;
    }

    /** The heap cap of each service, as {@code -Xmx} takes it. */
    String heap() {
        String heap = find("TEPLO_HEAP").orElse("2g");
        if (!heap.matches("[1-9][0-9]*[mMgG]")) {
            throw Failure.badInput(Message.of("cli.bad-heap").name("given", heap));
        }
        return heap;
    }

    /** A token that the gateway accepts, if it asks for one. */
    Optional<String> anyToken() {
        return find(TOKENS)
                .map(list -> list.split(",", -1)[0])
                .map(entry -> entry.substring(entry.indexOf(':') + 1).strip());
    }

    /** Names only, since the values include passwords. */
    @Override
    public String toString() {
        return values.keySet().toString();
    }
}
