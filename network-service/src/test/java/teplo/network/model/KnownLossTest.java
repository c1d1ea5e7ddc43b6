package teplo.network.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.json.Document;
import teplo.contracts.stage.NetworkStage;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.NetworkState;
import teplo.network.state.ThermalState;

/** The site's mean temperatures are 80 and 48 °C, with -4 °C outdoors and 5 °C in the ground. */
class KnownLossTest {
    private static NetworkStage.Request line(String fields) {
        return TestNetworks.request(
                (ObjectNode) Document.parse("{nodes: [{id: a}, {id: b}], pipes: [{id: ab, from: a, to: b, lengthM: 2, "
                        + "nominalDiameterMm: 150, " + fields + "}]}"),
                List.of(TestNetworks.source("{id: plant, node: a}")),
                List.of(TestNetworks.tap("b", 4000, 0, false, null)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "laying: buried | 95 | 5 | 5",
                "laying: duct | 140 | 5 | 5",
                "laying: overhead | 210 | -4 | -28",
                "laying: indoor | 60 | 20 | 20",
                "laying: overhead, ambientC: 10 | 0.001 | 10 | 10",
                "laying: buried, pipeSeries: en253-2 | 75 | 5 | 5",
                "laying: buried, extraLossFactor: 2 | 9000 | 5 | 5",
                "laying: duct | 0 | 5 | 5"
            })
    void aPairLosesJustThatAtTheMeanTemperaturesAndInProportionElsewhere(
            String fields, double lossWM, double meanAmbientC, double winterAmbientC) {
        NetworkStage.Request request = line(fields + ", heatLossWM: " + lossWM);
        SizedNetwork network = TestNetworks.sized(request);
        InsulatedPair pair = network.sizes().pair(0);
        assertThat(pair.meanLossWM()).isEqualTo(lossWM);

        Conduction mean = pair.conduction(new Weather(-4, 5, 1));
        assertThat(mean.ambientC()).isEqualTo(meanAmbientC);
        assertThat(solverWM(mean, Line.SUPPLY, 80, 48) + solverWM(mean, Line.RETURN, 48, 80))
                .isCloseTo(lossWM, within(1e-12 * lossWM));

        for (NetworkState state :
                List.of(network.winter(), TestStudies.of(request).plain())) {
            ThermalState winter = state.requireHeat();
            double excessK =
                    winter.supply().pipeC().get(0) + winter.back().pipeC().get(0) - 2 * winterAmbientC;
            double expectedWM = lossWM * excessK / (80 + 48 - 2 * meanAmbientC);
            assertThat((winter.supply().lossW().get(0) + winter.back().lossW().get(0)) / 2)
                    .isCloseTo(expectedWM, within(1e-6 + 0.002 * expectedWM));
        }
    }

    private static double solverWM(Conduction pair, Line line, double waterC, double besideC) {
        double warmedK = (besideC - pair.ambientC()) * pair.mutualResistance() / pair.resistance(line.other(), besideC);
        return pair.conductanceWMK(line, waterC, besideC) * (waterC - pair.ambientC() - warmedK);
    }
}
