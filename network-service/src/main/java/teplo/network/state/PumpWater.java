package teplo.network.state;

import java.util.List;
import java.util.stream.IntStream;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.physics.Water;

/**
 * What the pumps and the limits of sources need to know of the water.
 *
 * @param sourceC by source, what comes back to it
 * @param deviceC by device, what enters it
 * @param limitKgS by source, the flow that takes its {@code maxHeatKw}
 */
public record PumpWater(Values sourceC, Values deviceC, Values limitKgS) {

    /** Where the pipes' temperatures are all that is known. */
    public static PumpWater held(Connectivity connectivity, Temperatures.Held water, Controls controls) {
        NetworkModel model = connectivity.model();
        Topology topology = connectivity.topology();
        List<LaidDevice> devices = model.devices();
        return new PumpWater(
                Values.of(
                        model.sourceCount(),
                        s -> IntStream.range(0, topology.degree(model.sourceNode(s)))
                                .mapToDouble(i -> water.returnC().get(topology.pipeAt(model.sourceNode(s), i)))
                                .average()
                                .orElse(model.site().returnC())),
                Values.of(
                        devices.size(),
                        d -> water.of(devices.get(d).line()).get(devices.get(d).pipe())),
                Values.of(model.sourceCount(), s -> controls.sources().get(s).limitKgS()));
    }

    public double sourceKgM3(int source) {
        return Water.densityKgM3(sourceC.get(source));
    }

    public double deviceKgM3(int device) {
        return Water.densityKgM3(deviceC.get(device));
    }
}
