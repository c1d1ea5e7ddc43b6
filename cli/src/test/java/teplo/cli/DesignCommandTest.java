package teplo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teplo.text.Language;

class DesignCommandTest {
    private static final String SOUND = "{'summary': {'heatingKw': 1234.56, 'buildings': 1}, 'checks': []}";
    private static final String STARVED = """
            {'summary': {'heatingKw': 10}, 'checks': [
              {'rule': 'overload', 'severity': 'warning', 'subjects': ['p1'], 'message': 'Too fast', 'remedy': 'Widen'},
              {'rule': 'starved', 'severity': 'error', 'message': 'Too little', 'remedy': 'Pump harder',
               'subjects': ['a\\u001b[2J', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j']}],
             'pipes': [ what follows the checks is never parsed""";

    private final ScriptedGateway gateway = new ScriptedGateway();

    @TempDir
    Path folder;

    private Path project;
    private Path out;

    @BeforeEach
    void writeProject() throws IOException {
        project = Files.writeString(folder.resolve("my town.yaml"), "name: Заречье\n");
        out = folder.resolve("out");
    }

    @AfterEach
    void stop() {
        gateway.close();
    }

    @Test
    void writesTheDesignAndEveryListedDownload() throws IOException {
        accept("{'status': 'done', 'downloads': ['report.html'], 'notices': ['Column colour is ignored']}")
                .on("/projects/7/design", 200, SOUND)
                .on("/projects/7/report.html", 200, "<h1>");

        Console console = design(project, "--strict");

        assertThat(console.exitCode()).isZero();
        assertThat(console.out()).containsPattern("Heating +1234.6 kW").contains("Every check passed");
        assertThat(console.err()).contains("Column colour is ignored");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("design.json", "report.html");
        assertThat(out.resolve("report.html")).hasContent("<h1>");
        ScriptedGateway.Post post = gateway.posts.get(0);
        assertThat(post.body()).isEqualTo(Files.readAllBytes(project));
        assertThat(post.headers().getFirst("Content-Type")).isEqualTo("application/yaml");
        assertThat(post.headers().getFirst("Authorization")).isEqualTo("Bearer secret");
    }

    @Test
    void costsArePrintedInTheirCurrencyWithWhatIsSaved() {
        accept("{'status': 'done'}").on("/projects/7/design", 200, """
                {'summary': {}, 'costs': {'currency': 'z\\u001bl', 'capital': 3780720.4, 'levelisedCostPerMwh': 63.7737,
                   'networkCost': 4566738, 'byRulesNetworkCost': 4707553},
                 'checks': [], 'pipes': [ what follows the checks is never parsed""");

        assertThat(design(project).out())
                .containsPattern(
                        "Capital +3 780 720 z l\\s+Cost of a MWh +63.77 z l/MWh\\s+Saved over rules +140 815 z l")
                .contains("no estimate for a tender");
    }

    @Test
    void aFailedCheckChangesTheExitCodeOnlyWhenStrict() {
        accept("{'status': 'done'}").on("/projects/7/design", 200, STARVED);

        Console console = design(project);

        assertThat(console.exitCode()).isZero();
        assertThat(console.out())
                .containsSubsequence("1 error, 1 warning", "error starved", "h and 2 more", "Pump harder", "overload")
                .doesNotContain("\u001b");
        assertThat(design(project, "--strict").exitCode()).isEqualTo(3);
    }

    @Test
    void aTotalThatTheDesignLacksIsLeftOut() {
        accept("{'status': 'done'}").on("/projects/7/design", 200, SOUND).on("/projects/7/design", 200, STARVED);

        assertThat(design(project).out().lines())
                .startsWith("", "1 building", "  Heating                 1234.6 kW", "");
        assertThat(design(project).out().lines()).startsWith("", "  Heating                   10.0 kW", "");
    }

    @Test
    void aPseudoLanguageLeavesOnlyNamesAndTheGatewaysWords() {
        accept("{'status': 'done', 'notices': ['Ignored']}").on("/projects/7/design", 200, STARVED);

        Console console =
                Console.run(Language.PSEUDO, Map.of(), "", "design", "--url", gateway.url(), "--out", out, project);

        String said =
                (console.out() + console.err()).replace(project.toString(), "").replace(out.toString(), "");
        assertThat(said.split("[^A-Za-z]+"))
                .filteredOn(word -> word.length() > 1)
                .containsOnly(
                        "starved",
                        "Too",
                        "little",
                        "Pump",
                        "harder",
                        "overload",
                        "fast",
                        "Widen",
                        "design",
                        "json",
                        "Ignored");
    }

