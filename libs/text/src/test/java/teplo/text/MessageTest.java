package teplo.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static teplo.text.Quantity.DIFFERENTIAL_KPA;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Message starved(String building) {
        return Message.of("sample.starved")
                .name("building", building)
                .term("state", "peak")
                .quantity("has", DIFFERENTIAL_KPA, 112.43)
                .quantity("needs", DIFFERENTIAL_KPA, 150);
    }

    private static Message failed(int count, String state) {
        return Message.of("sample.failed")
                .count("n", count)
                .term("state", state)
                .message("reason", Message.of("sample.reason"));
    }

    @Test
    void figuresAreRoundedAndCarryTheirUnit() {
        assertThat(starved("b7").english()).isEqualTo("b7 has 112.4 kPa of the 150 that it needs, in the peak state.");
        assertThat(Message.of("sample.digits")
                        .name("id", "a")
                        .number("exact", 1.2345678)
                        .quantity("rough", Quantity.FLOW_KG_S, 1.2345678)
                        .english())
                .isEqualTo("'a' is 1.23457 or 1.2 kg/s");
    }

    @Test
    void countsAndTermsChooseTheWording() {
        assertThat(failed(1, "peak").english()).isEqualTo("One pipe fails at the peak: it's too hot");
        assertThat(failed(3, "winter").english()).isEqualTo("3 pipes fail in frost: it's too hot");
    }

    @Test
    void seriesAreJoined() {
        assertThat(Message.of("sample.lists")
                        .names("ids", List.of("a", "b", "c"))
                        .english())
                .isEqualTo("a, b, c | a, b and c | a, b or c | a. b. c | a; b; c");
        assertThat(Message.of("sample.lists").names("ids", List.of("a")).english())
                .isEqualTo("a | a | a | a | a");
    }

    @Test
    void aUsersNameStaysAsItIsInEveryLanguage() {
        String name = "{has} '$1' school";
        assertThat(starved(name).english()).startsWith(name + " has 112.4");
        assertThat(Language.PSEUDO.render(starved(name))).startsWith(name + " ĥáš 112.4 ķÞá");
        assertThat(Language.PSEUDO.render(starved("7"))).doesNotContainPattern("[A-Za-z]");
    }

    @Test
    void storedEnglishStandsInForWhatThisVersionCannotWord() {
        Message unknownInside = Message.of("sample.failed").count("n", 1).message("reason", Message.of("later.reason"));
        assertThat(Language.PSEUDO.render(null, "stored")).isEqualTo("stored");
        assertThat(Language.PSEUDO.render(unknownInside, "stored")).isEqualTo("stored");
        assertThat(Language.PSEUDO.render(Message.of("sample.starved"), "stored"))
                .isEqualTo("stored");
        assertThat(Language.PSEUDO.render(null, List.of("stored"))).containsExactly("stored");
        assertThat(Language.ENGLISH.render(starved("b7"), "as signed")).isEqualTo("as signed");
    }

    @Test
    void jsonNamesTheQuantity() throws IOException {
        assertThat(JSON.readTree(JSON.writeValueAsString(starved("b7")))).isEqualTo(JSON.readTree("""
                {"key": "sample.starved", "args": {"building": "b7", "state": {"term": "peak"},
                  "has": {"differentialKpa": 112.43}, "needs": {"differentialKpa": 150.0}}}"""));
    }

    @Test
    void anyMessageComesBackFromJsonEqual() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Message message = random(random, 3);
            assertThat(JSON.readValue(JSON.writeValueAsString(message), Message.class))
                    .isEqualTo(message)
                    .hasSameHashCodeAs(message);
        }
    }

    private static Message random(Random random, int depth) {
        Message message = Message.of("sample.any");
        for (String name : List.of("key", "term", "args").subList(0, random.nextInt(4))) {
            message = switch (random.nextInt(depth == 0 ? 5 : 7)) {
                case 0 -> message.name(name, String.valueOf(random.nextInt()));
                case 1 -> message.count(name, random.nextLong());
                case 2 -> message.number(name, random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY);
                case 3 -> message.quantity(name, DIFFERENTIAL_KPA, random.nextGaussian());
                case 4 -> message.term(name, "peak");
                case 5 -> message.message(name, random(random, depth - 1));
                default -> message.series(name, List.of(random(random, depth - 1), new Argument.Name("")));
            };
        }
        return message;
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "a } b", "{a", "{a, bold}", "{n, plural, one {x}}", "{n, plural, other {x}"})
    void aMalformedWordingIsRefused(String wording) {
        assertThatIllegalArgumentException().isThrownBy(() -> Template.parse(wording));
    }

    @ParameterizedTest
    @EnumSource
    void everyQuantityHasAUnit(Quantity quantity) {
        assertThat(Units.of(quantity.field())).isNotEmpty();
    }
}
