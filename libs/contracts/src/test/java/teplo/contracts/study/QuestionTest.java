package teplo.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;

class QuestionTest {
    @Test
    void theKindSaysHowToReadTheRest() {
        JsonNode request = Document.parse("{kind: surge, stepS: 0.05, closedPipes: [1.10]}");

        Question question = Question.read(request);

        assertThat(question.kind()).isEqualTo(StudyKind.SURGE);
        assertThat(question.request()).isInstanceOfSatisfying(SurgeRequest.class, surge -> {
            assertThat(surge.stepS()).isEqualTo(0.05);
            assertThat(surge.durationS()).isEqualTo(30);
            assertThat(surge.switching().closedPipes()).containsExactly("1.10");
        });
        assertThat(request.has("kind")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {outdoorC: 0}                            | kind
            {kind: flood}                            | kind
            {kind: [state]}                          | kind
            {kind: state, outdoorC: 46}              | outdoorC
            {kind: outages, outdoorC: 0}             | outdoorC
            {kind: year, hours: {outdoorC: []}}      | hours.outdoorC
            {kind: year, hours: {outdoorC: [0, 99]}} | hours.outdoorC[1]
            [state]                                  | ''
            """)
    void aFaultNamesItsField(String request, String field) {
        assertThat(catchThrowableOfType(Refusal.class, () -> Question.read(Document.parse(request)))
                        .problems())
                .extracting(Problem::field)
                .containsExactly(field);
    }
}
