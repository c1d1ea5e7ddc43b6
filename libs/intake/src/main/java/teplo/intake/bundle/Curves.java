package teplo.intake.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import teplo.contracts.binding.Binder;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.intake.rules.ProjectRules;
import teplo.intake.table.CurveRow;
import teplo.intake.table.ProjectList;
import teplo.text.Message;

/** Hands the rows of a table of pump curves to the sources and devices that they name. */
final class Curves {
    private final Map<String, ObjectNode> owners = new HashMap<>();
    private final Map<String, ArrayNode> begun = new HashMap<>();

    Curves(JsonNode project) {
        Stream.of(project.path("sources"), project.at("/network/devices"))
                .flatMap(JsonNode::valueStream)
                .filter(JsonNode::isObject)
                .forEach(owner -> owners.putIfAbsent(owner.path("id").asText(), (ObjectNode) owner));
    }

    void give(ArrayNode rows, Problems problems) {
        for (int i = 0; i < rows.size(); i++) {
            try {
                CurveRow row = Binder.read(rows.get(i), CurveRow.class);
                begun.computeIfAbsent(row.id(), this::begin)
                        .addObject()
                        .put("flowM3H", row.point().flowM3H())
                        .put("headM", row.point().headM());
            } catch (Refusal refusal) {
                problems.addAll(ProjectList.CURVES.path() + "[" + i + "]", ProjectRules.id(rows.get(i)), refusal);
            }
        }
    }

    private ArrayNode begin(String id) {
        ObjectNode owner = owners.get(id);
        if (owner == null) {
            throw Refusal.of("id", Message.of("operation.curve-of-nothing").name("id", id));
        }
        JsonNode pumps = owner.path("pumps");
        if (pumps.hasNonNull("curve") || (owner.hasNonNull("pumps") && !pumps.isObject())) {
            throw Refusal.of("id", Message.of("operation.curve-twice").name("id", id));
        }
        return owner.withObjectProperty("pumps").putArray("curve");
    }
}
