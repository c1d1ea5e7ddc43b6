package teplo.contracts.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import teplo.contracts.input.Default;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;

class BinderTest {
    enum Kind {
        TWO_PIPE,
        EN253_1
    }

    record Size(@Range(above = 0) @Nullable Double boreMm) {}

    record Part(
            String id,
            @Range(min = 0, below = 10) double lengthM,
            @Default("1") int count,
            @Inline Size size) {}

    record Whole(
            @Default("two-pipe") Kind kind,
            @Items(min = 1, max = 3) List<Part> parts,
            @Nullable Boolean open) {}

    private static Whole read(String yaml) {
        return Binder.read(Document.parse(yaml), Whole.class);
    }

    private static List<Problem> faults(String yaml) {
        return catchThrowableOfType(Refusal.class, () -> read(yaml)).problems();
    }

    @Test
    void fillsDefaultsAndInlinesSharedFields() {
        assertThat(read("parts: [{id: 007, lengthM: 2, boreMm: 50}, {id: 1.10, lengthM: 0, count: 2.0}]"))
                .isEqualTo(new Whole(
                        Kind.TWO_PIPE,
                        List.of(new Part("007", 2, 1, new Size(50.0)), new Part("1.10", 0, 2, new Size(null))),
                        null));
    }

    @Test
    void takesChoicesInAnyLetterCase() {
        assertThat(read("{kind: EN253-1, parts: [{id: a, lengthM: 1}]}").kind()).isEqualTo(Kind.EN253_1);
    }

    @Test
    void namesEveryFaultAtOnceWithItsElement() {
        List<Problem> faults = faults("""
                kind: one-pipe
                open: yes
                parts:
                  - {id: a, lenghtM: 2}
                  - {id: b, lengthM: -1, count: 2.7, boreMm: '1,5'}
                """);
        assertThat(faults.stream().map(fault -> fault.id() + " " + fault.field() + " " + fault.message()))
                .containsExactly(
                        "null kind 'one-pipe' is unknown; allowed: two-pipe, en253-1",
                        "a parts[0].lenghtM unknown field; did you mean lengthM?",
                        "a parts[0].lengthM is required",
                        "b parts[1].lengthM is -1; must be at least 0 and below 10",
                        "b parts[1].count is 2.7; must be a whole number",
                        "b parts[1].boreMm must be a number, not '1,5'; write the decimal mark as a point",
                        "null open must be true or false, not 'yes'");
    }

    @Test
    void refusesNumbersThatAreNotFiniteAndListsOfTheWrongLength() {
        for (String odd : List.of(".nan", ".inf", "1e999", "1e13", "1e-300")) {
            assertThat(faults("parts: [{id: a, lengthM: 1, boreMm: " + odd + "}]"))
                    .extracting(Problem::field)
                    .containsExactly("parts[0].boreMm");
        }
        assertThat(faults("parts: []").get(0).message()).isEqualTo("has 0 items; allowed: 1 to 3");
    }

    @Test
    void schemaStatesWhatTheBinderEnforces() {
        JsonNode schema = new Schemas(name -> List.of()).of(Whole.class);
        JsonNode part = schema.at("/properties/parts/items");
        assertThat(schema.at("/properties/kind/default").asText()).isEqualTo("two-pipe");
        assertThat(part.path("required").toString()).isEqualTo("[\"id\",\"lengthM\"]");
        assertThat(part.at("/properties/lengthM/exclusiveMaximum").asDouble()).isEqualTo(10);
        assertThat(part.at("/properties/boreMm/x-unit").asText()).isEqualTo("mm");
    }
}
