package teplo.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** Where the programs are: in a built checkout, or under {@code lib} in the unpacked archive. */
public record Installation(Path root) {
    Path service(String name) {
        return part(name, name + "/target/quarkus-app", "quarkus-run.jar");
    }

    Path broker() {
        return part("broker", "deploy/broker/target/app", "broker.jar");
    }

    Path postgres(String platform) {
        return part("cli", "cli/target/app", "postgres/" + platform + ".jar");
    }

    private Path part(String name, String inCheckout, String file) {
        boolean checkout = Files.exists(root.resolve("pom.xml"));
        Path path = root.resolve(checkout ? inCheckout : "lib/" + name).resolve(file);
        if (!Files.exists(path)) {
            throw Failure.of(
                    checkout
                            ? Message.of("cli.not-built").name("file", path.toString())
                            : Message.of("cli.not-unpacked").name("file", path.toString()));
        }
        return path;
    }

    /** A text that changes whenever a file in the jar's folder does. */
    static String version(Path jar) throws IOException {
        try (Stream<Path> files = Files.walk(jar.getParent())) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .toList()
                    .toString();
        }
    }
}
