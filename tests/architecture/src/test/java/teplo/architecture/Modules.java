package teplo.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The modules of the build, as the root pom lists them. The tests run in {@code tests/architecture}. */
final class Modules {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private Modules() {}

    /** Those with Java besides their tests, by names such as {@code libs/text}. */
    static List<String> withSources() {
        try {
            return Pattern.compile("<module>(.+)</module>")
                    .matcher(Files.readString(ROOT.resolve("pom.xml")))
                    .results()
                    .map(module -> module.group(1))
                    .filter(module -> Files.isDirectory(sources(module)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path sources(String module) {
        return ROOT.resolve(module).resolve("src/main/java");
    }

    static Path classes(String module) {
        Path classes = ROOT.resolve(module).resolve("target/classes");
        assertThat(classes).as("%s is built before these tests", module).isNotEmptyDirectory();
        return classes;
    }
}
