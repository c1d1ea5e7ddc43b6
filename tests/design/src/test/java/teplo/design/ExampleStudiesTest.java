package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.json.Document;

/** The requests that come with the example of an existing network. */
class ExampleStudiesTest {
    private static final Path HOME = Path.of("../../examples/existing-network");
    private static DirectStudy example;

    @BeforeAll
    static void design() throws IOException {
        example = DirectStudy.of(Files.readString(HOME.resolve("project.yaml")));
    }

    @ParameterizedTest
    @CsvSource({
        "state, state, devices, 3",
        "measured, state, buildings, 9",
        "year, year, sources, 2",
        "outages, outages, pipes, 19",
        "capacity, capacity, nodes, 7",
        "surge, surge, nodes, 19"
    })
    void eachIsAnsweredWithNoError(String file, String kind, String list, int size) throws IOException {
        ObjectNode request = (ObjectNode) Document.parse(Files.readString(HOME.resolve("studies/" + file + ".yaml")));
        JsonNode result = example.study(request.put("kind", kind));
        assertThat(result.get(list)).hasSize(size);
        assertThat(result.get("checks"))
                .noneMatch(check -> check.get("severity").asText().equals("error"));
    }
}
