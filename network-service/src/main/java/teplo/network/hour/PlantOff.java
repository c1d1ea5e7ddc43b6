package teplo.network.hour;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.stage.Uptake;
import teplo.network.control.Controls;
import teplo.network.control.Intakes;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.state.BuildingFlows;
import teplo.network.state.LineTemperatures;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.Temperatures;
import teplo.network.state.ThermalState;
import teplo.network.study.Studied;
import teplo.physics.Water;

/** The network while no building wants water: no pump runs, the holders keep it full, and it is as warm as the ground. */
final class PlantOff {
    private PlantOff() {}

    static NetworkState state(Studied studied, OperatingPoint point) {
        NetworkModel model = studied.model();
        double waterC = Math.max(Water.MIN_C, point.weather().groundC());
        Controls controls = point.requireControls();
        Set<Integer> boosters = IntStream.range(0, model.devices().size())
                .filter(d -> model.devices().get(d).pumps() != null)
                .boxed()
                .collect(Collectors.toSet());
        Values noFlow = Values.filled(model.tapCount(), 0);
        Values none = Values.filled(model.sourceCount(), 0);
        OperatingPoint stopped = point.controlled(
                new Controls(controls.sources(), controls.stoppedSources(), boosters, Intakes.REGULATED, false), none);
        NetworkState still = studied.solve(
                stopped.holding(Temperatures.Held.uniform(model, waterC, waterC), new BuildingFlows(noFlow, noFlow)),
                null);
        LineTemperatures line = LineTemperatures.uniform(model, waterC);
        List<Uptake> uptakes = Collections.nCopies(model.tapCount(), new Uptake(0, 0, waterC, 0, waterC, waterC));
        return new NetworkState(
                stopped,
                still.connectivity(),
                still.hydraulics(),
                still.ownPeakLoss(),
                new ThermalState(line, line, uptakes, Values.filled(model.sourceCount(), waterC), none),
                still.convergence());
    }
}
