package teplo.network.pressure;

import java.util.Arrays;
import java.util.List;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.Temperatures;
import teplo.network.state.ThermalState;
import teplo.physics.Water;

/** The hottest water that each place has in any of a list of states. */
final class Hottest {
    private final NetworkModel model;
    private final double[] nodeSupplyC;
    private final double[] nodeReturnC;
    private final double[] pipeSupplyC;
    private final double[] pipeReturnC;

    Hottest(NetworkModel model, List<NetworkState> states) {
        this.model = model;
        nodeSupplyC = coldest(model.nodeCount());
        nodeReturnC = coldest(model.nodeCount());
        pipeSupplyC = coldest(model.pipeCount());
        pipeReturnC = coldest(model.pipeCount());
        for (NetworkState state : states) {
            addSupply(state);
            addReturn(state);
            addPipes(state, Line.SUPPLY, pipeSupplyC);
            addPipes(state, Line.RETURN, pipeReturnC);
        }
    }

    private static double[] coldest(int count) {
        double[] waterC = new double[count];
        Arrays.fill(waterC, Water.MIN_C);
        return waterC;
    }

    /** Any node of a connected part may get the water of its hottest source, uncooled. */
    private void addSupply(NetworkState state) {
        Connectivity now = state.connectivity();
        double[] partC = coldest(now.partCount());
        for (int s = 0; s < model.sourceCount(); s++) {
            if (!now.runs(s)) {
                continue;
            }
            if (state.point().name() != OperatingPoint.Name.OFF_DESIGN) {
                raise(
                        partC,
                        now.partOfSource(s),
                        model.source(s).suppliedC(model.site().supplyC()));
            }
            if (state.point().temperatures() instanceof Temperatures.Carried carried) {
                raise(partC, now.partOfSource(s), carried.sourceC().get(s));
            }
        }
        if (state.point().temperatures() instanceof Temperatures.Held held && !nominal(state)) {
            for (int p = 0; p < model.pipeCount(); p++) {
                if (now.topology().isLive(p)) {
                    raise(
                            partC,
                            now.topology().part(model.from(p)),
                            held.supplyC().get(p));
                }
            }
        }
        for (int i = 0; i < now.topology().reachedCount(); i++) {
            int node = now.topology().nodeInOrder(i);
            raise(nodeSupplyC, node, partC[now.topology().part(node)]);
        }
    }

    /** The peak state has the schedule's temperatures, even where no source is so hot. */
    private static boolean nominal(NetworkState state) {
        return state.point().name() == OperatingPoint.Name.PEAK;
    }

    /** A building's return is under its node's pressure before it mixes with cooler water. */
    private void addReturn(NetworkState state) {
        ThermalState heat = state.heat();
        if (heat == null) {
            Values heldC = state.hydraulics().water().returnC();
            for (int p = 0; p < model.pipeCount(); p++) {
                raise(nodeReturnC, model.from(p), heldC.get(p));
                raise(nodeReturnC, model.to(p), heldC.get(p));
            }
            return;
        }
        for (int node = 0; node < model.nodeCount(); node++) {
            raise(nodeReturnC, node, heat.back().nodeC().get(node));
        }
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (state.hydraulics().draws().returnedKgS(tap) > 0) {
                raise(nodeReturnC, model.tapNode(tap), heat.uptakes().get(tap).returnC());
            }
        }
    }

    /** Flowing water is hottest where it enters; a still pipe touches the water at both its ends. */
    private void addPipes(NetworkState state, Line line, double[] pipeC) {
        ThermalState heat = state.heat();
        Topology topology = state.connectivity().topology();
        for (int p = 0; p < model.pipeCount(); p++) {
            if (heat != null) {
                double flowKgS = state.hydraulics().line(line).flowsKgS().get(p);
                if (flowKgS >= 0) {
                    raise(pipeC, p, heat.line(line).nodeC().get(model.from(p)));
                }
                if (flowKgS <= 0) {
                    raise(pipeC, p, heat.line(line).nodeC().get(model.to(p)));
                }
            } else if (topology.isLive(p)) {
                double heldC = state.hydraulics().water().of(line).get(p);
                raise(pipeC, p, nominal(state) ? Math.min(heldC, nodeSupplyC[model.from(p)]) : heldC);
            }
        }
    }

    private static void raise(double[] hottestC, int index, double waterC) {
        hottestC[index] = Math.max(hottestC[index], waterC);
    }

    double supplyC(int node) {
        return nodeSupplyC[node];
    }

    /** Under which the supply boils. */
    double boilingKpa(int node) {
        return PressureLimits.boilsUnderKpa(nodeSupplyC[node]);
    }

    double returnC(int node) {
        return nodeReturnC[node];
    }

    double returnC(Reading reading) {
        Bend bend = reading.bend();
        LaidDevice device = reading.device();
        if (device != null) {
            return pipeReturnC[device.pipe()];
        }
        return bend == null ? nodeReturnC[reading.node()] : pipeReturnC[bend.pipe()];
    }

    double pipeC(int pipe, Line line) {
        return (line == Line.SUPPLY ? pipeSupplyC : pipeReturnC)[pipe];
    }
}
