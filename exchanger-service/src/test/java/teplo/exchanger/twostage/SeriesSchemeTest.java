package teplo.exchanger.twostage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.json.Document;
import teplo.exchanger.ExchangerService;
import teplo.testkit.Bench;

class SeriesSchemeTest {
    private static final Bench BENCH = new Bench(new ExchangerService());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            returnC: 150 | returnC
            radiatorSupplyC: 70 | radiatorSupplyC
            coldWaterC: 0 | coldWaterC
            breakSupplyC: 151 | breakSupplyC
            breakReturnC: 18 | breakReturnC
            breakReturnC: 69 | breakReturnC
            breakRadiatorSupplyC: 71 | breakRadiatorSupplyC
            hotWaterKw: 200000 | hotWaterKw
            hotWaterKw: 20, heatingKw: 50 | hotWaterKw
            """)
    void refuses(String changes, String field) {
        assertThat(BENCH.refused("two-stage-heater", input(changes))).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hotWaterKw: 1000 | outside 0.2-1
            hotWaterKw: 6000 | under 80 %
            radiatorSupplyC: 150 | cut to 0
            """)
    void warns(String changes, String warning) {
        assertThat(BENCH.warnings("two-stage-heater", input(changes))).contains(warning);
    }

    @Test
    void theNetworkWaterCarriesBothStagesAndTheHeating() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            double hotWaterKw = random.nextDouble(1200, 6000);
            SeriesState state = SeriesScheme.solve(
                    Bench.read(input("hotWaterKw: " + hotWaterKw), SeriesLoads.class), Worksheet.quiet());
            double heatingK = state.heatingInletC() - state.heatingOutletC();
            assertThat(4.18 * state.networkFlowKgS() * (70 - state.networkOutletC() - heatingK))
                    .isCloseTo(hotWaterKw, withinPercentage(0.1));
            assertThat(heatingK / (state.heatingInletC() - 18)).isCloseTo(state.heatingEffectiveness(), within(1e-9));
        }
    }

    private static String input(String changes) {
        ObjectNode input = (ObjectNode)
                Document.parse("{hotWaterKw: 2400, heatingKw: 6000, breakSupplyC: 70, breakReturnC: 41.7}");
        return input.setAll((ObjectNode) Document.parse("{" + changes + "}")).toString();
    }
}
