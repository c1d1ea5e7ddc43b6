package teplo.cli.stack;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The ports of a home, remembered so that a process that is started again is found where it was. */
final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    // Below the ranges from which Linux and macOS number outgoing connections, which could take a port meanwhile.
    private static final int FIRST = 20_000;
    private static final int LAST = 32_000;

    private final Path file;
    private final Properties ports = new Properties();

    Ports(Home home) throws IOException {
        file = home.run("ports.properties");
        if (Files.exists(file)) {
            ports.load(new StringReader(Files.readString(file)));
        }
    }

    OptionalInt remembered(String name) {
        String port = ports.getProperty(name, "");
        return port.matches("[0-9]{1,5}") ? OptionalInt.of(Integer.parseInt(port)) : OptionalInt.empty();
    }

    void remember(String name, int port) throws IOException {
        ports.setProperty(name, Integer.toString(port));
        StringWriter text = new StringWriter();
        ports.store(text, null);
        Home.replace(file, text.toString());
    }

    /** The remembered port, if its owner is running or it is still free; else a new one. */
    int claim(String name, boolean running) throws IOException, InterruptedException {
        OptionalInt known = remembered(name);
        if (known.isPresent() && (running || becomesFree(LOOPBACK, known.getAsInt()))) {
            return known.getAsInt();
        }
        int port = unused();
        remember(name, port);
        return port;
    }

    int unused() {
        for (int attempt = 0; attempt < 1000; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
            if (!ports.containsValue(Integer.toString(port)) && isFree(LOOPBACK, port)) {
                return port;
            }
        }
        throw Failure.of(Message.of("cli.no-free-port")
                .count("first", FIRST)
                .count("last", LAST)
                .name("host", LOOPBACK));
    }

    /** Whether the port is free now or within a second: a process that was just killed holds it for a moment. */
    static boolean becomesFree(String host, int port) throws InterruptedException {
        for (int attempt = 0; attempt < 20; attempt++) {
            if (isFree(host, port)) {
                return true;
            }
            Thread.sleep(50);
        }
        return false;
    }

    private static boolean isFree(String host, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
