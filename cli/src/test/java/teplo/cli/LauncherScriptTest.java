package teplo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script alone, in an empty checkout, with stand-ins for Java and Maven that say how they were called. */
class LauncherScriptTest {
    private static final String MAVEN = """
            echo "$*" >> ../maven-calls
            for part in cli deploy/broker; do mkdir -p $part/target/app; touch $part/target/app/${part#*/}.jar; done
            for service in gateway demand-service exchanger-service network-service; do
              mkdir -p $service/target/quarkus-app; touch $service/target/quarkus-app/quarkus-run.jar
            done
            """;

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void layOut() throws IOException {
        root = folder.resolve("my clone");
        Files.createDirectories(root.resolve("network-service/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.copy(Path.of("../teplo"), root.resolve("teplo"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/teplo"), Path.of("../my clone/teplo"));
        program("mvn", MAVEN);
        javaOfVersion("17.0.2");
    }

    @Test
    void followsALinkAndKeepsTheCallersFolderAndArguments() throws IOException {
        assertThat(succeeds("design", "a b.yaml").out().lines())
                .startsWith(folder.toRealPath().toString())
                .contains("-Dteplo.root=" + root.toRealPath())
                .endsWith("design", "a b.yaml");
    }

    @Test
    void buildsOnlyWhatIsOutOfDate() throws IOException {
        succeeds("up");
        succeeds("up");
        assertThat(mavenCalls()).singleElement().asString().contains("gateway", "deploy/broker", "test.skip");

        Files.setLastModifiedTime(
                root.resolve("network-service/target/quarkus-app/quarkus-run.jar"), FileTime.fromMillis(0));
        succeeds("down");
        succeeds("calc", "--url", "http://127.0.0.1:8080");
        assertThat(mavenCalls()).hasSize(1);
        succeeds("calc");
        assertThat(mavenCalls()).hasSize(2).last().asString().contains("-pl network-service -am");
    }

    @ParameterizedTest
    @CsvSource({
        "libs/physics/src/main/A.java, network-service",
        "libs/contracts/src/main/A.java, 'gateway,network-service'",
        "libs/documents/src/main/A.java, gateway",
        "libs/text/src/main/en.properties, 'cli,gateway,network-service'",
        "examples/calculations/boilers.yaml, 'demand-service,exchanger-service,network-service'",
        "examples/template/project.yaml, 'cli,gateway'",
        "examples/factory.yaml, gateway",
        "libs/testkit/src/main/A.java,",
        "libs/text/src/test/ATest.java,"
    })
    void aChangeRebuildsJustWhatHoldsIt(String changed, String rebuilt) throws IOException {
        pom("libs/text");
        pom("libs/physics");
        pom("libs/contracts", uses("text"));
        pom("libs/testkit", uses("contracts"));
        pom("libs/documents", uses("contracts"));
        pom("cli", uses("text"));
        pom("gateway", uses("documents"));
        pom("network-service", uses("physics"), uses("contracts"), uses("testkit") + "<scope>test</scope>");
        succeeds("up");
        ageEverything();

        write(changed, "");
        succeeds("up");

        assertThat(mavenCalls().stream().skip(1).map(call -> call.replaceAll(".*-pl | -am.*", "")))
                .containsExactlyElementsOf(Stream.ofNullable(rebuilt).toList());
    }

    @Test
    void aResourceThatHasMovedAwayIsNotPackedAgain() throws IOException {
        Path resource = write("gateway/src/main/resources/report.css", "");
        Path copy = write("gateway/target/classes/report.css", "");
        succeeds("up");
        ageEverything();

        Files.delete(resource);
        succeeds("up");

        assertThat(copy).doesNotExist();
    }

    @Test
    void stoppingBuildsTheCommandLineAloneAndOnlyIfItIsMissing() throws IOException {
        succeeds("down");
        ageEverything();
        write("cli/src/main/A.java", "");
        succeeds("status");

        assertThat(mavenCalls()).singleElement().asString().contains("-pl cli -am");
    }

    @Test
    void aFailedBuildNamesItsLogAndIsRepeated() throws IOException {
        program("mvn", MAVEN + "exit 1");
        Console failed = teplo("up");
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.err()).contains("The build failed; see ", "target/build.log");

        program("mvn", MAVEN);
        Files.createSymbolicLink(root.resolve("target/build.lock"), Path.of("999999999"));
        succeeds("up");
        assertThat(mavenCalls()).hasSize(2);
    }

    @Test
    void anOldJavaGetsOneSentence() throws IOException {
        for (Map.Entry<String, String> old :
                Map.of("1.8.0_402", "Java 8;", "11.0.22", "Java 11;").entrySet()) {
            javaOfVersion(old.getKey());
            Console result = teplo("up");
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.err()).hasLineCount(1).contains("Java 17 or newer", old.getValue());
        }
    }

    private void pom(String module, String... dependencies) throws IOException {
        write(module + "/pom.xml", String.join("</dependency>\n", dependencies));
    }

    private static String uses(String library) {
        return "<dependency>\n  <artifactId>" + library + "</artifactId>\n  <version>1</version>\n  ";
    }

    private Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }

    /** So that what is written next is newer, however coarse the file system's clock. */
    private void ageEverything() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                Files.setLastModifiedTime(path, FileTime.from(Instant.EPOCH));
            }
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

    private Console succeeds(String... arguments) throws IOException {
        Console console = teplo(arguments);
        assertThat(console.exitCode()).as(console.err()).isZero();
        return console;
    }

    private Console teplo(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/teplo").toString()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder script = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        script.environment().put("JAVA_HOME", folder.toString());
        script.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        int exitCode =
                script.start().onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
        return new Console(exitCode, Files.readString(out), Files.readString(err));
    }
}
