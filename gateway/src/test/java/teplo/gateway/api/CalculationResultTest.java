package teplo.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Document;
import teplo.text.Language;

class CalculationResultTest {
    @Test
    void everyListOfSentencesWithMessagesBesideItIsWorded() {
        ObjectNode reply = (ObjectNode) Document.parse("""
                warnings: [of an older service]
                ranking:
                  - {type: plate, reasons: [Pipes, Later], reasonTexts: [{key: bill.group.pipes}, {key: later.key}]}
                """);
        ObjectNode worded = CalculationResult.worded(reply, Language.PSEUDO);
        assertThat(worded.at("/ranking/0/reasons")).hasToString("[\"Þîþéš\",\"Later\"]");
        assertThat(worded.at("/ranking/0/type").asText()).isEqualTo("plate");
        assertThat(worded.at("/warnings/0").asText()).isEqualTo("of an older service");
    }
}
