package teplo.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.json.Json;
import teplo.text.Argument;
import teplo.text.Language;
import teplo.text.Message;

/**
 * Finds the English that a reader of another language would be left with in a reply, a refusal or a design. A text of
 * several words must have its message beside it, unless it is the user's own, a catalogue's or a step's label. A message
 * must give exactly that English, be known to the pseudo-language, and hold no English as an argument.
 */
public final class StrayEnglish {
    private static final Pattern SEVERAL_WORDS = Pattern.compile("[A-Za-z]\\S*\\s+(\\S+\\s+)*?\\S*[A-Za-z]{2}");
    private static final Pattern MESSAGE_FIELD = Pattern.compile("text|(\\w+)Text(s?)");
    /** Fields that are English even when they hold one word. */
    private static final Set<String> WORDED =
            Set.of("message", "remedy", "place", "group", "item", "title", "warnings", "assumptions", "notices");

    private static final Set<String> STEP_LABELS =
            Set.of("section", "name", "formula", "substituted", "unit", "norm", "values");
    /** Messages that quote whatever a library says of a damaged file. */
    private static final Set<String> QUOTING = Set.of("file.damaged-archive", "file.damaged-workbook");

    private static final String UNKNOWN = "?";

    private final String catalogued;

    public StrayEnglish(List<CatalogueInfo> catalogues) {
        catalogued = folded(catalogues.stream()
                .flatMap(catalogue -> catalogue.rows().stream())
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText)
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    /** Takes anything that {@link Json#TEXT} can write, and the text of all the input that led to it. */
    public void assertNoneIn(Object reply, String input) {
        assertThat(find(reply, input)).isEmpty();
    }

    /** Each finding once, with the field that holds it. */
    public Set<String> find(Object reply, String input) {
        Search search = new Search(input);
        search.value("", reply instanceof JsonNode json ? json : Json.TEXT.valueToTree(reply));
        return search.found;
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private final class Search {
        private final String input;
        private final Set<String> found = new LinkedHashSet<>();

        Search(String input) {
            this.input = folded(input);
        }

        void value(String field, JsonNode json) {
            if (json.isObject()) {
                object(json);
            } else if (json.isArray()) {
                json.forEach(item -> value(field, item));
            } else if (json.isTextual() && (WORDED.contains(field) || english(json.asText()))) {
                found.add(field + " has no message: " + json.asText());
            }
        }

        private void object(JsonNode json) {
            Set<String> settled = new HashSet<>(Set.of("field"));
            if (json.has("formula") && json.has("section")) {
                settled.addAll(STEP_LABELS);
                if (!json.has("result")) {
                    settled.remove("formula");
                }
            }
            for (Map.Entry<String, JsonNode> field : json.properties()) {
                Matcher name = MESSAGE_FIELD.matcher(field.getKey());
                if (field.getValue().isContainerNode() && name.matches()) {
                    String english = name.group(1) == null ? "message" : name.group(1) + name.group(2);
                    pair(english, json.path(english), field.getValue());
                    settled.addAll(List.of(english, field.getKey()));
                }
            }
            json.properties().stream()
                    .filter(field -> !settled.contains(field.getKey()))
                    .forEach(field -> value(field.getKey(), field.getValue()));
        }

        private void pair(String field, JsonNode english, JsonNode messages) {
            if (messages.isArray()) {
                if (messages.size() != english.size()) {
                    found.add(field + " has " + english.size() + " items, but " + messages.size() + " messages");
                }
                IntStream.range(0, messages.size()).forEach(i -> pair(field, english.path(i), messages.get(i)));
                return;
            }
            Message message = Json.TEXT.convertValue(messages, Message.class);
            if (Language.PSEUDO.render(message, UNKNOWN).equals(UNKNOWN)) {
                found.add(field + " has an unknown key or term: " + messages);
            } else if (!message.english().equals(english.asText())) {
                found.add(field + " is " + english + ", but its message says: " + message.english());
            }
            argument(field, message);
        }

        private void argument(String holder, Argument argument) {
            if (argument instanceof Argument.Series series) {
                series.items().forEach(item -> argument(holder, item));
            } else if (argument instanceof Argument.Name name && english(name.text())) {
                found.add(holder + " takes English as a name: " + name.text());
            } else if (argument instanceof Message message) {
                if (!message.key().equals("text.verbatim")) {
                    message.args().values().forEach(inner -> argument(message.key(), inner));
                } else if (!QUOTING.contains(holder)) {
                    found.add(holder + " is verbatim: " + message.english());
                }
            }
        }

        private boolean english(String text) {
            if (text.indexOf(' ') < 0 || !SEVERAL_WORDS.matcher(text).find()) {
                return false;
            }
            String uncut = folded(text).replaceFirst("\\.\\.\\.$", "");
            return !input.contains(uncut) && !catalogued.contains(uncut);
        }
    }
}
