package teplo.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Connection;
import teplo.contracts.project.Point;
import teplo.text.Message;

class DocumentTest {
    private static Problem fault(Runnable read) {
        return catchThrowableOfType(Refusal.class, read::run).problems().get(0);
    }

    @Test
    void brokenSyntaxAndRepeatedKeysGetTheirLine() {
        assertThat(fault(() -> Document.yaml("a: 1\nb: [1, 2\nc: 3")).line()).isEqualTo(3);
        assertThat(fault(() -> Document.yaml("a: 1\nb: 2\na: 3")).line()).isEqualTo(3);
        assertThat(fault(() -> Document.json("{\"a\": 1,\n\"b\" 2}")).line()).isEqualTo(2);
        assertThat(fault(() -> Document.json("{\"a\": 1,\n\"a\": 2}")).line()).isEqualTo(2);
        assertThat(fault(() -> Document.json(" ")).message()).contains("empty");
        assertThat(fault(() -> Document.yaml("# nothing")).message()).contains("empty");
    }

    @Test
    void findsTheLineOfAField() {
        Document document = Document.yaml("name: x\npipes:\n  - {id: a}\n  - id: b\n    lengthM: -1\n");
        assertThat(Stream.of("name", "pipes[0].to", "pipes[1].lengthM")
                        .map(field -> document.locate()
                                .apply(Problem.of(field, Message.verbatim("")))
                                .line()))
                .containsExactly(1, 3, 5);
    }

    @Test
    void resolvesAliasesAndMergeKeys() {
        JsonNode tree = Document.parse("a: &house {use: shop, storeys: 2}\nb: {<<: *house, storeys: 3}");
        assertThat(tree.path("b")).isEqualTo(Document.parse("{use: shop, storeys: 3}"));
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        assertThat(fault(() -> Document.yaml("[".repeat(100) + "]".repeat(100))).message())
                .contains("deeper");
        assertThat(fault(() -> Document.json("[".repeat(100) + "]".repeat(100))).message())
                .contains("deeper");
        StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 12; i++) {
            text.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
        }
        assertThat(fault(() -> Document.yaml(text.toString())).message()).contains("aliases");
    }

    @Test
    void refusesAnEndlessTextWithoutReadingItAll() {
        String endless = "x".repeat(30_000_000);
        for (String text : List.of(endless, "'" + endless + "'", "b # " + endless, "x ".repeat(60_000))) {
            assertThat(fault(() -> Document.yaml("a: 1\nname: " + text)).message())
                    .isEqualTo("a text is longer than 100000 characters (line 2)");
        }
        assertThat(fault(() -> Document.json("{\"a\": 1,\n\"name\": \"" + endless + "\"}"))
                        .message())
                .isEqualTo("a text is longer than 100000 characters (line 2)");
        assertThat(fault(() -> Document.yaml("a: &a " + "x".repeat(90_000) + "\nb: [" + "*a, ".repeat(5000) + "]"))
                        .message())
                .contains("aliases");
    }

    @Test
    void readsAnyNumberOfCommentedLines() {
        assertThat(Document.parse("a: 1\n" + "# - {id: 🏠}\n".repeat(200_000) + "b: 2"))
                .isEqualTo(Document.parse("{a: 1, b: 2}"));
    }

    @Test
    void writesKebabNamesAndNeverANumberThatIsNotFinite() throws IOException {
        assertThat(Json.TEXT.writeValueAsString(List.of(Connection.MIXING_PUMP, new Point(-0.0, 2))))
                .isEqualTo("[\"mixing-pump\",{\"xM\":0.0,\"yM\":2.0}]");
        assertThatThrownBy(() -> Json.BINARY.writeValueAsBytes(new Point(Double.NaN, 0)))
                .hasMessageContaining("xM");
    }
}
