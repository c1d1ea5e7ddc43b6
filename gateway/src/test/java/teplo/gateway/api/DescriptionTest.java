package teplo.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Json;

class DescriptionTest {
    private static final Path COMMITTED = Path.of("../docs/openapi.json");

    @Test
    void theCommittedDocumentIsCurrent() throws IOException {
        if (Boolean.getBoolean("teplo.refresh")) {
            Files.writeString(COMMITTED, Description.json());
        }
        assertThat(COMMITTED)
                .as("refresh it with: mvn -q test -pl gateway -am -Dtest=DescriptionTest"
                        + " -Dsurefire.failIfNoSpecifiedTests=false -Dteplo.refresh")
                .hasContent(Description.json());
    }

    @Test
    void yamlSaysTheSameAsJson() throws IOException {
        assertThat(new YAMLMapper().readTree(Description.yaml())).isEqualTo(Json.TEXT.readTree(Description.json()));
    }

    @Test
    void operationsAreNamedOnceAndEveryReferenceResolves() throws IOException {
        JsonNode document = Json.TEXT.readTree(Description.json());
        assertThat(document.findValuesAsText("operationId")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }
}
