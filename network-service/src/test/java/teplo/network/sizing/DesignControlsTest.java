package teplo.network.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Document;
import teplo.network.TestNetworks;
import teplo.network.pressure.PressureLevels;

/** A street of two houses, of which the far one is behind a device. */
class DesignControlsTest {
    private static final int FAR = 2;

    private static SizedNetwork sized(String source, String device) {
        String network = "{nodes: [{id: a}, {id: b}, {id: c}], pipes: [{id: ab, from: a, to: b, lengthM: 400},"
                + " {id: bc, from: b, to: c, lengthM: 1500}], devices: ["
                + (device.isEmpty() ? "" : "{id: d, pipe: bc, node: c, " + device + "}") + "]}";
        return TestNetworks.sized(TestNetworks.request(
                (ObjectNode) Document.parse(network),
                List.of(TestNetworks.source("{id: plant, node: a, " + source + "}")),
                List.of(TestNetworks.tap("b", 2000, 0, false, null), TestNetworks.tap("c", 1500, 0, false, null))));
    }

    private static PressureLevels levels(SizedNetwork network) {
        return PressureLevels.choose(network.model(), network.sizes(), network.states());
    }

    private static double leastKpa(SizedNetwork network, int tap) {
        return levels(network).leastDifferentialKpa(network.states(), tap);
    }

    @Test
    void aPipeIsNotWidenedForWhatItsBoosterGives() {
        SizedNetwork free = sized("differentialKpa: 900", "");
        SizedNetwork bare = sized("differentialKpa: 230", "");
        SizedNetwork boosted = sized(
                "differentialKpa: 230", "kind: booster, line: supply, pumps: {curve: [{flowM3H: 25, headM: 40}]}");
        assertTrue(bare.sizes().tube(1).boreMm() > free.sizes().tube(1).boreMm());
        assertTrue(bare.sizes().tube(1).boreMm() > boosted.sizes().tube(1).boreMm());
        assertTrue(leastKpa(boosted, 1) > 150, () -> leastKpa(boosted, 1) + " kPa");
    }

    @Test
    void pipesAreWidenedUntilAWeakPumpFeedsEveryone() {
        SizedNetwork network = sized("pumps: {curve: [{flowM3H: 55, headM: 38}]}", "");
        assertTrue(network.sizes().tube(1).boreMm()
                > sized("differentialKpa: 900", "").sizes().tube(1).boreMm());
        assertEquals(150.5, leastKpa(network, 1), 0.51);
    }

    @Test
    void theDifferentialThatIsChosenPaysForASustainingValve() {
        SizedNetwork network = sized("returnPressureKpa: 250", "kind: sustaining, line: return, pressureKpa: 600");
        assertEquals(600, levels(network).returnKpa(network.winter(), FAR), 0.01);
        assertEquals(150.5, leastKpa(network, 1), 0.51);
    }

    @Test
    void aBuildingThatNoDifferentialFeedsDoesNotRaiseIt() {
        SizedNetwork network = sized("returnPressureKpa: 250", "kind: reducing, line: supply, pressureKpa: 380");
        assertEquals(380, levels(network).supplyKpa(network.winter(), FAR), 2);
        assertTrue(leastKpa(network, 1) < 130);
        assertTrue(levels(network).differentialKpa(network.winter(), 0) < 300);
    }

    @Test
    void aValveHoldsItsSettingAtTheReturnPressureThatIsChosen() {
        SizedNetwork network = sized("differentialKpa: 900", "kind: reducing, line: supply, pressureKpa: 550");
        assertEquals(550, levels(network).supplyKpa(network.peak(), FAR), 0.01);
        assertEquals(900, levels(network).differentialKpa(network.winter(), 0), 0.01);
    }

    @Test
    void twoControllersOfOnePressureAreReportedAsUnsettled() {
        String network =
                "{nodes: [{id: a}, {id: b}], pipes: [{id: ab, from: a, to: b, lengthM: 400}], devices: [{id: d,"
                        + " kind: sustaining, pipe: ab, line: supply, node: a, reversed: true, pressureKpa: 700}]}";
        SizedNetwork sized = TestNetworks.sized(TestNetworks.request(
                (ObjectNode) Document.parse(network),
                List.of(TestNetworks.source(
                        "{id: plant, node: a, returnPressureKpa: 400, differentialKpa: 500, maxHeatKw: 1000}")),
                List.of(TestNetworks.tap("b", 2000, 0, false, null))));
        assertFalse(sized.winter().convergence().converged());
    }

    @Test
    void aSourceAtItsLimitGivesJustThatHeat() {
        SizedNetwork network = sized("maxHeatKw: 3000", "");
        assertEquals(3000, network.winter().requireHeat().sourceKw().get(0), 1);
        assertTrue(leastKpa(network, 1) < 150);
    }
}
