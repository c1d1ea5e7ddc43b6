package teplo.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public part of {@code teplo.physics} and {@code teplo.network.solver}, against the last release's. */
class ReleasedJavaTest {
    private static final String RELEASE_COMMIT = "9da02c64861fe2ff28ed1c43edfe2d428abffb9c";
    private static final Path SIGNATURES = Path.of("src/test/resources/released/signatures.txt");

    @TempDir
    Path folder;

    /** Needs no history, so it also guards a shallow clone. */
    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Set<String> today = JavaApi.ofThisBuild(folder.resolve("today.jar")).signatures();
        Files.write(Path.of("target/signatures.txt"), today);

        assertThat(Files.readAllLines(SIGNATURES))
                .isNotEmpty()
                .filteredOn(signature -> !today.contains(signature))
                .as("released signatures that are gone")
                .isEmpty();
    }

    @Test
    void programsWrittenForTheReleaseStillCompileAndLink() throws IOException {
        assumeTrue(succeeds(List.of("git", "cat-file", "-e", RELEASE_COMMIT)), "the history has the release");
        String tar = folder.resolve("release.tar").toString();
        List<String> export = new ArrayList<>(List.of("git", "archive", "-o", tar, RELEASE_COMMIT));
        JavaApi.OFFERED.forEach(part -> export.add(part.sourcePath()));
        assertThat(succeeds(export)).isTrue();
        assertThat(succeeds(List.of("tar", "-xf", tar, "-C", folder.toString())))
                .isTrue();
        JavaApi release = JavaApi.compile(folder);

        assertThat(JavaApi.ofThisBuild(folder.resolve("today.jar")).breaksSince(release))
                .isEmpty();
        assertThat(Files.readAllLines(SIGNATURES)).containsExactlyInAnyOrderElementsOf(release.signatures());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "static double flow(double kw) { return kw; }",
                "public static float flow(double kw) { return 0; }",
                "public static double flow(double kw) throws Exception { return kw; }"
            })
    void bothChecksSeeAMethodRemovedOrChanged(String changed) throws IOException {
        JavaApi before = version("before", "public static double flow(double kw) { return kw; }");
        JavaApi after = version("after", changed);

        assertThat(after.breaksSince(before)).get().asString().contains("flow");
        assertThat(after.signatures().containsAll(before.signatures())).isFalse();
    }

    @Test
    void bothChecksAllowANewMethodAndAnyInternalChange() throws IOException {
        JavaApi before = version("before", "static void internal() {}");
        JavaApi after = version("after", "public static void added() {}");

        assertThat(after.breaksSince(before)).isEmpty();
        assertThat(after.signatures()).containsAll(before.signatures());
    }

    private JavaApi version(String name, String members) throws IOException {
        Path sources = Files.createDirectory(folder.resolve(name));
        Files.writeString(sources.resolve("Sample.java"), "public final class Sample { " + members + " }");
        return JavaApi.compile(sources);
    }

    private static boolean succeeds(List<String> command) {
        try {
            return new ProcessBuilder(command)
                            .directory(Modules.ROOT.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
