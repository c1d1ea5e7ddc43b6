package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.NodalMatrix;

/**
 * One outage in the {@link Mirror}, by Newton's method through the joints' heads (Todini and Pilati, 1988). A building or
 * a source stays at a bound of its flow while its head pushes it there. The lost pipe has no conductance, so every outage
 * has the same pattern of the factor.
 */
final class MirrorSolve {
    private static final int MOST_STEPS = 60;

    /** No head is further off than the sum of what the laws of pipes and sources leave over. */
    private static final double RESIDUAL_PA = 3;

    private static final double SHARE_ERROR = 2e-5;

    private final Mirror mirror;
    private final RingCore core;
    private final RingCore.Reach reach;
    private final int lostEdge;
    private final Trees trees;
    private final Feeds feeds;
    private final NodalMatrix.Factor factor;
    private final PairLoss loss = new PairLoss();
    private final double[] edgeKgS;
    private final double[] jointPa;

    /** By edge, what the two lines lose more than the mirror, where their flows differ. */
    private final double[] extraPa;

    /** By edge, the head across it that its law does not use up. */
    private final double[] drivePa;

    /** By edge and then by joint, as the matrix has them. */
    private final double[] conductances;

    /** By joint and without the sources: its tie to the ground, and the flow that would be left over if the heads stayed. */
    private final double[] ties;

    private final double[] surplusKgS;
    private final double[] risePa;
    private double residualPa;

    /** How far the flows were out of balance after the last step, as a share of one building's. */
    private double strayShare = 1;

    MirrorSolve(Mirror mirror, Outage outage, RingCore.Reach reach, @Nullable MirrorState start) {
        this.mirror = mirror;
        this.reach = reach;
        core = mirror.core;
        lostEdge = core.edge(outage);
        int edges = core.edgePipe.length;
        factor = core.matrix.new Factor();
        trees = new Trees(mirror, reach, start);
        feeds = new Feeds(mirror, outage, start == null ? null : start.sourceKgS);
        edgeKgS = start == null ? new double[edges] : start.edgeKgS.clone();
        jointPa = start == null ? new double[core.jointCount] : start.jointPa.clone();
        if (start == null) {
            Arrays.fill(jointPa, Arrays.stream(mirror.fullHeadPa).reduce(0, Math::max));
        }
        extraPa = new double[edges];
        drivePa = new double[edges];
        conductances = new double[edges + core.jointCount];
        ties = new double[core.jointCount];
        surplusKgS = new double[core.jointCount];
        risePa = new double[core.jointCount + 1];
    }

    /** Null if it does not converge. */
    @Nullable
    MirrorState solve() {
        for (int step = 0; step <= MOST_STEPS; step++) {
            linearise();
            if (settled() && mirror.keepsWater) {
                TwoLines lines = new TwoLines(mirror, reach, lostEdge, factor);
                if (!lines.correct(edgeKgS, trees.drawKgS, feeds.fedKgS, extraPa)) {
                    return null;
                }
                linearise();
            }
            if (settled()) {
                return new MirrorState(mirror, reach, edgeKgS, jointPa, feeds, trees);
            }
            findRises();
            advance();
        }
        return null;
    }

    /** While all are fed, the heads need only be known well enough to be sure of that. */
    private boolean settled() {
        return strayShare <= SHARE_ERROR
                && trees.shareError <= SHARE_ERROR
                && residualPa + trees.residualPa <= Math.max(RESIDUAL_PA, trees.leastMarginPa / 2);
    }

    private void linearise() {
        trees.clear();
        for (int joint = 0; joint < core.jointCount; joint++) {
            if (reach.parts[joint] == NONE) {
                ties[joint] = 1;
            } else {
                trees.reduce(joint, jointPa[joint]);
                ties[joint] = trees.conductance;
                surplusKgS[joint] = -trees.baseKgS - trees.conductance * jointPa[joint];
            }
        }
        residualPa = feeds.linearise(jointPa);
        for (int edge = 0; edge < edgeKgS.length; edge++) {
            lineariseEdge(edge);
        }
    }

    private void lineariseEdge(int edge) {
        int from = core.edgeFrom[edge];
        int to = core.edgeTo[edge];
        if (edge == lostEdge || reach.parts[from] == NONE) {
            edgeKgS[edge] = 0;
            return;
        }
        mirror.pipeLoss(loss, core.edgePipe[edge], edgeKgS[edge]);
        drivePa[edge] = jointPa[from] - jointPa[to] - loss.pa - extraPa[edge];
        residualPa += Math.abs(drivePa[edge]);
        conductances[edge] = 1 / Math.max(loss.slope, mirror.leastSlope);
        double flowKgS = edgeKgS[edge] + conductances[edge] * drivePa[edge];
        surplusKgS[from] -= flowKgS;
        surplusKgS[to] += flowKgS;
    }

    /** Sources that hold a differential are stiff, so the step is found again for each that it would take past a bound. */
    private void findRises() {
        do {
            System.arraycopy(ties, 0, conductances, edgeKgS.length, ties.length);
            System.arraycopy(surplusKgS, 0, risePa, 0, surplusKgS.length);
            feeds.addTo(conductances, edgeKgS.length, risePa);
            factor.solve(conductances, risePa);
        } while (feeds.bind(risePa));
    }

    private void advance() {
        strayShare = feeds.follow(risePa) * trees.drawKgS.length / mirror.wholeKgS;
        for (int joint = 0; joint < core.jointCount; joint++) {
            if (reach.parts[joint] != NONE) {
                double headPa = jointPa[joint] + risePa[joint];
                strayShare = Math.max(strayShare, trees.follow(joint, headPa));
                jointPa[joint] = mirror.possiblePa(headPa);
            }
        }
        for (int edge = 0; edge < edgeKgS.length; edge++) {
            edgeKgS[edge] +=
                    conductances[edge] * (drivePa[edge] + risePa[core.edgeFrom[edge]] - risePa[core.edgeTo[edge]]);
        }
    }
}
