package teplo.contracts.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.text.Message;

class WorksheetTest {
    private static double rise(Worksheet sheet) {
        sheet.section("Heating", "A norm");
        return sheet.step("Rise", "dt = t - t0")
                .with("t", 18, "°C")
                .with("t0", -25.1234567, "°C")
                .is(43.1234567, "K");
    }

    @Test
    void putsTheValuesIntoTheFormula() {
        Worksheet sheet = new Worksheet(Overrides.NONE, true);
        rise(sheet);
        Step step = sheet.steps().get(0);
        assertThat(List.of(step.section(), step.substituted(), step.unit(), step.norm()))
                .containsExactly("Heating", "18 - (-25.1235)", "K", "A norm");
    }

    @Test
    void aKeyedHeadingLastsUntilTheNextSection() {
        Worksheet sheet = new Worksheet(Overrides.NONE, true);
        Message heading = Message.verbatim("At -5 °C outdoors");
        sheet.section(heading, "A norm");
        sheet.found("Load", "as given").is(1);
        rise(sheet);
        assertThat(sheet.steps()).map(Step::section).containsExactly("At -5 °C outdoors", "Heating");
        assertThat(sheet.steps()).map(Step::sectionText).containsExactly(heading, null);
    }

    @Test
    void aQuietSheetKeepsWarningsButNoSteps() {
        Worksheet sheet = Worksheet.quiet();
        assertThat(rise(sheet)).isEqualTo(43.1234567);
        sheet.warn(Message.verbatim("too fast"));
        assertThat(sheet.steps()).isEmpty();
        assertThat(sheet.warnings()).map(Message::english).containsExactly("too fast");
    }
}
