package teplo.exchanger.emitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teplo.exchanger.sizing.Trial.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.exchanger.sizing.Trial;

class RadiatorSizingTest {
    private final Trial radiators =
            new Trial("radiators", "heatingKw: 1.2, supplyC: 75, returnC: 65, emitter: {ratedOutputW: 120}");

    @Test
    void atTheRatingPointAUnitGivesItsRatedOutput() {
        assertThat(number(radiators.run(""), "units")).isEqualTo(10);
        assertThat(number(radiators.run("connectionFactor: 0.8, coolingFactor: 1.04"), "requiredUnits"))
                .isCloseTo(13, within(1e-9));
    }

    @Test
    void openPipesMayCarryTheWholeLoad() {
        assertThat(number(radiators.run("pipeHeatKw: 0.4"), "units")).isEqualTo(7);
        assertThat(number(radiators.run("pipeHeatKw: 2"), "units")).isZero();
    }

    @Test
    void refusesImpossibleTemperaturesAndUnclearEmitters() {
        radiators.refuses("returnC", "returnC: 75");
        radiators.refuses("returnC", "returnC: 20");
        radiators.refuses("flowShare", "system: one-pipe, flowShare: 0.15");
        radiators.refuses("flowShare", "flowShare: 1.1");
        radiators.refuses("emitter", "emitter: null");
        radiators.refuses("model", "model: m-140");
        radiators.refuses("model", "emitter: null, model: m-141");
        radiators.refuses("emitter.areaM2", "emitter: {ratedOutputW: null, coefficientWM2K: 9}");
        radiators.refuses("emitter.coefficientWM2K", "emitter: {coefficientWM2K: 9}");
        radiators.refuses("heatingKw", "heatingKw: 1e9");
    }

    @Test
    void warnsOfLongRadiatorsAndCatalogueFigures() {
        assertThat(radiators.warnings("heatingKw: 3")).isEmpty();
        assertThat(radiators.warnings("heatingKw: 3.1")).contains("26 sections");
        assertThat(radiators.warnings("emitter: null, model: m-140")).contains("unconfirmed");
    }

    @Test
    void placesDownAOnePipeRiserGrowAndEachCoversItsShare() {
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            double loadKw = random.nextDouble(1, 20);
            int count = random.nextInt(2, 8);
            JsonNode reply =
                    radiators.run("heatingKw: %s, supplyC: 95, system: one-pipe, placeCount: %d", loadKw, count);
            double before = 0;
            for (JsonNode place : reply.path("places")) {
                assertThat(number(place, "units") * number(place, "unitOutputW"))
                        .isGreaterThanOrEqualTo(1000 * loadKw / count);
                assertThat(number(place, "requiredUnits")).isGreaterThan(before);
                before = number(place, "requiredUnits");
            }
            assertThat(reply.path("places").size()).isEqualTo(count);
        }
    }
}
