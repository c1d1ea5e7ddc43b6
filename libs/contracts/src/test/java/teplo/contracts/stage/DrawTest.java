package teplo.contracts.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawTest {
    /** Saturated water holds 21.02 kJ/kg at 5 °C, 83.91 at 20, 251.18 at 60 and 377.04 at 90 (steam tables). */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
the return follows from the load,      2, 0,    251.72, 90, 251.72, 60
it is never colder than the rooms,     1, 0,    1000,   90, 293.13, 20
kept water counts from the cold water, 2, 1,    481.88, 90, 481.88, 60
taps may keep it all,                  1, 1,    500,    90, 356.02, 20
water cooler than the rooms is no use, 1, 0,    100,    5,  0,      5
no flow brings no heat,                0, 0,    100,    90, 0,      20
""")
    void heatBalances(
            String what,
            double flowKgS,
            double keptKgS,
            double loadKw,
            double arrivingC,
            double heatKw,
            double returnC) {
        Draw.Delivery delivery = Draw.keeping(flowKgS, keptKgS).deliver(loadKw, arrivingC, 20, 5);
        assertThat(delivery.heatKw()).isCloseTo(heatKw, within(0.1));
        assertThat(delivery.returnC()).isCloseTo(returnC, within(0.05));
    }
}
