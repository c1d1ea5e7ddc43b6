package teplo.exchanger.stove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teplo.exchanger.sizing.Trial.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.exchanger.sizing.Trial;

class StoveSizingTest {
    private final Trial stove = new Trial("stove", "heatingKw: 3");

    @Test
    void refusesByName() {
        stove.refuses("sides", "sides: {front: blind, back: blind, left: blind, right: blind}");
        stove.refuses("construction", "construction: adobe");
        stove.refuses("fuel", "fuel: peat");
        stove.refuses("stoveCount", "stoveCount: 0");
        stove.refuses(
                "firingsPerDay",
                "construction: own, catalogues: {stove-heat-flux: [{construction: own, storing: true}]}");
    }

    @Test
    void warnsOfMassDutyAndUnconfirmedFigures() {
        assertThat(stove.warnings("construction: light-masonry")).contains("over the 1000 kg", "foundation");
        assertThat(stove.warnings("heatingKw: 1"))
                .contains("only if it is tiled")
                .doesNotContain("foundation");
        assertThat(stove.warnings("heatingKw: 8")).contains("6 kW");
        assertThat(stove.warnings("heatingKw: 8, stoveCount: 2"))
                .contains("bulk density", "firing figures")
                .doesNotContain("6 kW");
        assertThat(stove.warnings("construction: smooth-metal,"
                        + " firing: {heatingValueKjKg: 14000, fireboxLoadKwM3: 400, grateLoadKgM2H: 250, airM3Kg: 10}"))
                .isEmpty();
    }

    @Test
    void theBodyAndTheFuelBothGiveTheDuty() {
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            double loadKw = random.nextDouble(0.5, 9);
            JsonNode reply = stove.run(
                    "heatingKw: %s, depthRatio: %s, topThicknessMm: 140, sides: {left: blind}",
                    loadKw, random.nextDouble(0.5, 3));
            double width = number(reply, "widthM");
            double depth = number(reply, "depthM");
            assertThat(0.640 * (2 * (2 * width + depth) + 0.75 * width * depth)).isCloseTo(loadKw, within(1e-9));
            assertThat(2 * number(reply, "fuelPerFiringKg") * 13_800 * 0.7 / 86_400)
                    .isCloseTo(loadKw, within(1e-9));
        }
    }
}
