package teplo.network.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.network.model.Conduction;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.physics.Water;

/** Works out the temperatures of one line: water cools along each pipe and mixes by enthalpy at each node. */
final class LineHeat {
    static final int MOST_PASSES = 200;
    private static final double SETTLED_W = 1;

    private final NetworkModel model;
    private final Topology topology;
    private final Line line;
    private final List<Conduction> conduction;
    private final double groundC;
    private final double[] nodeC;
    private final double[] pipeC;
    private final double[] outletJKg;
    private final double[] lossW;
    private final double[] arrivedKgS;
    private final double[] arrivedW;
    private final BitSet frozen = new BitSet();
    private @Nullable FlowOrder lastOrder;
    private double movedW;
    private int restlessNode;

    LineHeat(
            Connectivity connectivity, Line line, List<Conduction> conduction, double groundC, LineTemperatures start) {
        this.line = line;
        this.conduction = conduction;
        this.groundC = groundC;
        model = connectivity.model();
        topology = connectivity.topology();
        nodeC = start.nodeC().toArray();
        pipeC = start.pipeC().toArray();
        outletJKg = start.outletJKg().toArray();
        lossW = new double[model.pipeCount()];
        arrivedKgS = new double[model.nodeCount()];
        arrivedW = new double[model.nodeCount()];
    }

    double nodeC(int node) {
        return nodeC[node];
    }

    double pipeC(int pipe) {
        return pipeC[pipe];
    }

    /** With which its water last left it. */
    double outletC(int pipe) {
        return Water.temperatureC(outletJKg[pipe]);
    }

    LineTemperatures temperatures() {
        return new LineTemperatures(
                Values.copyOf(nodeC),
                Values.copyOf(pipeC),
                Values.copyOf(outletJKg),
                Values.copyOf(lossW),
                frozen.stream().boxed().collect(Collectors.toSet()));
    }

    void clearFeeds() {
        Arrays.fill(arrivedKgS, 0);
        Arrays.fill(arrivedW, 0);
    }

    void feed(int node, double flowKgS, double waterC) {
        arrivedKgS[node] += flowKgS;
        arrivedW[node] += flowKgS * Water.enthalpyJKg(waterC);
    }

    /**
     * Walks the line in the order of its flow. Where water circulates, a node takes the last pass's water from the pipes
     * that are not walked yet, and passes are repeated until it holds.
     *
     * @return where it still moved most, if it never held
     */
    Optional<Convergence.Circulation> walk(Values flowsKgS, LineHeat other) {
        FlowOrder order =
                lastOrder != null && lastOrder.suits(flowsKgS) ? lastOrder : new FlowOrder(topology, flowsKgS);
        lastOrder = order;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            pass(order, flowsKgS, other);
            if (!order.circulates() || movedW < SETTLED_W) {
                return Optional.empty();
            }
        }
        return Optional.of(new Convergence.Circulation(line, restlessNode, movedW));
    }

    private void pass(FlowOrder order, Values flowsKgS, LineHeat other) {
        movedW = 0;
        frozen.clear();
        Arrays.fill(lossW, 0);
        for (int position = 0; position < nodeC.length; position++) {
            int node = order.node(position);
            nodeC[node] = mixedC(order, position, flowsKgS);
            for (int i = order.firstLeaving(position); i < order.firstLeaving(position + 1); i++) {
                int pipe = order.leaving(i);
                cool(pipe, nodeC[node], Math.abs(flowsKgS.get(pipe)), other.pipeC[pipe], topology.other(pipe, node));
            }
        }
        for (int p = 0; p < pipeC.length; p++) {
            if (flowsKgS.get(p) == 0) {
                stand(p);
            }
        }
    }

    private double mixedC(FlowOrder order, int position, Values flowsKgS) {
        int node = order.node(position);
        double flowKgS = arrivedKgS[node];
        double heatW = arrivedW[node];
        for (int i = order.firstEntering(position); i < order.firstEntering(position + 1); i++) {
            int pipe = order.entering(i);
            double enteringKgS = Math.abs(flowsKgS.get(pipe));
            flowKgS += enteringKgS;
            heatW += enteringKgS * outletJKg[pipe];
        }
        return flowKgS > 0 ? Water.temperatureC(heatW / flowKgS) : stillC(node);
    }

    /** A node that no water reaches is as cold as the coldest surroundings of its pipes. */
    private double stillC(int node) {
        double ambientC = topology.degree(node) == 0 ? groundC : Double.POSITIVE_INFINITY;
        for (int i = 0; i < topology.degree(node); i++) {
            ambientC =
                    Math.min(ambientC, conduction.get(topology.pipeAt(node, i)).ambientC());
        }
        return Math.max(0, ambientC);
    }

    /** The water tends to the ambient temperature, raised by what the pipe beside it gives off. */
    private void cool(int pipe, double inletC, double flowKgS, double besideC, int next) {
        Conduction pair = conduction.get(pipe);
        double beside = pair.resistance(line.other(), besideC);
        double limitC = pair.ambientC() + pair.mutualResistance() / beside * (besideC - pair.ambientC());
        double units = pair.conductanceWMK(line, inletC, besideC)
                * model.lengthM(pipe)
                / (flowKgS * Water.heatCapacityJKgK(inletC));
        double lostShare = -Math.expm1(-units);
        double outletC = inletC - (inletC - limitC) * lostShare;
        if (outletC < 0) {
            frozen.set(next);
        }
        pipeC[pipe] = Math.max(0, units == 0 ? inletC : limitC + (inletC - limitC) * lostShare / units);
        double leavingJKg = Water.enthalpyJKg(Math.max(0, outletC));
        double changeW = flowKgS * Math.abs(leavingJKg - outletJKg[pipe]);
        if (changeW > movedW) {
            movedW = changeW;
            restlessNode = next;
        }
        outletJKg[pipe] = leavingJKg;
        lossW[pipe] = flowKgS * (Water.enthalpyJKg(inletC) - leavingJKg);
    }

    /** Still water has its ambient temperature, and is warmed near a live end. */
    private void stand(int pipe) {
        int from = model.from(pipe);
        int to = model.to(pipe);
        pipeC[pipe] = (nodeC[from] + nodeC[to]) / 2;
        if (conduction.get(pipe).ambientC() < 0 && topology.isLive(pipe) && !model.isLink(pipe)) {
            boolean firstColder = nodeC[from] == nodeC[to] ? from > to : nodeC[from] < nodeC[to];
            frozen.set(firstColder ? from : to);
        }
    }
}
