package teplo.exchanger.elevator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teplo.exchanger.sizing.Trial.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.sizing.Trial;

class ElevatorSizingTest {
    private final Trial elevator = new Trial("elevator", "heatingKw: 450, supplyC: 150");

    @Test
    void refusesWhatNoElevatorCanDo() {
        elevator.refuses("radiatorSupplyC", "radiatorSupplyC: 70");
        elevator.refuses("radiatorSupplyC", "radiatorSupplyC: 150");
        elevator.refuses("availableKpa", "availableKpa: 143");
        elevator.refuses("heatingKw", "heatingKw: 30");
        elevator.refuses("heatingKw", "heatingKw: 2500");
        elevator.refuses("systemLossKpa", "systemLossKpa: 0");
    }

    @Test
    void exactlyTheRequiredPressureIsEnough() {
        // u = 2.2, so 1.4 x 10 x 3.2^2 = 143.36 kPa
        assertThat(elevator.run("availableKpa: 143.36").has("throttledKpa")).isFalse();
    }

    @Test
    void nozzleStopsAtThreeMillimetresAndAnOrificeTakesTheRest() {
        // G = 0.4299 t/h; a 3 mm nozzle takes 9.81 x 0.4299^2 x 3.2^4 = 190.1 kPa
        JsonNode reply = elevator.run("heatingKw: 40, availableKpa: 250");
        assertThat(number(reply, "nozzleDiameterMm")).isEqualTo(3.0);
        assertThat(number(reply, "throttledKpa")).isCloseTo(59.9, within(0.1));
    }

    @Test
    void warnsOfSmallBoresAndUnconfirmedRules() {
        assertThat(elevator.warnings("heatingKw: 40, availableKpa: 600")).contains("smallest elevator", "regulator");
        assertThat(elevator.warnings("")).contains("unconfirmed").doesNotContain("smallest", "regulator");
    }

    @Test
    void mixingConservesHeatAndTheBoresTakeTheWholeDifference() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double supplyC = random.nextDouble(110, 150);
            double availableKpa = random.nextDouble(150, 900);
            ElevatorResult got = ElevatorSizing.size(
                    new ElevatorInput(random.nextDouble(50, 1500), supplyC, 95, 70, 10, availableKpa),
                    Worksheet.quiet());
            double flow = got.networkFlowTH();
            assertThat(flow * supplyC + flow * got.mixingRatio() * 70).isCloseTo(got.systemFlowTH() * 95, within(1e-8));
            double headM = flow * flow * Math.pow(9.6 / got.requiredNozzleMm(), 4)
                    + (got.orificeDiameterMm() == null ? 0 : flow * flow * Math.pow(10 / got.orificeDiameterMm(), 4));
            assertThat(9.81 * headM).isCloseTo(availableKpa, within(1e-7));
        }
    }
}
