package teplo.exchanger.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.exchanger.ExchangerService;
import teplo.testkit.Bench;
import teplo.text.Text;

class ArrangementTest {
    /** The published test values of the Python library ht, with the hot stream the smaller. */
    @ParameterizedTest
    @CsvSource({
        "PARALLEL, 1, 0.58811561",
        "COUNTER, 1, 0.92067037",
        "CROSS_HOT_MIXED, 1, 0.74978439",
        "CROSS_COLD_MIXED, 1, 0.71580998",
        "CROSS_UNMIXED, 1, 0.84448218",
        "SHELL_AND_TUBE, 1, 0.68349770",
        "SHELL_AND_TUBE, 50, 0.92050587"
    })
    void matchesPublishedValues(Arrangement arrangement, int shells, double effectiveness) {
        assertThat(arrangement.effectiveness(5, 0.7, true, shells)).isCloseTo(effectiveness, within(1e-8));
    }

    @Test
    void bothMethodsAgreeAndNothingBeatsCounterflow() {
        Bench bench = new Bench(new ExchangerService());
        Random random = new Random(3);
        for (int i = 0; i < 140; i++) {
            String streams =
                    "{hot: {inletC: 120, flowKgS: %s}, cold: {inletC: 10, flowKgS: 2}, areaM2: %s, overallCoefficientWM2K: 1000, arrangement: "
                            .formatted(
                                    i % 5 == 0 ? 2 : 0.2 + 5 * random.nextDouble(),
                                    Math.pow(10, 2.3 * random.nextDouble()));
            JsonNode rated = bench.run("exchanger-rating", streams + Text.name(Arrangement.values()[i % 7]) + "}");
            assertThat(rated.get("correctionMethodDutyKw").asDouble())
                    .isCloseTo(rated.get("dutyKw").asDouble(), withinPercentage(0.01));
            assertThat(rated.get("dutyKw").asDouble())
                    .isLessThanOrEqualTo(bench.run("exchanger-rating", streams + "counter}")
                                    .get("dutyKw")
                                    .asDouble()
                            + 1e-6);
        }
    }
}
