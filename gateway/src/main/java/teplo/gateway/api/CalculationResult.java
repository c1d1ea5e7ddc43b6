package teplo.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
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
        CalculationResult shared = Json.TEXT.convertValue(reply, CalculationResult.class);
        return reply.setAll(Json.TEXT.<ObjectNode>valueToTree(new CalculationResult(
                language.render(shared.warningTexts, shared.warnings),
                shared.warningTexts,
                shared.steps == null
                        ? null
                        : shared.steps.stream()
                                .map(step -> WorkedSteps.worded(step, language))
                                .toList())));
    }
}
