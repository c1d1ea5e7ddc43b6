package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import teplo.text.Language;

/** Words the labels of an input's JSON Schema, from which forms are drawn. */
final class SchemaLabels {
    private static final List<String> LABELS = List.of("title", "description", "x-unit");

    private SchemaLabels() {}

    static JsonNode worded(JsonNode schema, Language language) {
        JsonNode copy = schema.deepCopy();
        word(copy, language);
        return copy;
    }

    private static void word(JsonNode schema, Language language) {
        if (schema instanceof ObjectNode object) {
            LABELS.stream()
                    .filter(object::has)
                    .forEach(label ->
                            object.put(label, language.label(object.get(label).asText())));
            object.path("properties").forEach(field -> word(field, language));
            word(object.path("items"), language);
        }
    }
}
