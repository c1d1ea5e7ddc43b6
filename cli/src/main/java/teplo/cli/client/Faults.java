package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Prints the faults that the gateway found, one a line, each after its place. */
public final class Faults {
    private Faults() {}

    /** The heading, then each of {@code faults}: objects of {@code field, message, id, line, place}. */
    public static String describe(String heading, JsonNode faults) {
        StringBuilder text = new StringBuilder(heading);
        for (JsonNode fault : faults) {
            List<String> where = new ArrayList<>();
            where.add(Text.of(fault.path("place")));
            where.add(fault.hasNonNull("line") ? "line " + Text.of(fault.get("line")) : "");
            where.add(Text.of(fault.path("field")));
            where.add(fault.hasNonNull("id") ? "id " + Text.of(fault.get("id")) : "");
            where.removeIf(String::isEmpty);
            text.append("\n  ").append(where.isEmpty() ? "" : String.join(", ", where) + ": ");
            text.append(Text.of(fault.isObject() ? fault.path("message") : fault));
        }
        return text.toString();
    }
}
