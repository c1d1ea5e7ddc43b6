package teplo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    private static final String STUDY = "/projects/7/studies/8";
    private static final String COLD = """
            {'kind': 'state', 'summary': {'demandKw': 1234.56, 'flowKgS': 4.321}, 'checks': [
              {'rule': 'starved', 'severity': 'error', 'subjects': ['b'], 'message': 'Too little', 'remedy': 'Pump'}],
             'nodes': [ what follows the checks is never parsed""";

    private final ScriptedGateway gateway = new ScriptedGateway()
            .on("/projects", 202, "{'id': '7'}")
            .on("/projects/7", 200, "{'status': 'done', 'summary': {'errors': 2}}");

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        gateway.close();
    }

    @Test
    void writesTheResultAndItsFilesBesideADesignsReport() throws IOException {
        ends("{'status': 'done', 'downloads': ['report.html', 'study.xlsx']}")
                .on(STUDY + "/result", 200, COLD)
                .on(STUDY + "/report.html", 200, "<h1>")
                .on(STUDY + "/study.xlsx", 200, "PK");
        Path request = Files.writeString(folder.resolve("mild.yaml"), "outdoorC: -5 # mild\n");

        Console console = study("state", request);

        assertThat(console.exitCode()).isZero();
        assertThat(console.out())
                .containsPattern("Demand +1234.6 kW\\s+Flow +4.32 kg/s")
                .contains("error starved");
        assertThat(console.err()).contains("the design itself has 2 errors");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("study.json", "study.html", "study.xlsx");
        assertThat(gateway.posts.get(1).body()).isEqualTo(Files.readAllBytes(request));
        assertThat(study("state", "--strict").exitCode()).isEqualTo(3);
        assertThat(gateway.posts.get(3).body()).asString().isEqualTo("{}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            year     | 'summary': {'hours': 8760, 'fuelMwh': 12.34}   | Hours +8760 h\\s+Fuel +12.3 MWh
            year     | 'costs': {'currency': 'EUR', 'npv': -1200.4}, 'summary': {} | Net present value +-1200 EUR
            outages  | 'summary': {'holds': false, 'addedM2': 7}      | leaves buildings short.\\s+Added by resizing +7.0 m²
            outages  | 'summary': {'holds': true}                     | No outage
            surge    | 'summary': {'leastKpa': -20.4, 'boilsAtS': 1.5} | Least pressure +-20 kPa\\s+Boils after +1.50 s
            capacity | 'nodes': [{'id': 'a', 'spareKw': 90, 'limit': 'velocity'}, {'id': 'b'}, {'id': 'c', 'spareKw': 0, 'limit': 'cut-off'}] \
                     | 3 nodes, 2 with capacity to spare\\s+0 kW at c, limited by cut-off\\s+90 kW at a, limited by velocity
            """)
    void eachKindHasItsSummary(String kind, String figures, String shown) throws IOException {
        ends("{'status': 'done'}").on(STUDY + "/result", 200, "{'checks': [], " + figures + "}");

        Console console = study(kind, "--strict");

        assertThat(console.exitCode()).isZero();
        assertThat(console.out()).containsPattern(shown);
    }

    @Test
    void variantsAreListedWithTheBest() throws IOException {
        ends("{'status': 'done'}").on(STUDY + "/result", 200, """
                {'best': 'base', 'bestBy': 'npv', 'checks': [], 'texts': [{'args': {}}, {'args': {'a': [[]]}}], 'variants': [
                  {'id': 'base', 'costs': {'currency': 'EUR', 'capital': 1234567.8, 'npv': -12.5}, 'errors': [], 'leftOut': ['a', 'b'], 'project': {}},
                  {'id': 'odd', 'errors': ['not-designed'], 'leftOut': [], 'project': {'name': 'x'}}]}""");

        assertThat(study("variants").out())
                .containsPattern("base +1 234 568 +-12.50 +EUR +2\\s+odd +not-designed")
                .contains("Best: base, by its net present value.", "no estimate for a tender");
    }

    @Test
    void tellsARefusalFromAFailure() throws IOException {
        gateway.on("/projects/7/studies", 400, "{'errors': [{'field': 'outdoorC', 'line': 1, 'message': 'Too warm'}]}");
        ends("{'status': 'failed', 'refused': true, 'problems': [{'field': 'trip[0]', 'message': 'Unknown'}]}")
                .on(STUDY, 200, "{'status': 'failed', 'problems': [{'message': 'Out of memory'}]}");

        assertThat(study("surge", "{outdoorC: 99}"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("line 1, outdoorC: Too warm"));
        assertThat(study("surge"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("trip[0]: Unknown"));
        assertThat(study("surge"))
                .matches(run -> run.exitCode() == 1 && run.err().contains("Out of memory"));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void refusesAnUnknownKindOrAMissingRequestBeforeItDesigns() throws IOException {
        assertThat(study("flood"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("surge or variants"));
        assertThat(study("state", folder.resolve("absent.yaml")))
                .matches(run -> run.exitCode() == 2 && run.err().contains("absent.yaml"));
        assertThat(Console.run(Map.of(), "", "study", "--url", gateway.url(), "-", "state", "-")
                        .exitCode())
                .isEqualTo(2);
        assertThat(gateway.posts).isEmpty();
    }

    private ScriptedGateway ends(String status) {
        return gateway.on("/projects/7/studies", 202, "{'id': '8'}").on(STUDY, 200, status);
    }

    private Console study(Object... arguments) throws IOException {
        Path project = Files.writeString(folder.resolve("town.yaml"), "name: town");
        List<Object> all =
                new ArrayList<>(List.of("study", "--url", gateway.url(), "--out", folder.resolve("out"), project));
        all.addAll(List.of(arguments));
        return Console.run(Map.of("TEPLO_HOME", folder + "/.home"), "", all.toArray());
    }
}
