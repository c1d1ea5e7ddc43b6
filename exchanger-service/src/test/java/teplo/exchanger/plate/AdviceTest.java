package teplo.exchanger.plate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import teplo.contracts.calculation.Worksheet;
import teplo.text.Language;

class AdviceTest {
    @Test
    void everyShippedAdviceCanBeTranslated() {
        assertThat(PlateTables.UNITS.rows(Worksheet.quiet()).stream()
                        .map(PlateTables.Limits::advice)
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allSatisfy(cell -> {
                    assertThat(Advice.of(cell).english()).isEqualTo(cell);
                    assertThat(Language.PSEUDO.render(Advice.of(cell))).doesNotContainPattern("[A-Za-z]{2}");
                });
    }

    @Test
    void aUsersAdviceStaysAsWritten() {
        assertThat(Language.PSEUDO.render(Advice.of("Order {two} spare gaskets")))
                .isEqualTo("Order {two} spare gaskets");
    }
}
