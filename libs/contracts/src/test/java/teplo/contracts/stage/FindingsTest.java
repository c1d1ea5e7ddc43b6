package teplo.contracts.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Check;
import teplo.contracts.design.Material;
import teplo.contracts.design.Severity;

class FindingsTest {
    private static final Findings.Rule STARVED =
            new Findings.Rule("starved", Severity.ERROR, "Raise the differential.");

    private static Findings batch(String id, double shortfallKpa) {
        return new Findings.Builder()
                .fail(STARVED, id, shortfallKpa, () -> id + " lacks " + shortfallKpa)
                .assume("Ground at {} °C.", 5.0)
                .material("Pipes", "DN50", 10, "m")
                .build();
    }

    @Test
    void batchesMergeIntoOneCheckARuleWithTheWorstPlaceFirst() {
        Findings all = new Findings.Builder()
                .add(batch("a", 5))
                .add(batch("b", 20))
                .add(batch("c", 1))
                .build();
        assertThat(all.failed().stream().map(Findings.Failed::check))
                .containsExactly(new Check(
                        "starved", Severity.ERROR, List.of("b", "a", "c"), "b lacks 20.0", "Raise the differential."));
        assertThat(all.assumptions()).containsExactly("Ground at 5 °C.");
        assertThat(all.materials()).containsExactly(new Material("Pipes", "DN50", 30, "m"));
    }
}
