package teplo.network.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.network.surge.Trips.FLOW_KG_S;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import teplo.contracts.stage.Findings;
import teplo.network.model.Line;
import teplo.network.study.Studied;

/** The course of a pressure in time, against closed forms. */
class WavesTest {
    private static final String SOURCE = "returnPressureKpa: 600, differentialKpa: 400";

    @Test
    void aValveThatShutsGivesJoukowskysWaveWithThePeriodOfFourLengths() {
        FirstState first = Trips.first(Trips.line(
                SOURCE,
                "lengthM: 500, outerDiameterMm: 420, wallMm: 10",
                "devices: [{id: valve, kind: check, pipe: ab, line: return, node: b}]"));
        Grid grid = new Grid(first, Trips.request("waveSpeedMS: 1000, durationS: 7"));
        Passages passages = new Passages(first, Set.of(), null, new Findings.Builder());
        Waves waves = new Waves(first, grid, new Junctions(first, passages::ofSource, device -> Passage.SHUT, true));
        double jumpPa = 1000 * FLOW_KG_S / (Math.PI * 0.2 * 0.2);

        List<Integer> falls = new ArrayList<>();
        double lastPa = 1;
        for (int step = 1; step <= grid.stepCount(); step++) {
            waves.advance(step * grid.stepS());
            double swingPa = waves.pressurePa(grid.lastPoint(grid.column(0, Line.RETURN))) - 600e3;
            assertThat(Math.abs(swingPa)).isCloseTo(jumpPa, withinPercentage(2));
            if (lastPa > 0 && swingPa < 0) {
                falls.add(step);
            }
            lastPa = swingPa;
        }
        assertThat(falls).containsExactly(1, 201, 401, 601);
    }

    @Test
    void aWaveIsAsFastAsTheWallAllows() {
        String pipe = "lengthM: 500, outerDiameterMm: 220, wallMm: 10";
        Grid steel = new Grid(Trips.first(Trips.line(SOURCE, pipe, "")), Trips.request(""));
        Grid plastic =
                new Grid(Trips.first(Trips.line(SOURCE, pipe + ", wallConductivityWMK: 0.4", "")), Trips.request(""));
        // Water at 70 °C alone carries it at 1500 m/s; the walls divide that by the roots of 1.22 and of 56.
        assertThat(steel.waveSpeedMS(1)).isCloseTo(1358.0, within(1.0));
        assertThat(plastic.waveSpeedMS(1)).isCloseTo(200.4, within(0.2));
        assertThat(steel.reaches(1)).isEqualTo(37);
    }

    @Test
    void afterABoosterTripsThePlantsPumpsSettleOnTheirCurveAgainstTheSameResistances() {
        Studied studied = Trips.line(
                "returnPressureKpa: 300, control: curve, pumps: {curve: [{flowM3H: 80, headM: 60}]}",
                "lengthM: 1000, nominalDiameterMm: 150",
                "devices: [{id: booster, kind: booster, pipe: ab, line: supply, node: b,"
                        + " pumps: {curve: [{flowM3H: 80, headM: 30}]}}]");
        FirstState first = Trips.first(studied);
        Grid grid = new Grid(first, Trips.request("durationS: 120, stepS: 0.05"));
        Passages passages = new Passages(first, Set.of(1), 0.01, new Findings.Builder());
        Junctions junctions = new Junctions(first, passages::ofSource, passages::ofDevice, true);
        Waves waves = new Waves(first, grid, junctions);
        for (int step = 1; step <= grid.stepCount(); step++) {
            waves.advance(step * grid.stepS());
        }

        // Every loss goes as the square of the flow, and the plant's shut-off head of 80 m alone drives them all.
        double shutOffPa = 80 * 977.7 * 9.81;
        double boostPa = first.pressurePa(1, Line.SUPPLY)
                - first.endPa(studied.model().devices().get(0));
        assertThat(boostPa).isGreaterThan(200e3);
        assertThat(junctions.pressurePa(Junctions.at(1, Line.SUPPLY))
                        - junctions.pressurePa(Junctions.at(1, Line.RETURN)))
                .isCloseTo(first.differentialPa(1) * shutOffPa / (shutOffPa + boostPa), withinPercentage(0.1));
    }
}
