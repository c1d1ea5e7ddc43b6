package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teplo.design.Designs.check;
import static teplo.design.Designs.named;
import static teplo.design.Designs.patched;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.SourceDesign;

/** A second source either does as it is set to, or is named. */
class SourcesTest {
    @ParameterizedTest
    @ValueSource(strings = {"{}", "sources: [{id: west, node: s}]", "network: {pipes: [{id: p2, closed: true}]}"})
    void aPlantThatFeedsNothingIsNamed(String patch) {
        Design design = patched(Faults.text("bug-idle-source"), patch);
        assertThat(named(design, "idle-source")).containsExactly("west");
        assertThat(check(design, "idle-source").remedy()).contains("sharePercent");
    }

    @Test
    void withAShareItFeedsAndWithNoneItStandsBy() {
        Design shared = patched(Faults.text("bug-idle-source"), "sources: [{id: west, sharePercent: 40}]");
        assertThat(named(shared, "idle-source")).isEmpty();
        assertThat(shared.sources().get(1).boilers()).isNotNull();
        Design off = patched(Faults.text("bug-idle-source"), "sources: [{id: west, flowKgS: 0}]");
        assertThat(off.checks()).isEmpty();
        assertThat(off.assumptions()).anyMatch(text -> text.startsWith("west is set to feed nothing"));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 400})
    void aSecondDifferentialThatIsNotKeptIsNamed(int givenKpa) {
        Design design = patched(
                Faults.text("bug-second-differential"), "sources: [{id: west, differentialKpa: " + givenKpa + "}]");
        assertThat(named(design, "source-setting")).containsExactly("west");
    }

    @Test
    void suppliesMixByTheirFlows() {
        Design design = Faults.design("real-own-temperatures");
        Audit.sound(design);
        SourceDesign boilers = design.sources().get(0);
        assertThat(design.sources().get(1).supplyC()).isEqualTo(70);
        assertThat(design.nodes().get(2).supplyC())
                .isCloseTo((90 * boilers.flowKgS() + 70) / (boilers.flowKgS() + 1), within(0.05))
                .isCloseTo(83, within(0.5));
    }

    @Test
    void aSourceCoolsNoWaterAndOneOverTheRegimeIsNamed() {
        Design cool = patched(
                Faults.text("real-own-temperatures"),
                "sources: [{id: heat-pump, supplyC: 61}]",
                "buildings: [{id: old, flowKgS: 10}]");
        Audit.sound(cool);
        assertThat(cool.sources().get(1).heatKw()).isBetween(0.0, 0.1);
        assertThat(check(cool, "source-setting").message()).contains("unheated");
        Design hot = patched(Faults.text("real-own-temperatures"), "sources: [{id: heat-pump, supplyC: 120}]");
        assertThat(check(hot, "source-setting").message()).startsWith("heat-pump supplies 120");
    }
}
