package teplo.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Compares a JSON document with an earlier one, to which fields may have been added. */
final class JsonComparison {
    /** The expected values are from x86-64; elsewhere {@code Math.pow} and its kin may round the last bit otherwise. */
    private static final double TOLERANCE = System.getProperty("os.arch").matches("amd64|x86_64") ? 0 : 1e-6;

    private JsonComparison() {}

    /** Each earlier value that is now absent or different, as in {@code /pipes/3/lengthM: 5.0 is now 6.0}. */
    static List<String> changes(JsonNode earlier, JsonNode now) {
        List<String> changes = new ArrayList<>();
        addChanges("", earlier, now, changes);
        return changes;
    }

    private static void addChanges(String path, JsonNode earlier, JsonNode now, List<String> changes) {
        if (now.isMissingNode()) {
            changes.add(path + " is gone");
        } else if (earlier.isObject() && now.isObject()) {
            earlier.forEachEntry((name, value) -> addChanges(path + "/" + name, value, now.path(name), changes));
        } else if (earlier.isArray() && now.isArray()) {
            if (earlier.size() != now.size()) {
                changes.add(path + ": " + earlier.size() + " items are now " + now.size());
            }
            for (int i = 0; i < Math.min(earlier.size(), now.size()); i++) {
                addChanges(path + "/" + i, earlier.get(i), now.get(i), changes);
            }
        } else if (!earlier.equals(now) && !areClose(earlier, now)) {
            changes.add(path + ": " + earlier + " is now " + now);
        }
    }

    private static boolean areClose(JsonNode earlier, JsonNode now) {
        return earlier.isDouble()
                && now.isDouble()
                && Math.abs(earlier.asDouble() - now.asDouble()) < TOLERANCE * (1 + Math.abs(earlier.asDouble()));
    }

    /** Each field with each type that it has, as in {@code /pipes[]/lengthM: number}. */
    static Set<String> fields(JsonNode document) {
        Set<String> fields = new TreeSet<>();
        addFields("", document, fields);
        return fields;
    }

    private static void addFields(String path, JsonNode node, Set<String> fields) {
        String type = node.isIntegralNumber() ? "integer" : node.getNodeType().name();
        fields.add(path + ": " + type.toLowerCase(Locale.ROOT));
        if (node.isObject()) {
            node.forEachEntry((name, value) -> addFields(path + "/" + name, value, fields));
        } else {
            node.forEach(item -> addFields(path + "[]", item, fields));
        }
    }
}
