package teplo.network.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.contracts.study.Conditions;
import teplo.contracts.study.Switching;
import teplo.network.RandomPlants;
import teplo.network.TestStudies;
import teplo.network.control.Controls;
import teplo.network.control.Intakes;
import teplo.network.model.Values;
import teplo.network.study.Hour;
import teplo.network.study.Studied;

class ControlledStatesTest {
    static LongStream seeds() {
        return LongStream.range(Long.getLong("teplo.firstSeed", 0), Long.getLong("teplo.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLawHoldsInAnyWeatherAndOutage(long seed) {
        Studied studied = TestStudies.of(RandomPlants.request(seed));
        Random random = new Random(seed);
        Hour hour = Hour.of(studied, new Conditions(-30 + 45 * random.nextDouble(), null, 0.5 + random.nextDouble()));
        NetworkState mild = studied.solve(studied.switched(Switching.NONE).at(hour), studied.plain());
        for (NetworkState state : List.of(studied.plain(), mild)) {
            new ControlAudit(studied, state).check();
            ThermalState heat = state.requireHeat();
            double givenKw = heat.sourceKw().stream().sum();
            double lossKw = (heat.supply().lossW().stream().sum()
                            + heat.back().lossW().stream().sum())
                    / 1000;
            assertEquals(givenKw, heat.heatKw().stream().sum() + lossKw, 0.05 + 1e-4 * givenKw);
        }

        OperatingPoint held = Studied.hydraulicsOnly(studied.plain(), Hour.of(studied, Conditions.DESIGN));
        Controls emergency = held.requireControls().allHolding();
        Intakes rationed =
                emergency.intakes().rationed(Values.filled(studied.model().tapCount(), 0.85));
        for (OperatingPoint point : List.of(
                held.closing(random.nextInt(studied.model().pipeCount())),
                held.controlled(emergency)
                        .closing(random.nextInt(studied.model().pipeCount())),
                held.controlled(emergency.stopping(0).withIntakes(rationed)))) {
            new ControlAudit(studied, studied.solve(point, studied.plain())).check();
        }
    }
}
