package teplo.system.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a client may rely on, as lines of words under headings. A line starts with the path of an object, and its words
 * are {@code field:type}, {@code field=choice}, and {@code field!} for a field that is never absent.
 */
final class Facts {
    static final String ROOT = "$";

    private final Map<String, Map<String, Set<String>>> sections = new TreeMap<>();

    /** One word of one line. */
    record Fact(String section, String path, String word) {
        boolean required() {
            return word.endsWith("!");
        }
    }

    static Facts read(Path file) throws IOException {
        Facts facts = new Facts();
        String section = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith("  ")) {
                List<String> words = Arrays.asList(line.strip().split(" "));
                for (String word : words.subList(1, words.size())) {
                    facts.add(section, words.get(0), word);
                }
            } else {
                section = line;
            }
        }
        return facts;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        sections.forEach((section, lines) -> {
            text.append(section).append('\n');
            lines.forEach((path, words) -> text.append("  " + path + " " + String.join(" ", words) + "\n"));
        });
        Files.writeString(file, text);
    }

    void add(String section, String path, String word) {
        sections.computeIfAbsent(section, unused -> new TreeMap<>())
                .computeIfAbsent(path, unused -> new TreeSet<>())
                .add(word);
    }

    boolean hasObjectOf(Fact fact) {
        return sections.getOrDefault(fact.section, Map.of()).containsKey(fact.path);
    }

    boolean has(Fact fact) {
        return hasObjectOf(fact) && sections.get(fact.section).get(fact.path).contains(fact.word);
    }

    Stream<Fact> stream() {
        return sections.entrySet().stream()
                .flatMap(section -> section.getValue().entrySet().stream()
                        .flatMap(line ->
                                line.getValue().stream().map(word -> new Fact(section.getKey(), line.getKey(), word))));
    }

    /** Adds the fields of a value, but for those of the given names. */
    void addValue(String section, JsonNode value, Set<String> skipped) {
        addValue(section, "", ROOT, value, skipped);
    }

    private void addValue(String section, String owner, String name, JsonNode value, Set<String> skipped) {
        if (skipped.contains(name)) {
            return;
        }
        if (!owner.isEmpty()) {
            String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
            // A catalogue's figure is whole only by chance.
            boolean whole = value.isIntegralNumber() && !owner.equals(ROOT + ".rows[]");
            add(section, owner, name + ":" + (whole ? "integer" : type));
        }
        if (value.isArray()) {
            value.forEach(item -> addValue(section, owner, name + "[]", item, skipped));
        } else {
            value.forEachEntry((field, inner) -> addValue(section, under(owner, name), field, inner, skipped));
        }
    }

    /** Adds the fields of a JSON Schema, whose references point into {@code document}. */
    void addSchema(String section, JsonNode schema, JsonNode document) {
        addSchema(section, "", ROOT, schema, document);
    }

    private void addSchema(String section, String owner, String name, JsonNode given, JsonNode document) {
        JsonNode schema =
                given.has("$ref") ? document.at(given.get("$ref").asText().substring(1)) : given;
        if (!owner.isEmpty()) {
            add(section, owner, name + ":" + schema.path("type").asText("any"));
            schema.path("enum").forEach(choice -> add(section, owner, name + "=" + choice.asText()));
        }
        if (schema.has("items")) {
            addSchema(section, owner, name + "[]", schema.get("items"), document);
        }
        String path = under(owner, name);
        schema.path("required").forEach(field -> add(section, path, field.asText() + "!"));
        schema.path("properties").forEachEntry((field, inner) -> addSchema(section, path, field, inner, document));
    }

    private static String under(String owner, String name) {
        return owner.isEmpty() ? name : owner + "." + name;
    }
}
