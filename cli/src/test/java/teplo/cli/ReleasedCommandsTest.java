package teplo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import teplo.cli.terminal.Output;
import teplo.text.Language;

/** The commands, flags and exit codes that have been released, against today's. */
class ReleasedCommandsTest {
    private static final String REQUIRED = " required";

    @TempDir
    Path folder;

    @Test
    void everyCommandTakesWhatItTookAndRequiresNoMore() throws IOException {
        Set<String> today = new TreeSet<>();
        Output nowhere = new Output(new PrintWriter(Writer.nullWriter()), Language.ENGLISH);
        list(new CommandLine(new Teplo(Map.of(), InputStream.nullInputStream(), nowhere, nowhere)), today);
        Files.write(Path.of("target/commands.txt"), today);
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released/commands.txt"));

        assertThat(released).contains("teplo design: --strict takes 0");
        assertThat(today)
                .containsAll(released.stream()
                        .filter(line -> !line.endsWith(REQUIRED))
                        .toList());
        assertThat(today)
                .filteredOn(line -> line.endsWith(REQUIRED) && released.contains(line.split(":", -1)[0]))
                .isSubsetOf(released);
    }

    private static void list(CommandLine line, Set<String> facts) {
        CommandSpec command = line.getCommandSpec();
        String name = command.qualifiedName();
        facts.add(name);
        command.options()
                .forEach(option -> Stream.of(option.names()).forEach(flag -> list(name + ": " + flag, option, facts)));
        command.positionalParameters()
                .forEach(parameter -> list(name + ": argument " + parameter.index(), parameter, facts));
        line.getSubcommands().values().forEach(subcommand -> list(subcommand, facts));
    }

    private static void list(String name, ArgSpec argument, Set<String> facts) {
        facts.add(name + " takes " + argument.arity());
        if (argument.required()) {
            facts.add(name + REQUIRED);
        }
        if (argument.isMultiValue()) {
            facts.add(name + " repeats");
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(choice -> facts.add(name + " accepts " + choice));
        }
    }

    @ParameterizedTest(name = "{2} exits with {0}")
    @CsvFileSource(resources = "/released/exit-codes.csv")
    void everyOutcomeKeepsItsExitCode(int exitCode, String outcome, String line) throws IOException {
        Files.writeString(folder.resolve("project.yaml"), "name: town");
        try (ScriptedGateway gateway = new ScriptedGateway()) {
            script(gateway, outcome);
            Console console = teplo(Stream.of(line.split(" "))
                    .map(word -> word.replace("URL", gateway.url()).replace("DIR", folder.toString()))
                    .toArray());

            assertThat(console.exitCode()).as(console.err()).isEqualTo(exitCode);
        }
    }

    private static void script(ScriptedGateway gateway, String outcome) {
        String status = switch (outcome) {
            case "refused-late" -> "{'status': 'failed', 'refused': true, 'problems': [{'message': 'No'}]}";
            case "failed" -> "{'status': 'failed', 'problems': [{'message': 'Out of memory'}]}";
            default -> "{'status': 'done'}";
        };
        String checks = outcome.matches("warning|error")
                ? "{'rule': 'r', 'severity': '" + outcome + "', 'subjects': [], 'message': 'M', 'remedy': 'R'}"
                : "";
        if (outcome.matches("refused|no-token")) {
            int code = outcome.equals("refused") ? 400 : 401;
            Stream.of("/projects", "/calculations/boilers")
                    .forEach(path -> gateway.on(path, code, "{'errors': [{'field': 'name', 'message': 'No'}]}"));
        } else {
            gateway.on("/projects", 202, "{'id': '7'}").on("/calculations/boilers", 200, "{}");
        }
        gateway.on("/projects/7", 200, status)
                .on("/projects/7/design", 200, "{'summary': {}, 'checks': [" + checks + "]}")
                .on("/calculations", 200, "[{'name': 'boilers', 'schema': {}, 'example': {}}]");
    }

    @Test
    void theStatusKeepsItsFields() throws IOException {
        assertThat(new ObjectMapper()
                        .readTree(teplo("status", "--json").out())
                        .get(0)
                        .fieldNames())
                .toIterable()
                .contains("name", "pid", "up", "service", "port", "log");
    }

    private Console teplo(Object... arguments) {
        return Console.run(Map.of("TEPLO_HOME", folder.resolve("home").toString()), "", arguments);
    }
}
