package teplo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalcCommandTest {
    private final ScriptedGateway gateway =
            new ScriptedGateway().on("/calculations", 200, """
                    [{'name': 'flow', 'title': 'Flow for a load', 'subject': 'Hydraulics', 'example': {'loadKw': 419, 'id': '007'},
                      'schema': {'required': ['loadKw'], 'properties': {
                        'loadKw': {'type': 'number', 'title': 'Load', 'x-unit': 'kW', 'exclusiveMinimum': 0.0},
                        'rooms': {'type': 'array', 'items': {'properties': {'use': {'enum': ['flat', 'shop']}}}}}}}]""").on("/calculations/flow", 200, """
                    {'flowKgS': 1.6666667, 'steps': [
                      {'section': 'Balance', 'name': 'Flow', 'formula': 'G = Q / (c dT)', 'substituted': '419 / (4.19 * 60)',
                       'values': [{'symbol': 'Q', 'value': 419.0, 'unit': 'kW'}, {'symbol': 'Re', 'value': 1234567.8, 'unit': ''}],
                       'result': 1.6666667, 'unit': 'kg/s', 'norm': 'SP 124'}]}""");

    @TempDir
    Path home;

    @AfterEach
    void stop() {
        gateway.close();
    }

    @Test
    void listsTheCalculationsBySubject() {
        assertThat(calc("").out()).containsSubsequence("Hydraulics", "flow", "Flow for a load");
        assertThat(calc("", "flwo").exitCode()).isEqualTo(2);
    }

    @Test
    void whatItSaysACalculationTakesIsItselfAnInput() throws IOException {
        String help = calc("", "flow").out();

        assertThat(help).contains("Load, kW (number, required, above 0)", "flat | shop");
        assertThat(new YAMLMapper().readTree(help)).hasToString("{\"loadKw\":419,\"id\":\"007\"}");
    }

    @Test
    void explainsStepByStep() {
        assertThat(calc("loadKw: 419", "flow", "-", "--explain").out())
                .containsSubsequence(
                        "Balance",
                        "1. Flow  [SP 124]",
                        "G = Q / (c dT)",
                        "where Q = 419 kW, Re = 1234568",
                        "419 / (4.19 * 60) = 1.6667 kg/s",
                        "\"flowKgS\" : 1.6666667")
                .doesNotContain("\"steps\"");
    }

    @Test
    void tellsJsonFromYamlOnStandardInput() {
        calc("{\"loadKw\": 1}", "flow", "-");
        calc("{loadKw: 1}", "flow", "-");

        assertThat(gateway.posts)
                .extracting(post -> post.headers().getFirst("Content-Type"))
                .containsExactly("application/json", "application/yaml");
    }

    @Test
    void aServiceThatIsDownIsNotBadInput() {
        gateway.on("/calculations/loss", 503, "{'detail': 'network-service did not answer'}");

        Console console = calc("a: 1", "loss", "-");

        assertThat(console.exitCode()).isEqualTo(1);
        assertThat(console.err()).isEqualToIgnoringNewLines("network-service did not answer");
    }

    private Console calc(String input, String... arguments) {
        List<String> all = new ArrayList<>(List.of("calc", "--url", gateway.url()));
        all.addAll(List.of(arguments));
        return Console.run(Map.of("TEPLO_HOME", home.toString()), input, all.toArray());
    }
}
