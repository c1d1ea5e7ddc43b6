package teplo.gateway.variants;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.json.Document;

class TrimmedTest {
    /** A ring r1, r2, r3 behind the source, with the branch a, b, a twin of b on its node, and stubs at r1 and at a. */
    private static final String PROJECT = """
            sources: [{id: plant, node: s}]
            buildings: [{id: on-ring, node: r2}, {id: a, node: a}, {id: b, node: b}, {id: twin, node: b}, {id: home, node: s}]
            network:
              nodes: [{id: s}, {id: r1}, {id: r2}, {id: r3}, {id: a}, {id: b}, {id: spare}, {id: stub}, {id: alone}]
              pipes:
                - {id: b, from: b, to: a}
                - {id: stem, from: s, to: r1}
                - {id: r12, from: r1, to: r2}
                - {id: r23, from: r2, to: r3}
                - {id: r31, from: r3, to: r1, closed: true}
                - {id: a, from: r3, to: a}
                - {id: spare, from: r1, to: spare}
                - {id: stub, from: a, to: stub}
              devices: [{id: booster, pipe: b}, {id: valve, pipe: stem}]
            """;

    private static String ids(JsonNode project, String list) {
        return project.at(list).valueStream().map(Variant::id).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "a b on-ring, b stem r12 r23 r31 a spare stub, s r1 r2 r3 a b spare stub alone, booster valve",
        "b twin, stem r12 r23 r31 a spare stub, s r1 r2 r3 a spare stub alone, valve",
        "a b twin on-ring, stem r12 r23 r31 spare, s r1 r2 r3 spare alone, valve"
    })
    void onlyWhatServedThemAloneGoes(String leftOut, String pipes, String nodes, String devices) {
        JsonNode project = Document.parse(PROJECT);
        JsonNode trimmed = Trimmed.without(project, Set.of(leftOut.split(" ")));
        assertThat(ids(trimmed, "/buildings").split(" "))
                .doesNotContain(leftOut.split(" "))
                .contains("home");
        assertThat(ids(trimmed, "/network/pipes")).isEqualTo(pipes);
        assertThat(ids(trimmed, "/network/nodes")).isEqualTo(nodes);
        assertThat(ids(trimmed, "/network/devices")).isEqualTo(devices);
        assertThat(project).isEqualTo(Document.parse(PROJECT));
    }

    @Test
    void streetsThatPipesOverruledAreNotRoutedOnceTheLastPipeGoes() {
        JsonNode trimmed = Trimmed.without(Document.parse("""
                sources: [{id: plant, node: s}]
                buildings: [{id: a, node: a}, {id: home, node: s}]
                network: {nodes: [{id: s}, {id: a}], pipes: [{id: p, from: s, to: a}], streets: [{points: []}]}
                """), Set.of("a"));
        assertThat(trimmed.get("network")).isEqualTo(Document.parse("{nodes: [{id: s}], pipes: []}"));
    }
}
