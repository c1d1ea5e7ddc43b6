package teplo.documents.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.documents.Samples;
import teplo.text.Language;

class FailedCheckTest {
    @Test
    void eachRemedyKeepsItsWorstMessageAndItsElements() {
        assertThat(FailedCheck.all(Samples.withTwoRemedies(), Language.ENGLISH)
                        .get(0)
                        .remedies())
                .containsExactly(
                        new FailedCheck.Remedy(
                                "Node valley is 30 over.",
                                "Split the network.",
                                List.of(
                                        new FailedCheck.Place(ElementKind.NODE, "valley", "Node valley is 30 over."),
                                        new FailedCheck.Place(ElementKind.NODE, "slope", "Node slope is 20 over."))),
                        new FailedCheck.Remedy(
                                "Its heater is 10 over.",
                                "Choose a stronger heater.",
                                List.of(new FailedCheck.Place(
                                        ElementKind.BUILDING, "valley", "Its heater is 10 over."))));
    }

    @Test
    void aReleasedCheckHasAMessageOnlyAtItsWorstPlace() {
        assertThat(FailedCheck.all(Samples.released(), Language.PSEUDO).get(0).places())
                .containsExactly(
                        new FailedCheck.Place(
                                ElementKind.NODE,
                                "valley",
                                "Node valley is under 2730 kPa in the peak state; the pipes are rated for 1600."),
                        new FailedCheck.Place(ElementKind.NODE, "slope", null));
    }

    @ParameterizedTest
    @CsvSource({
        "high-pressure, slope, NODE",
        "starved, slope, BUILDING",
        "over-pressure, valley, BUILDING",
        "over-pressure, top, NODE",
        "compensator-changed, p1, PIPE",
        "summer-boiler, plant, SOURCE",
        "elevation-differs, plant, SOURCE",
        "no-climate, climate, PROJECT"
    })
    void theKindOfAReleasedPlaceIsWorkedOut(String rule, String id, ElementKind kind) {
        Design design = Samples.changed(stored -> stored.putArray("checks")
                .addObject()
                .put("rule", rule)
                .put("severity", "error")
                .put("message", "Bad.")
                .put("remedy", "Mend it.")
                .putArray("subjects")
                .add(id));
        assertThat(FailedCheck.all(design, Language.ENGLISH).get(0).places())
                .containsExactly(new FailedCheck.Place(kind, id, "Bad."));
    }
}
