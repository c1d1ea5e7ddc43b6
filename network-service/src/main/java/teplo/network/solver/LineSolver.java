package teplo.network.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steady flows and pressures in one line of a network. Mass balances at each node, and along each pipe
 * p(from) - p(to) = sign(G) drop(G) + lift. Bridges take their flows from the loads; only rings are iterated.
 */
public final class LineSolver {
    private LineSolver() {}

    /** As {@link #solve(Topology, Pipes, double[], double[], double[])}, from a first guess of its own. */
    public static LineSolution solve(Topology topology, Pipes pipes, double[] inflowKgS, double[] fixedPressurePa) {
        return solve(topology, pipes, inflowKgS, fixedPressurePa, null);
    }

    /**
     * Solves a line. The arguments are left as they are.
     *
     * @param inflowKgS by node, what enters the line there, or below zero, leaves; at a fixed node it is ignored
     * @param fixedPressurePa one for each fixed node of the topology
     * @param startFlowsKgS by pipe, the flows of a similar state to start from; they need not balance
     * @throws IllegalArgumentException if a live pipe's data make no sense, or a cut-off node has an inflow
     */
    public static LineSolution solve(
            Topology topology,
            Pipes pipes,
            double[] inflowKgS,
            double[] fixedPressurePa,
            double @Nullable [] startFlowsKgS) {
        if (pipes.count() != topology.pipeCount()) {
            throw new IllegalArgumentException(pipes.count() + " pipes given for " + topology.pipeCount());
        }
        requireFinite("inflowKgS", inflowKgS, topology.nodeCount());
        requireFinite("fixedPressurePa", fixedPressurePa, topology.partCount());
        if (startFlowsKgS != null) {
            requireFinite("startFlowsKgS", startFlowsKgS, topology.pipeCount());
        }
        double[] surplus = inflowKgS.clone();
        for (int part = 0; part < topology.partCount(); part++) {
            surplus[topology.fixedNode(part)] = 0;
        }
        double throughput = throughputKgS(topology, surplus);
        double[] flows = topology.gatherAtRoots(surplus);
        double[] fixedInflows = new double[topology.partCount()];
        Arrays.setAll(fixedInflows, part -> 0 - surplus[topology.fixedNode(part)]);

        double[] drops = checkPipesAndFindBridgeDrops(topology, pipes, flows);
        LineSolution.Convergence convergence = LineSolution.Convergence.DIRECT;
        if (topology.ringCount() > 0) {
            Chains chains = new Chains(topology.rings(), pipes, flows);
            convergence = new RingNewton(topology.rings(), chains, throughput).solve(startFlowsKgS, flows, drops);
        }
        double[] pressures = pressures(topology, pipes, flows, drops, fixedPressurePa);
        return new LineSolution(flows, drops, pressures, fixedInflows, convergence);
    }

    private static void requireFinite(String name, double[] values, int count) {
        if (values.length != count) {
            throw new IllegalArgumentException(name + " has " + values.length + " entries; it needs " + count);
        }
        for (int index = 0; index < count; index++) {
            if (!Double.isFinite(values[index])) {
                throw new IllegalArgumentException(
                        name + "[" + index + "] is " + values[index] + "; it must be finite");
            }
        }
    }

    private static double throughputKgS(Topology topology, double[] inflowKgS) {
        double net = 0;
        double gross = 0;
        for (int node = 0; node < inflowKgS.length; node++) {
            if (topology.isCutOff(node) && inflowKgS[node] != 0) {
                throw new IllegalArgumentException("Node " + node + " is cut off from every fixed pressure, so its"
                        + " inflow of " + inflowKgS[node] + " kg/s cannot be carried");
            }
            net += inflowKgS[node];
            gross += Math.abs(inflowKgS[node]);
        }
        return (gross + Math.abs(net)) / 2;
    }

    private static double[] checkPipesAndFindBridgeDrops(Topology topology, Pipes pipes, double[] flowsKgS) {
        double[] drops = new double[flowsKgS.length];
        for (int pipe = 0; pipe < drops.length; pipe++) {
            if (topology.isLive(pipe)) {
                pipes.check(pipe);
                if (!topology.isInRing(pipe)) {
                    drops[pipe] = pipes.dropPa(pipe, flowsKgS[pipe]);
                }
                if (!Double.isFinite(drops[pipe])) {
                    throw new IllegalArgumentException(
                            "Pipe " + pipe + ": the loss at " + flowsKgS[pipe] + " kg/s is too large to express");
                }
            }
        }
        return drops;
    }

    private static double[] pressures(
            Topology topology, Pipes pipes, double[] flowsKgS, double[] dropsPa, double[] fixedPressurePa) {
        double[] pressures = new double[topology.nodeCount()];
        Arrays.fill(pressures, Double.NaN);
        for (int position = 0; position < topology.reachedCount(); position++) {
            int node = topology.nodeInOrder(position);
            int pipe = topology.parentPipe(node);
            if (pipe == Topology.NONE) {
                pressures[node] = fixedPressurePa[topology.part(node)];
            } else {
                double fall = Math.copySign(dropsPa[pipe], flowsKgS[pipe]) + pipes.liftPa[pipe];
                pressures[node] = pressures[topology.parentNode(node)] + topology.direction(pipe, node) * fall;
            }
        }
        return pressures;
    }
}
