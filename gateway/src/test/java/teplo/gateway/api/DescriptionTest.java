package teplo.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import teplo.contracts.json.Json;
import teplo.gateway.openapi.Operation;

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
    void everyRouteOfTheGatewayIsDescribedUnderAnIdOfItsOwn() throws IOException {
        List<String> routes = ReflectionSupport.streamAllClassesInPackage(
                        "teplo.gateway", type -> type.isAnnotationPresent(jakarta.ws.rs.Path.class), name -> true)
                .flatMap(type ->
                        AnnotationSupport.findAnnotatedMethods(type, HttpMethod.class, HierarchyTraversalMode.TOP_DOWN)
                                .stream())
                .map(route -> route.isAnnotationPresent(Operation.class)
                        ? route.getAnnotation(Operation.class).id()
                        : route.toString())
                .toList();
        assertThat(routes)
                .contains("submitProject")
                .doesNotHaveDuplicates()
                .hasSameElementsAs(Json.TEXT.readTree(Description.json()).findValuesAsText("operationId"));
    }

    @Test
    void everyReferenceResolves() throws IOException {
        JsonNode document = Json.TEXT.readTree(Description.json());
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }
}
