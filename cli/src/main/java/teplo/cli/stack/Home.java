package teplo.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The folder that holds one stack's data, logs and state. */
public record Home(Path folder) {
    /** The folder that {@code TEPLO_HOME} names, or {@code ~/.teplo}. It need not exist yet. */
    public static Home of(Map<String, String> environment) {
        String named = environment.getOrDefault("TEPLO_HOME", "");
        Path folder = named.isBlank()
                ? Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".teplo")
                : Path.of(named);
        return new Home(folder.toAbsolutePath().normalize());
    }

    /** Makes the folders that are missing, for their owner only. */
    public void create() {
        try {
            for (String name : List.of("run", "logs", "kafka", "postgres")) {
                Files.createDirectories(
                        folder.resolve(name),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
        } catch (IOException e) {
            throw Failure.of(Message.of("cli.home-not-writable").name("home", folder.toString()));
        }
    }

    /** The log of one process. */
    public Path log(String name) {
        return folder.resolve("logs").resolve(name + ".log");
    }

    Path run(String name) {
        return folder.resolve("run").resolve(name);
    }

    /** Replaces a file in one step, so that no reader sees half of it. Only the owner can read the new file. */
    static void replace(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", "");
        Files.writeString(draft, text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
