package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import teplo.contracts.binding.Schemas;
import teplo.contracts.binding.Shape;
import teplo.contracts.study.StudyRequest;

/** The schema of an input as {@link Schemas} writes it, with each record and each enum in it given a name. */
final class InputSchemas {
    private static final List<String> OF_THE_TYPE =
            List.of("type", "enum", "properties", "required", "additionalProperties");

    /** The catalogues' keys are known only once the services have announced them. */
    private final Schemas schemas = new Schemas(catalogue -> List.of());

    private final Components components;
    private final Class<?> root;

    InputSchemas(Components components, Class<?> root) {
        this.components = components;
        this.root = root;
    }

    ObjectNode reference() {
        if (root == StudyRequest.class) {
            return StudySchemas.request(components);
        }
        return root == JsonNode.class ? Components.anyObject() : reference(root);
    }

    /** The parts are named after the whole, as in {@code ProjectPipe}, which keeps them apart from those of replies. */
    private ObjectNode reference(Class<?> type) {
        String name = Components.nameOf(root) + (type == root ? "" : Components.nameOf(type));
        return components.schema(name, type, () -> {
            ObjectNode schema = schemas.of(type);
            for (Shape.Member member : Shape.of(type).fields().values()) {
                ObjectNode field = schema.withObjectProperty("properties").withObjectProperty(member.name());
                name(member.type(), member.list() ? field.withObjectProperty("items") : field);
            }
            return schema;
        });
    }

    private void name(Class<?> type, ObjectNode value) {
        value.remove("examples");
        if (type.isRecord() || type.isEnum()) {
            value.remove(OF_THE_TYPE).setAll(type.isEnum() ? components.choices(type) : reference(type));
        } else if (type == JsonNode.class) {
            value.setAll(Components.anyObject());
        } else if (type == double.class || type == Double.class) {
            value.put("format", "double");
        }
    }
}
