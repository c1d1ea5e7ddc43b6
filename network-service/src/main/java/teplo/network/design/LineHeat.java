package teplo.network.design;

import java.util.Arrays;
import java.util.BitSet;
import teplo.physics.Water;

/** The temperatures of one line: water cools along each pipe and mixes by enthalpy at each node. */
final class LineHeat {
    private static final int MOST_PASSES = 200;
    private static final double SETTLED_W = 1;

    final double[] nodeC;
    /** By pipe, the mean along it. */
    final double[] pipeC;

    final double[] lossW;
    /** Nodes that water reaches only as ice. */
    final BitSet frozen = new BitSet();

    private final Grid grid;
    private final boolean supply;
    private final double[] arrivedKgS;
    private final double[] arrivedW;
    private final double[] outletJKg;
    private double movedW;

    LineHeat(Grid grid, boolean supply, double startC) {
        this.grid = grid;
        this.supply = supply;
        nodeC = new double[grid.nodes];
        pipeC = new double[grid.pipes];
        lossW = new double[grid.pipes];
        arrivedKgS = new double[grid.nodes];
        arrivedW = new double[grid.nodes];
        outletJKg = new double[grid.pipes];
        Arrays.fill(nodeC, startC);
        Arrays.fill(pipeC, startC);
        Arrays.fill(outletJKg, Water.enthalpyJKg(startC));
    }

    void clear() {
        Arrays.fill(arrivedKgS, 0);
        Arrays.fill(arrivedW, 0);
    }

    void feed(int node, double flowKgS, double waterC) {
        arrivedKgS[node] += flowKgS;
        arrivedW[node] += flowKgS * Water.enthalpyJKg(waterC);
    }

    /**
     * Walks the line in the order of its flow. Where warm and cool legs drive water round a ring there is no such order,
     * so a node takes the last pass's water from the pipes that are not walked yet, and passes are repeated until it holds.
     */
    void walk(double[] flowsKgS, LineHeat other) {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            movedW = 0;
            if (inOrder(flowsKgS, other) || movedW < SETTLED_W) {
                return;
            }
        }
    }

    /** One pass; false if it met a circulation. */
    private boolean inOrder(double[] flowsKgS, LineHeat other) {
        frozen.clear();
        boolean ordered = true;
        int[] waiting = new int[grid.nodes];
        for (int p = 0; p < grid.pipes; p++) {
            lossW[p] = 0;
            if (flowsKgS[p] != 0) {
                waiting[flowsKgS[p] > 0 ? grid.to[p] : grid.from[p]]++;
            }
        }
        int[] queue = new int[grid.nodes];
        int queued = 0;
        for (int node = 0; node < grid.nodes; node++) {
            if (waiting[node] == 0) {
                queue[queued++] = node;
            }
        }
        int stalled = 0;
        for (int done = 0; done < grid.nodes; done++) {
            if (done == queued) {
                while (waiting[stalled] <= 0) {
                    stalled++;
                }
                waiting[stalled] = 0;
                ordered = false;
                queue[queued++] = stalled;
            }
            int node = queue[done];
            mix(node, flowsKgS);
            for (int i = 0; i < grid.topology.degree(node); i++) {
                int pipe = grid.topology.pipeAt(node, i);
                if (leaving(pipe, node, flowsKgS) > 0) {
                    int next = grid.topology.other(pipe, node);
                    cool(pipe, nodeC[node], Math.abs(flowsKgS[pipe]), other.pipeC[pipe], next);
                    if (--waiting[next] == 0) {
                        queue[queued++] = next;
                    }
                }
            }
        }
        for (int p = 0; p < grid.pipes; p++) {
            if (flowsKgS[p] == 0) {
                stand(p);
            }
        }
        return ordered;
    }

    private double leaving(int pipe, int node, double[] flowsKgS) {
        return grid.from[pipe] == node ? flowsKgS[pipe] : -flowsKgS[pipe];
    }

    private void mix(int node, double[] flowsKgS) {
        double flowKgS = arrivedKgS[node];
        double heatW = arrivedW[node];
        double ambientC = Double.POSITIVE_INFINITY;
        for (int i = 0; i < grid.topology.degree(node); i++) {
            int pipe = grid.topology.pipeAt(node, i);
            double enteringKgS = Math.max(0, -leaving(pipe, node, flowsKgS));
            flowKgS += enteringKgS;
            heatW += enteringKgS * outletJKg[pipe];
            ambientC = Math.min(ambientC, grid.kinds[pipe].ambientC);
        }
        nodeC[node] = flowKgS > 0
                ? Water.temperatureC(heatW / flowKgS)
                : Math.max(0, Double.isFinite(ambientC) ? ambientC : grid.site.groundC());
    }

    /** The water tends to the ambient temperature, raised by what the pipe beside it gives off. */
    private void cool(int pipe, double inletC, double flowKgS, double besideC, int next) {
        Build build = grid.build(pipe);
        double own = build.resistance(supply, inletC);
        double beside = build.resistance(!supply, besideC);
        double mutual = build.mutualResistance();
        double ambientC = build.kind.ambientC;
        double limitC = ambientC + mutual / beside * (besideC - ambientC);
        double units = build.pair.extraFactor()
                * beside
                / (own * beside - mutual * mutual)
                * grid.lengthM[pipe]
                / (flowKgS * Water.heatCapacityJKgK(inletC));
        double lostShare = -Math.expm1(-units);
        double outletC = inletC - (inletC - limitC) * lostShare;
        if (outletC < 0) {
            frozen.set(next);
        }
        pipeC[pipe] = Math.max(0, limitC + (inletC - limitC) * lostShare / units);
        double leavingJKg = Water.enthalpyJKg(Math.max(0, outletC));
        movedW = Math.max(movedW, flowKgS * Math.abs(leavingJKg - outletJKg[pipe]));
        outletJKg[pipe] = leavingJKg;
        lossW[pipe] = flowKgS * (Water.enthalpyJKg(inletC) - outletJKg[pipe]);
    }

    /** Still water has its ambient temperature, and is warmed near a live end. */
    private void stand(int pipe) {
        pipeC[pipe] = (nodeC[grid.from[pipe]] + nodeC[grid.to[pipe]]) / 2;
        if (grid.kinds[pipe].ambientC < 0 && grid.topology.isLive(pipe)) {
            boolean firstColder = nodeC[grid.from[pipe]] == nodeC[grid.to[pipe]]
                    ? grid.from[pipe] > grid.to[pipe]
                    : nodeC[grid.from[pipe]] < nodeC[grid.to[pipe]];
            frozen.set(firstColder ? grid.from[pipe] : grid.to[pipe]);
        }
    }
}
