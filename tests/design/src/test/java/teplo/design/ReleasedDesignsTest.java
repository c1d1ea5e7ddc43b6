package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.contracts.json.Json;

/**
 * The examples of each release, designed today, against the designs that the release gave. A release's files never
 * change: a design that has been corrected on purpose lies beside them, and replaces the values but not the fields.
 */
class ReleasedDesignsTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");
    private static final String PROJECT = ".yaml.gz";
    private static final String DESIGN = ".design.json.gz";
    private static final String CORRECTED = ".corrected.json.gz";
    private static final String ACCEPT = "teplo.acceptCorrections";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, JsonNode> TODAY = new HashMap<>();

    /** Names such as {@code 0.1.0/agro-town}. */
    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASES)) {
            return files.map(file -> RELEASES.relativize(file).toString())
                    .filter(name -> name.endsWith(PROJECT))
                    .map(name -> name.replace(PROJECT, ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyValueIsUnchanged(String example) throws IOException {
        Path corrected = RELEASES.resolve(example + CORRECTED);
        JsonNode expected = JSON.readTree(read(example + (Files.exists(corrected) ? CORRECTED : DESIGN)));
        List<String> changes = JsonComparison.changes(expected, today(example));
        if (Boolean.getBoolean(ACCEPT) && !changes.isEmpty()) {
            changes.forEach(change -> System.out.println(example + " " + change));
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(corrected))) {
                JSON.writeValue(out, today(example));
            }
            return;
        }
        assertThat(changes.stream().limit(30))
                .as("%d changes in %s; -D%s accepts a correction", changes.size(), example, ACCEPT)
                .isEmpty();
    }

    /** The examples are taken together, as a correction may rightly take a check or a device out of one of them. */
    @Test
    void everyFieldKeepsItsNameAndType() throws IOException {
        Set<String> lost = new TreeSet<>();
        for (String example : examples()) {
            lost.addAll(JsonComparison.fields(JSON.readTree(read(example + DESIGN))));
        }
        assertThat(lost).contains("/pipes[]/lengthM: number", "/summary/buildings: integer");
        for (String example : examples()) {
            lost.removeAll(JsonComparison.fields(today(example)));
        }
        // A release that drilled orifices for every building has fields that today only this choice gives.
        String town = new String(read("0.1.0/agro-town" + PROJECT), StandardCharsets.UTF_8);
        lost.removeAll(JsonComparison.fields(JSON.readTree(Json.TEXT.writeValueAsBytes(
                Designs.patched(town, "substations: {balancing: orifice, systemLossKpa: 3}")))));
        assertThat(lost).isEmpty();
    }

    @Test
    void theComparisonAllowsOnlyNewFields() throws IOException {
        JsonNode earlier = JSON.readTree("""
                {"same": 1.5, "changed": [{"kw": 1.5}], "renamed": "a", "retyped": 1, "longer": [1]}""");
        JsonNode now = JSON.readTree("""
                {"same": 1.5, "changed": [{"kw": 1.6, "new": 1}], "name": "a", "retyped": 1.0, "longer": [1, 2]}""");

        assertThat(JsonComparison.changes(earlier, now))
                .containsExactly(
                        "/changed/0/kw: 1.5 is now 1.6",
                        "/renamed is gone",
                        "/retyped: 1 is now 1.0",
                        "/longer: 1 items are now 2");
        assertThat(JsonComparison.fields(earlier))
                .filteredOn(field -> !JsonComparison.fields(now).contains(field))
                .containsExactly("/renamed: string", "/retyped: integer");
    }

    private static JsonNode today(String example) throws IOException {
        if (!TODAY.containsKey(example)) {
            byte[] design = Json.TEXT.writeValueAsBytes(
                    DirectRun.design(DirectRun.read(read(example + PROJECT)).project()));
            TODAY.put(example, JSON.readTree(design));
        }
        return TODAY.get(example);
    }

    static byte[] read(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASES.resolve(name)))) {
            return in.readAllBytes();
        }
    }
}
