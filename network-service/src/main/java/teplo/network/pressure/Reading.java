package teplo.network.pressure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;

/**
 * The pressures at a node, at a bend, or on the pipe's side of a device: the places where a rule of the network can be
 * tightest.
 *
 * @param node the node itself, the first of the bend's pipe, or the device's
 * @param device with one, only its line is read, and the other's pressure is infinite
 */
record Reading(int node, @Nullable Bend bend, @Nullable LaidDevice device, double supplyKpa, double returnKpa) {
    Reading(int node, @Nullable Bend bend, double supplyKpa, double returnKpa) {
        this(node, bend, null, supplyKpa, returnKpa);
    }

    static Reading at(LaidDevice device, double pressureKpa) {
        return device.line() == Line.SUPPLY
                ? new Reading(device.node(), null, device, pressureKpa, Double.POSITIVE_INFINITY)
                : new Reading(device.node(), null, device, Double.POSITIVE_INFINITY, pressureKpa);
    }

    static List<Reading> running(PressureLevels levels, NetworkState state) {
        Topology topology = state.connectivity().topology();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            readings.add(new Reading(node, null, levels.supplyKpa(state, node), levels.returnKpa(state, node)));
        }
        for (Bend bend : bends(levels.model(), topology)) {
            readings.add(new Reading(
                    topology.from(bend.pipe()),
                    bend,
                    levels.kpa(state, Line.SUPPLY, bend),
                    levels.kpa(state, Line.RETURN, bend)));
        }
        for (LaidDevice device : levels.model().devices()) {
            if (topology.isLive(device.pipe())) {
                readings.add(at(device, levels.endKpa(state, device.line(), device.pipe(), device.node())));
            }
        }
        return readings;
    }

    static List<Reading> standstill(PressureLevels levels) {
        Topology topology = levels.model().asDrawn().topology();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            readings.add(new Reading(node, null, levels.staticKpa(node), levels.staticKpa(node)));
        }
        for (Bend bend : bends(levels.model(), topology)) {
            readings.add(new Reading(topology.from(bend.pipe()), bend, levels.staticKpa(bend), levels.staticKpa(bend)));
        }
        return readings;
    }

    private static List<Bend> bends(NetworkModel model, Topology topology) {
        List<Bend> bends = new ArrayList<>();
        for (int p = 0; p < model.pipeCount(); p++) {
            if (topology.isLive(p)) {
                bends.addAll(Bend.of(model, p));
            }
        }
        return bends;
    }

    boolean isNode() {
        return bend == null && device == null;
    }

    boolean mayBeLowest() {
        return bend == null || bend.riseM() > 0;
    }

    boolean mayBeHighest() {
        return bend == null || bend.riseM() < 0;
    }

    double lowerKpa() {
        return Math.min(supplyKpa, returnKpa);
    }

    double higherKpa() {
        return device != null ? lowerKpa() : Math.max(supplyKpa, returnKpa);
    }
}
