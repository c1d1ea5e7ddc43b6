package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teplo.cli.Failure;

/** The calculations that a gateway offers. */
public record Catalogue(JsonNode calculations) {
    private static final int DEEPEST = 6;
    private static final List<Map.Entry<String, String>> BOUNDS = List.of(
            Map.entry("minimum", "from "),
            Map.entry("exclusiveMinimum", "above "),
            Map.entry("maximum", "up to "),
            Map.entry("exclusiveMaximum", "below "),
            Map.entry("default", "default "));

    /** Prints every name and title, by subject. */
    public void list(PrintWriter out) {
        Map<String, List<JsonNode>> subjects = calculations
                .valueStream()
                .collect(Collectors.groupingBy(one -> Text.of(one.path("subject")), TreeMap::new, Collectors.toList()));
        subjects.forEach((subject, members) -> {
            out.println(subject);
            members.forEach(one -> out.printf("  %-24s %s%n", Text.of(one.path("name")), Text.of(one.path("title"))));
            out.println();
        });
        out.println("`teplo calc NAME` shows what one takes.");
    }

    /** Prints what a calculation takes, as comments, and its example: together a YAML file that can be run. */
    public void describe(String name, PrintWriter out) throws IOException {
        JsonNode calculation = calculations
                .valueStream()
                .filter(one -> one.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> Failure.badInput(
                        "There is no calculation '" + Text.plain(name) + "'; `teplo calc` lists them."));
        out.printf("# %s: %s%n", name, Text.of(calculation.path("title")));
        out.printf("# %s%n#%n# It takes:%n", Text.of(calculation.path("summary")));
        fields(calculation.path("schema"), 1, out);
        out.printf("#%n# Save this example as input.yaml, edit it, and run: teplo calc %s input.yaml%n", name);
        out.print(YAMLMapper.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .build()
                .writeValueAsString(calculation.path("example")));
    }

    private static void fields(JsonNode schema, int depth, PrintWriter out) {
        List<String> required = Text.each(schema.path("required"));
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            JsonNode field = property.getValue();
            List<String> facts = new ArrayList<>();
            facts.add(
                    field.has("enum") ? String.join(" | ", Text.each(field.get("enum"))) : Text.of(field.path("type")));
            facts.add(required.contains(property.getKey()) ? "required" : "");
            BOUNDS.stream()
                    .filter(bound -> field.has(bound.getKey()))
                    .forEach(bound -> facts.add(bound.getValue() + Text.of(field.get(bound.getKey()))));
            facts.removeIf(String::isEmpty);
            String unit = field.has("x-unit") ? ", " + Text.of(field.get("x-unit")) : "";
            String about = Text.of(field.path("title")) + unit + " (" + String.join(", ", facts) + ") "
                    + Text.of(field.path("description"));
            String label = "  ".repeat(depth) + Text.plain(property.getKey());
            out.printf("# %-30s %s%n", label, about.strip());
            if (depth < DEEPEST) {
                fields(field.has("items") ? field.get("items") : field, depth + 1, out);
            }
        }
    }
}