    @Test
    void printsEveryFaultOfARefusal() {
        gateway.on("/projects", 422, """
                {'errors': [{'field': 'pipes[3].lengthM', 'id': 'p4', 'line': 12, 'message': '-5 is not above 0'},
                            {'field': '', 'place': 'nodes.csv, row 4', 'message': 'The row has no id'}]}""");

        Console console = design(project);

        assertThat(console.exitCode()).isEqualTo(2);
        assertThat(console.err())
                .contains("line 12, pipes[3].lengthM, id p4: -5 is not above 0", "nodes.csv, row 4: The row has no id");
        assertThat(out).doesNotExist();
    }

    @Test
    void tellsALateRefusalFromAFailure() {
        accept("{'status': 'failed', 'refused': true, 'problems': [{'field': 'city', 'message': 'Unknown'}]}")
                .on("/projects/7", 200, "{'status': 'failed', 'problems': [{'message': 'Out of memory'}]}");

        assertThat(design(project))
                .matches(run -> run.exitCode() == 2 && run.err().contains("city: Unknown"));
        assertThat(design(project))
                .matches(run -> run.exitCode() == 1 && run.err().contains("Out of memory"));
    }

    @Test
    void repeatsASubmissionUnderOneKeyWhileTheGatewayIsBusy() {
        gateway.on("/projects", 429, "{'detail': 'The backlog is full'}");
        accept("{'status': 'done'}").on("/projects/7/design", 200, SOUND);

        assertThat(design(project).exitCode()).isZero();
        assertThat(gateway.posts).hasSize(2);
        assertThat(gateway.posts.get(1).headers().getFirst("Idempotency-Key"))
                .isNotBlank()
                .isEqualTo(gateway.posts.get(0).headers().getFirst("Idempotency-Key"));
    }

    @Test
    void keepsWhatItCouldDownloadAndWritesNothingOutsideTheFolder() {
        accept("{'status': 'done', 'downloads': ['../outside', 'report.pdf', 'report.html']}")
                .on("/projects/7/design", 200, SOUND)
                .on("/projects/7/report.pdf", 500, "{'title': 'No fonts'}")
                .on("/projects/7/report.html", 200, "<h1>");

        Console console = design(project);

        assertThat(console.exitCode()).isEqualTo(1);
        assertThat(console.err()).contains("report.pdf was not written: No fonts", "../outside was not written");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("design.json", "report.html");
    }

    @Test
    void zipsTheTablesOfAFolder() throws IOException {
        for (String name : List.of("pipes.CSV", ".hidden.csv", "~$lock.xlsx", "plan.dwg", "old/nodes.csv")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "x");
        }
        gateway.on("/projects", 400, "{'title': 'Enough'}");

        assertThat(design(folder).err()).contains("plan.dwg is left out");
        List<String> names = new ArrayList<>();
        try (var zip =
                new ZipInputStream(new ByteArrayInputStream(gateway.posts.get(0).body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        assertThat(names).containsExactly("my town.yaml", "pipes.CSV");
    }

    @Test
    void refusesWhatCannotBeAProjectWithoutSendingIt() throws IOException {
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(101 << 20);
        }
        Map<Path, String> refusals = Map.of(
                folder.resolve("absent.yaml"),
                "There is no file",
                Files.writeString(folder.resolve("plan.dwg"), "x"),
                "is not a project",
                Files.createDirectory(folder.resolve("empty")),
                "holds no project.yaml",
                huge,
                "limit of 100 MB");

        refusals.forEach((path, words) -> {
            Console console = design(path);
            assertThat(console.exitCode()).isEqualTo(2);
            assertThat(console.err()).contains(words);
        });
        assertThat(gateway.posts).isEmpty();
    }

    @Test
    void saysInOneLineWhyItCannotGoOn() {
        gateway.on("/projects", 401, "");
        assertThat(design(project).err())
                .hasLineCount(1)
                .contains("TEPLO_TOKEN")
                .doesNotContain("secret");

        gateway.close();
        Console console = design(project);
        assertThat(console.exitCode()).isEqualTo(1);
        assertThat(console.err()).hasLineCount(1).contains("No gateway answers at " + gateway.url());

        out = project;
        assertThat(design(project).err()).hasLineCount(1).contains("Cannot write the files");
    }

    private ScriptedGateway accept(String status) {
        return gateway.on("/projects", 202, "{'id': '7'}").on("/projects/7", 200, status);
    }

    private Console design(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("design", "--url", gateway.url() + "/", "--out", out));
        all.addAll(List.of(arguments));
        return Console.run(Map.of("TEPLO_TOKEN", "secret", "TEPLO_HOME", folder + "/.home"), "", all.toArray());
    }
}
