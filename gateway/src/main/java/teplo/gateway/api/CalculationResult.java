package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Step;
import teplo.contracts.json.Json;
import teplo.documents.report.WorkedSteps;
import teplo.gateway.openapi.Open;
import teplo.text.Language;
import teplo.text.Message;

/** What the replies of all calculations share. A service of the first release sends no texts. */
@Open("The other fields are the calculation's own results, with their units at the ends of their names.")
record CalculationResult(
        List<String> warnings,
        @Nullable List<Message> warningTexts,
        @Nullable List<Step> steps) {
    /** Words a service's reply, in place, for a reader. */
    static ObjectNode worded(ObjectNode reply, Language language) {
        if (language.equals(Language.ENGLISH)) {
            return reply;
        }
        wordLists(reply, language);
        if (reply.has("steps")) {
            reply.set(
                    "steps",
                    Json.TEXT.valueToTree(Stream.of(Json.TEXT.convertValue(reply.get("steps"), Step[].class))
                            .map(step -> WorkedSteps.worded(step, language))
                            .toList()));
        }
        return reply;
    }

    /** Words each list of sentences, at any depth, that has its messages beside it: {@code reasons} by {@code reasonTexts}. */
    private static void wordLists(JsonNode node, Language language) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (field.getKey().endsWith("Texts")
                    && node.get(field.getKey().replaceFirst("Texts$", "s")) instanceof ArrayNode english) {
                List<String> worded = language.render(
                        List.of(Json.TEXT.convertValue(field.getValue(), Message[].class)),
                        english.valueStream().map(JsonNode::asText).toList());
                english.removeAll();
                worded.forEach(english::add);
            }
        }
        node.forEach(child -> wordLists(child, language));
    }
}
