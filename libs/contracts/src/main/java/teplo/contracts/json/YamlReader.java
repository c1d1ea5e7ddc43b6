package teplo.contracts.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import teplo.text.Message;

/**
 * Builds a tree from YAML events. Unlike YAML 1.1 it guesses no types: {@code 007}, {@code no} and {@code 1:30} stay
 * text, and {@code 1.10} keeps its zero, so ids survive. Aliases and merge keys work, within a budget.
 */
final class YamlReader {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9]\\d{0,30})(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
    private static final Pattern STEP = Pattern.compile("\\[(\\d+)]|([^.\\[]+)");

    /** A long text counts as several values, as each alias repeats all of it. */
    private static final int CHARACTERS_PER_VALUE = 32;

    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();
    /** Lines of the fields that do not stand on their object's first line. */
    private final IdentityHashMap<JsonNode, Map<String, Integer>> fieldLines = new IdentityHashMap<>();

    private long values;
    private int line = 1;

    private record Anchored(JsonNode node, long values) {}

    private YamlReader(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        parser = new ParserImpl(YamlText.of(text), options);
    }

    static Document read(String text) {
        YamlReader reader = new YamlReader(text);
        try {
            JsonNode tree = reader.document();
            return new Document(tree, problem -> problem.atLine(reader.lineOf(tree, problem.field())));
        } catch (MarkedYAMLException e) {
            throw Document.syntax(YamlFaults.of(e), e.getProblemMark().getLine() + 1);
        } catch (YAMLException e) {
            throw Document.syntax(YamlFaults.of(e), reader.line);
        }
    }

    private JsonNode document() {
        next();
        if (!next().is(Event.ID.DocumentStart)) {
            throw Document.syntax(Document.EMPTY, 1);
        }
        JsonNode tree = node(1);
        next();
        if (!next().is(Event.ID.StreamEnd)) {
            throw Document.syntax(Message.of("syntax.second-document"), line);
        }
        return tree;
    }

    private Event next() {
        Event event = parser.getEvent();
        line = event.getStartMark().getLine() + 1;
        return event;
    }

    private JsonNode node(int depth) {
        NodeEvent event = (NodeEvent) next();
        if (depth > Document.MAX_DEPTH) {
            throw Document.syntax(Document.TOO_DEEP, line);
        }
        if (event instanceof AliasEvent) {
            Anchored anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw Document.syntax(Message.of("syntax.unknown-anchor").name("anchor", event.getAnchor()), line);
            }
            spend(anchored.values());
            return shallow(anchored.node(), depth);
        }
        long before = values;
        spend(1);
        JsonNode node;
        if (event instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > Document.MAX_TEXT) {
                throw Document.syntax(Document.TOO_LONG, line);
            }
            spend(scalar.getValue().length() / CHARACTERS_PER_VALUE);
            node = scalar.isPlain() && scalar.getTag() == null
                    ? plain(scalar.getValue())
                    : TextNode.valueOf(scalar.getValue());
        } else {
            int first = line;
            node = event.is(Event.ID.MappingStart) ? mapping(depth) : sequence(depth);
            lines.put(node, first);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, values - before));
        }
        return node;
    }

    private JsonNode shallow(JsonNode node, int depth) {
        if (depth + height(node) > Document.MAX_DEPTH) {
            throw Document.syntax(Document.TOO_DEEP, line);
        }
        return node;
    }

    private static int height(JsonNode node) {
        int tallest = 0;
        for (JsonNode child : node) {
            tallest = Math.max(tallest, 1 + height(child));
        }
        return tallest;
    }

    private void spend(long count) {
        values += count;
        if (values > Document.MAX_VALUES) {
            throw Document.syntax(Message.of("syntax.many-aliased-values").count("most", Document.MAX_VALUES), line);
        }
    }

    private JsonNode sequence(int depth) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            list.add(node(depth + 1));
        }
        next();
        return list;
    }

    private JsonNode mapping(int depth) {
        int first = line;
        ObjectNode object = Json.object();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            if (!(next() instanceof ScalarEvent key)) {
                throw Document.syntax(Message.of("syntax.name-not-text"), line);
            }
            String name = key.getValue().intern();
            if (object.has(name)) {
                throw Document.syntax(Message.of("syntax.field-twice").name("field", name), line);
            }
            if (line != first) {
                fieldLines.computeIfAbsent(object, unused -> new HashMap<>()).put(name, line);
            }
            object.set(name, node(depth + 1));
        }
        next();
        JsonNode merged = object.remove("<<");
        if (merged != null) {
            for (JsonNode base : merged.isArray() ? merged : List.of(merged)) {
                if (!base.isObject()) {
                    throw Document.syntax(Message.of("syntax.merge-not-object"), first);
                }
                base.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue()));
            }
        }
        return object;
    }

    private static JsonNode plain(String text) {
        if (NUMBER.matcher(text).matches()) {
            return DecimalNode.valueOf(new BigDecimal(text));
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> NullNode.getInstance();
            case "true", "True", "TRUE" -> BooleanNode.TRUE;
            case "false", "False", "FALSE" -> BooleanNode.FALSE;
            default -> TextNode.valueOf(text);
        };
    }

    /** The line of a field, or of the nearest object on its path that exists. */
    private @Nullable Integer lineOf(JsonNode root, String field) {
        JsonNode node = root;
        Integer found = null;
        for (Matcher step = STEP.matcher(field); step.find(); ) {
            String name = step.group(2);
            JsonNode child = name == null ? node.get(Integer.parseInt(step.group(1))) : node.get(name);
            if (child == null) {
                break;
            }
            found = name == null
                    ? lines.getOrDefault(child, found)
                    : fieldLines.getOrDefault(node, Map.of()).getOrDefault(name, lines.get(node));
            node = child;
        }
        return found;
    }
}
