package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import teplo.cli.terminal.Failure;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** The calculations that a gateway offers. */
public record Catalogue(JsonNode calculations) {
    private static final int DEEPEST = 6;
    private static final List<Map.Entry<String, Function<String, Message>>> BOUNDS = List.of(
            Map.entry("minimum", value -> Message.of("cli.field-from").name("value", value)),
            Map.entry("exclusiveMinimum", value -> Message.of("cli.field-above").name("value", value)),
            Map.entry("maximum", value -> Message.of("cli.field-up-to").name("value", value)),
            Map.entry("exclusiveMaximum", value -> Message.of("cli.field-below").name("value", value)),
            Map.entry("default", value -> Message.of("cli.field-default").name("value", value)));

    /** Prints every name and title, by subject. */
    public void list(Output out) {
        Map<String, List<JsonNode>> subjects = calculations
                .valueStream()
                .collect(Collectors.groupingBy(
                        one -> Printable.of(one.path("subject")), TreeMap::new, Collectors.toList()));
        subjects.forEach((subject, members) -> {
            out.line(subject);
            members.forEach(one ->
                    out.line("  %-24s %s".formatted(Printable.of(one.path("name")), Printable.of(one.path("title")))));
            out.blankLine();
        });
        out.say(Message.of("cli.calculations-hint"));
    }

    /** Prints what a calculation takes, as comments, and its example: together a YAML file that can be run. */
    public void describe(String name, Output out) throws IOException {
        JsonNode calculation = calculations
                .valueStream()
                .filter(one -> one.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        Failure.badInput(Message.of("cli.unknown-calculation").name("name", Printable.plain(name))));
        out.line("# " + name + ": " + Printable.of(calculation.path("title")));
        out.line("# " + Printable.of(calculation.path("summary")));
        out.line("#");
        out.line("# " + out.words(Message.of("cli.calculation-takes")));
        fields(calculation.path("schema"), 1, out);
        out.line("#");
        out.line("# " + out.words(Message.of("cli.example-hint").name("name", name)));
        out.writer()
                .print(YAMLMapper.builder()
                        .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                        .build()
                        .writeValueAsString(calculation.path("example")));
    }

    private static void fields(JsonNode schema, int depth, Output out) {
        List<String> required = Printable.each(schema.path("required"));
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            JsonNode field = property.getValue();
            List<String> facts = new ArrayList<>();
            facts.add(
                    field.has("enum")
                            ? String.join(" | ", Printable.each(field.get("enum")))
                            : Printable.of(field.path("type")));
            facts.add(required.contains(property.getKey()) ? out.words(Message.of("cli.field-required")) : "");
            BOUNDS.stream()
                    .filter(bound -> field.has(bound.getKey()))
                    .forEach(bound ->
                            facts.add(out.words(bound.getValue().apply(Printable.of(field.get(bound.getKey()))))));
            facts.removeIf(String::isEmpty);
            String unit = field.has("x-unit") ? ", " + Printable.of(field.get("x-unit")) : "";
            String about = Printable.of(field.path("title")) + unit + " (" + String.join(", ", facts) + ") "
                    + Printable.of(field.path("description"));
            String label = "  ".repeat(depth) + Printable.plain(property.getKey());
            out.line("# %-30s %s".formatted(label, about.strip()));
            if (depth < DEEPEST) {
                fields(field.has("items") ? field.get("items") : field, depth + 1, out);
            }
        }
    }
}
