package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Command;

/** The script alone, in an empty checkout, with stand-ins for Java and Maven that say how they were called. */
class LauncherScriptIT {
    private static final String MAVEN = """
            echo "$*" >> ../maven-calls
            for part in cli deploy/broker; do mkdir -p $part/target/app; touch $part/target/app/${part#*/}.jar; done
            for service in gateway demand-service exchanger-service network-service; do
              mkdir -p $service/target/quarkus-app; touch $service/target/quarkus-app/quarkus-run.jar
            done
            """;

    private final Path folder = Checkout.scratch("script");
    private final Path root = folder.resolve("my clone");

    @BeforeEach
    void layOut() throws IOException {
        Files.createDirectories(root.resolve("network-service/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.copy(Checkout.file("teplo"), root.resolve("teplo"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/teplo"), Path.of("../my clone/teplo"));
        program("mvn", MAVEN);
        javaOfVersion("17.0.2");
    }

    @Test
    void followsALinkAndKeepsTheCallersFolderAndArguments() throws IOException {
        assertThat(teplo("design", "a b.yaml").succeeded().out().lines())
                .startsWith(folder.toRealPath().toString())
                .contains("-Dteplo.root=" + root.toRealPath())
                .endsWith("design", "a b.yaml");
    }

    @Test
    void buildsOnlyWhatIsOutOfDate() throws IOException {
        teplo("up").succeeded();
        teplo("up").succeeded();
        assertThat(mavenCalls()).singleElement().asString().contains("gateway", "deploy/broker", "test.skip");

        Files.setLastModifiedTime(
                root.resolve("network-service/target/quarkus-app/quarkus-run.jar"), FileTime.fromMillis(0));
        teplo("down").succeeded();
        teplo("calc", "--url", "http://127.0.0.1:8080").succeeded();
        assertThat(mavenCalls()).hasSize(1);
        teplo("calc").succeeded();
        assertThat(mavenCalls()).hasSize(2).last().asString().contains("-pl network-service -am");
    }

    @Test
    void aFailedBuildNamesItsLogAndIsRepeated() throws IOException {
        program("mvn", MAVEN + "exit 1");
        Command.Result failed = teplo("up");
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.err()).contains("The build failed; see ", "target/build.log");

        program("mvn", MAVEN);
        Files.createSymbolicLink(root.resolve("target/build.lock"), Path.of("999999999"));
        teplo("up").succeeded();
        assertThat(mavenCalls()).hasSize(2);
    }

    @Test
    void anOldJavaGetsOneSentence() throws IOException {
        for (Map.Entry<String, String> old :
                Map.of("1.8.0_402", "Java 8;", "11.0.22", "Java 11;").entrySet()) {
            javaOfVersion(old.getKey());
            Command.Result result = teplo("up");
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.err()).hasLineCount(1).contains("Java 17 or newer", old.getValue());
        }
    }

    private void javaOfVersion(String version) throws IOException {
        program("java", """
                if [ "$1" = -version ]; then echo 'openjdk version "%s"' >&2; else pwd -P; printf '%%s\\n' "$@"; fi
                """.formatted(version));
    }

    private void program(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private List<String> mavenCalls() throws IOException {
        return Files.readAllLines(folder.resolve("maven-calls"));
    }

    private Command.Result teplo(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/teplo").toString()));
        command.addAll(List.of(arguments));
        Map<String, String> environment =
                Map.of("JAVA_HOME", folder.toString(), "PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return Command.start(folder, environment, command).await();
    }
}
