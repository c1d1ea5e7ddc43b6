package teplo.gateway.openapi;

import static teplo.contracts.study.Question.KIND;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import teplo.contracts.json.Json;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.StudyRequest;
import teplo.contracts.study.StudyResult;
import teplo.text.Text;

/** A study's request and its result, each as one of several schemas that its {@code kind} tells apart. */
final class StudySchemas {
    private StudySchemas() {}

    static ObjectNode request(Components components) {
        return oneOf(components, StudyRequest.class, kind -> new InputSchemas(components, kind.request()).reference());
    }

    static ObjectNode result(Components components) {
        return oneOf(components, StudyResult.class, kind -> new ReplySchemas(components).of(kind.result()));
    }

    private static ObjectNode oneOf(Components components, Class<?> type, Function<StudyKind, ObjectNode> ofKind) {
        return components.schema(Components.nameOf(type), type, () -> {
            ObjectNode schema = Json.object();
            ObjectNode mapping = Json.object();
            for (StudyKind kind : StudyKind.values()) {
                ObjectNode reference = ofKind.apply(kind);
                requireKind(components.resolved(reference), kind);
                schema.withArrayProperty("oneOf").add(reference);
                mapping.set(Text.name(kind), reference.get("$ref"));
            }
            schema.putObject("discriminator").put("propertyName", KIND).set("mapping", mapping);
            return schema;
        });
    }

    private static void requireKind(ObjectNode schema, StudyKind kind) {
        ObjectNode only = Components.ofType("string");
        only.putArray("enum").add(Text.name(kind));
        if (schema.withObjectProperty("properties").replace(KIND, only) == null) {
            schema.withArrayProperty("required").add(KIND);
        }
    }
}
