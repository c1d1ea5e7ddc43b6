package teplo.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * How to start one process.
 *
 * @param program the command up to the place where {@code markOption} may stand
 * @param markOption the prefix under which the program takes a {@code name=value} that it does not know
 * @param version a text that changes when the program's files do
 */
record Launch(
        List<String> program,
        String markOption,
        List<String> arguments,
        Map<String, String> environment,
        Path directory,
        String version) {

    /** Differs between two launches exactly when a process of the one must be restarted to become the other. */
    String fingerprint() {
        String all = List.of(arguments, new TreeMap<>(environment), version).toString();
        return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
    }
}
