package teplo.gateway.revision;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import teplo.contracts.json.Json;

/** A JSON merge patch (RFC 7386) in which a list of items with ids changes the items of those ids and adds the others. */
public final class Patch {
    private Patch() {}

    /** A plain merge patch, in which a list replaces a list. The result shares what is unchanged with both, which stay as they are. */
    public static JsonNode merged(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode object =
                target instanceof ObjectNode existing ? Json.object().setAll(existing) : Json.object();
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            if (field.getValue().isNull()) {
                object.remove(field.getKey());
            } else {
                object.set(field.getKey(), merged(object.path(field.getKey()), field.getValue()));
            }
        }
        return object;
    }

    /** Changes {@code target} where it can, and gives the result. */
    public static JsonNode apply(JsonNode target, JsonNode patch) {
        if (patch.isObject()) {
            ObjectNode object = target instanceof ObjectNode existing ? existing : Json.object();
            for (Map.Entry<String, JsonNode> field : patch.properties()) {
                if (field.getValue().isNull()) {
                    object.remove(field.getKey());
                } else {
                    object.set(field.getKey(), apply(object.path(field.getKey()), field.getValue()));
                }
            }
            return object;
        }
        if (!(target instanceof ArrayNode list)
                || !patch.isArray()
                || patch.isEmpty()
                || !patch.valueStream().allMatch(item -> item.has("id"))) {
            return patch;
        }
        Map<String, JsonNode> items = new HashMap<>();
        list.forEach(item -> items.put(item.path("id").asText(), item));
        for (JsonNode change : patch) {
            apply(items.computeIfAbsent(change.get("id").asText(), unused -> list.addObject()), change);
        }
        return list;
    }
}
