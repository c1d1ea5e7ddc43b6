package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import teplo.network.circuit.NodalMatrix;
import teplo.network.circuit.Resistance;

/**
 * Where an open system keeps water, the return is no mirror image of the supply. This solves each line of the core alone
 * for the mirror's draws, and finds what the pair then loses more than the mirror has it. It belongs to one solve.
 */
final class TwoLines {
    private static final int MOST_STEPS = 60;
    private static final double RESIDUAL_PA = 0.3;

    private final Mirror mirror;
    private final RingCore core;
    private final RingCore.Reach reach;
    private final int lostEdge;
    private final NodalMatrix.Factor factor;
    private final PairLoss loss = new PairLoss();

    TwoLines(Mirror mirror, RingCore.Reach reach, int lostEdge, NodalMatrix.Factor factor) {
        this.mirror = mirror;
        this.reach = reach;
        this.lostEdge = lostEdge;
        this.factor = factor;
        core = mirror.core;
    }

    /** Writes each edge's {@code extraPa}, and says whether both lines converged. */
    boolean correct(double[] edgeKgS, double[] drawKgS, double[] fedKgS, double[] extraPa) {
        // The return is taken backwards, so that in both lines the sources feed and the buildings draw.
        double[] supplyKgS = new double[core.jointCount];
        double[] backKgS = new double[core.jointCount];
        double[] partKgS = new double[reach.partCount];
        double[] partBackKgS = new double[reach.partCount];
        for (int joint = 0; joint < core.jointCount; joint++) {
            int part = reach.parts[joint];
            if (part != NONE) {
                for (int slot = core.jointSlot(joint); slot < core.jointSlot(joint + 1); slot++) {
                    supplyKgS[joint] -= drawKgS[slot];
                    backKgS[joint] -= drawKgS[slot] * mirror.returnedShare[slot];
                }
                partKgS[part] -= supplyKgS[joint];
                partBackKgS[part] -= backKgS[joint];
            }
        }
        for (int s = 0; s < fedKgS.length; s++) {
            if (fedKgS[s] > 0) {
                int joint = core.sourceJoint[s];
                int part = reach.parts[joint];
                supplyKgS[joint] += fedKgS[s];
                backKgS[joint] += partKgS[part] > 0 ? fedKgS[s] * partBackKgS[part] / partKgS[part] : 0;
            }
        }
        for (int edge = 0; edge < edgeKgS.length; edge++) {
            mirror.pipeLoss(loss, core.edgePipe[edge], edgeKgS[edge]);
            extraPa[edge] = -loss.pa;
        }
        double[] backStartKgS = Arrays.stream(edgeKgS)
                .map(flow -> flow * mirror.wholeReturnedShare)
                .toArray();
        return addLosses(mirror.supply, supplyKgS, edgeKgS.clone(), extraPa)
                && addLosses(mirror.back, backKgS, backStartKgS, extraPa);
    }

    /** Solves one line, and adds each edge's loss to its sum. */
    private boolean addLosses(Resistance[] line, double[] inflowKgS, double[] flowsKgS, double[] sumsPa) {
        int edges = flowsKgS.length;
        double[] conductances = tied();
        double[] lossPa = new double[edges];
        double[] pressurePa = new double[core.jointCount + 1];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] surplusKgS = Arrays.copyOf(inflowKgS, core.jointCount + 1);
            double residualPa = 0;
            for (int edge = 0; edge < edges; edge++) {
                int from = core.edgeFrom[edge];
                int to = core.edgeTo[edge];
                if (edge != lostEdge && reach.parts[from] != NONE) {
                    loss.of(line[core.edgePipe[edge]], flowsKgS[edge]);
                    lossPa[edge] = loss.pa;
                    residualPa += Math.abs(pressurePa[from] - pressurePa[to] - loss.pa);
                    conductances[edge] = 1 / Math.max(loss.slope, mirror.leastSlope);
                    flowsKgS[edge] -= conductances[edge] * loss.pa;
                    surplusKgS[from] -= flowsKgS[edge];
                    surplusKgS[to] += flowsKgS[edge];
                }
            }
            if (step > 0 && residualPa <= RESIDUAL_PA) {
                Arrays.setAll(sumsPa, edge -> sumsPa[edge] + lossPa[edge]);
                return true;
            }
            factor.solve(conductances, surplusKgS);
            pressurePa = surplusKgS;
            for (int edge = 0; edge < edges; edge++) {
                flowsKgS[edge] +=
                        conductances[edge] * (pressurePa[core.edgeFrom[edge]] - pressurePa[core.edgeTo[edge]]);
            }
        }
        return false;
    }

    /** No conductances but the ties that give each part, and each joint that is cut off, its level. */
    private double[] tied() {
        int edges = core.edgePipe.length;
        double[] conductances = new double[edges + core.jointCount];
        boolean[] hasLevel = new boolean[reach.partCount];
        for (int joint = 0; joint < core.jointCount; joint++) {
            int part = reach.parts[joint];
            if (part == NONE || !hasLevel[part]) {
                conductances[edges + joint] = 1 / mirror.leastSlope;
            }
            if (part != NONE) {
                hasLevel[part] = true;
            }
        }
        return conductances;
    }
}
