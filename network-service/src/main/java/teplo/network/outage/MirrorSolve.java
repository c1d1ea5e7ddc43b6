package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.NodalMatrix;
import teplo.network.model.Values;

/**
 * One outage in the {@link Mirror}, by Newton's method through the joints' heads (Todini and Pilati, 1988). A building or
 * a source stays at a bound of its flow while its head pushes it there. The lost pipe has no conductance, so every outage
 * has the same pattern of the factor.
 */
final class MirrorSolve {
    private static final int MOST_STEPS = 60;

    /** No head is further off than the sum of what the pipes' laws leave over. */
    private static final double RESIDUAL_PA = 3;

    private static final double SHARE_ERROR = 2e-5;

    /** Of the whole flow over the typical head: ties a source at a bound, lest a part's heads have no level. */
    private static final double WEAK_TIE = 1e-7;

    private final Mirror mirror;
    private final RingCore core;
    private final Outage outage;
    private final RingCore.Reach reach;
    private final int lostEdge;
    private final Trees trees;
    private final NodalMatrix.Factor factor;
    private final PairLoss loss = new PairLoss();
    private final double[] edgeKgS;
    private final double[] fedKgS;
    private final double[] jointPa;

    /** By edge, what the two lines lose more than the mirror, where their flows differ. */
    private final double[] extraPa;

    /** By edge and then by joint, as the matrix has them. */
    private final double[] conductances;

    private final double[] edgeDrivePa;
    private final double[] sourceConductance;
    private final double[] surplusKgS;
    private double residualPa;
    private double cutShare = 1;

    /** Where a solve ended, from which another can start, whatever its outage and its sizes. */
    static final class Solved implements Outcome.Flowing {
        private final RingCore core;
        private final double[] edgeKgS;
        private final double[] fedKgS;
        private final double[] jointPa;
        private final double[] drawKgS;
        private final double[] placePa;
        private final double[] shares;
        private final int steps;

        private Solved(MirrorSolve solve, int steps) {
            this.steps = steps;
            core = solve.core;
            edgeKgS = solve.edgeKgS;
            fedKgS = solve.fedKgS;
            jointPa = solve.jointPa;
            drawKgS = solve.trees.drawKgS;
            placePa = solve.trees.headsPa();
            Mirror mirror = solve.mirror;
            double[] bySlot = new double[drawKgS.length];
            Arrays.setAll(
                    bySlot,
                    slot -> drawKgS[slot] == mirror.mostKgS[slot]
                            ? mirror.duty.mostShare().get(core.slotTap[slot])
                            : drawKgS[slot] / mirror.wantedKgS[slot]);
            shares = core.reached(solve.reach, bySlot);
        }

        int steps() {
            return steps;
        }

        @Override
        public double share(int tap) {
            return shares[tap];
        }

        @Override
        public boolean converged() {
            return steps <= MOST_STEPS;
        }

        @Override
        public double fedKgS(int source) {
            return fedKgS[source];
        }

        @Override
        public Values flowsKgS() {
            double[] flowsKgS = new double[core.model.pipeCount()];
            for (int edge = 0; edge < edgeKgS.length; edge++) {
                flowsKgS[core.edgePipe[edge]] = edgeKgS[edge];
            }
            double[] placeKgS = new double[core.placeCount];
            for (int slot = 0; slot < drawKgS.length; slot++) {
                placeKgS[core.slotPlace[slot]] += Double.isNaN(shares[core.slotTap[slot]]) ? 0 : drawKgS[slot];
            }
            for (int place = core.placeCount - 1; place >= 0; place--) {
                if (core.parent[place] != NONE) {
                    placeKgS[core.parent[place]] += placeKgS[place];
                    flowsKgS[core.feedPipe[place]] = core.isFedForwards(place) ? placeKgS[place] : -placeKgS[place];
                }
            }
            return Values.copyOf(flowsKgS);
        }
    }

    MirrorSolve(Mirror mirror, Outage outage, RingCore.Reach reach, @Nullable Solved start) {
        this.mirror = mirror;
        this.outage = outage;
        this.reach = reach;
        core = mirror.core;
        lostEdge = core.edge(outage);
        int edges = core.edgePipe.length;
        factor = core.matrix.new Factor();
        if (start == null) {
            trees = new Trees(mirror, reach, null, null);
            edgeKgS = new double[edges];
            fedKgS = new double[core.sourceJoint.length];
            jointPa = new double[core.jointCount];
            Arrays.setAll(fedKgS, s -> Math.min(mirror.wholeKgS, offer(s).mostKgS()) / fedKgS.length);
            Arrays.fill(jointPa, Arrays.stream(mirror.fullHeadPa).reduce(0, Math::max));
            Arrays.fill(trees.headsPa(), mirror.typicalPa);
        } else {
            trees = new Trees(mirror, reach, start.drawKgS, start.placePa);
            edgeKgS = start.edgeKgS.clone();
            fedKgS = start.fedKgS.clone();
            jointPa = start.jointPa.clone();
        }
        extraPa = new double[edges];
        conductances = new double[edges + core.jointCount];
        edgeDrivePa = new double[edges];
        sourceConductance = new double[fedKgS.length];
        surplusKgS = new double[core.jointCount + 1];
    }

    Solved solve() {
        for (int step = 0; step <= MOST_STEPS; step++) {
            linearise();
            if (settled() && mirror.keepsWater) {
                if (!new TwoLines(mirror, reach, lostEdge, factor).correct(edgeKgS, trees.drawKgS, fedKgS, extraPa)) {
                    break;
                }
                linearise();
            }
            if (settled()) {
                return new Solved(this, step);
            }
            factor.solve(conductances, surplusKgS);
            advance(surplusKgS);
        }
        return new Solved(this, MOST_STEPS + 1);
    }

    /** While all are fed, the heads need only be known well enough to be sure of that. */
    private boolean settled() {
        return cutShare <= SHARE_ERROR
                && trees.shareError <= SHARE_ERROR
                && residualPa + trees.residualPa <= Math.max(RESIDUAL_PA, trees.leastMarginPa / 2);
    }

    private Duty.Offer offer(int source) {
        return mirror.duty.offers().get(source);
    }

    /** Finds the conductances, and what would be left over at each joint if the heads stayed. */
    private void linearise() {
        residualPa = 0;
        trees.clear();
        int ties = edgeKgS.length;
        for (int joint = 0; joint < core.jointCount; joint++) {
            if (reach.parts[joint] == NONE) {
                conductances[ties + joint] = 1;
                surplusKgS[joint] = 0;
            } else {
                trees.reduce(joint, jointPa[joint]);
                conductances[ties + joint] = trees.conductance;
                surplusKgS[joint] = -trees.baseKgS - trees.conductance * jointPa[joint];
            }
        }
        for (int edge = 0; edge < edgeKgS.length; edge++) {
            lineariseEdge(edge);
        }
        for (int s = 0; s < fedKgS.length; s++) {
            if (core.runs(s, outage)) {
                lineariseSource(s);
            } else {
                fedKgS[s] = 0;
            }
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
        edgeDrivePa[edge] = jointPa[from] - jointPa[to] - loss.pa - extraPa[edge];
        residualPa += Math.abs(edgeDrivePa[edge]);
        conductances[edge] = 1 / Math.max(loss.slope, mirror.leastSlope);
        double flowKgS = edgeKgS[edge] + conductances[edge] * edgeDrivePa[edge];
        surplusKgS[from] -= flowKgS;
        surplusKgS[to] += flowKgS;
    }

    /** How much more a source could give than there is at its joint. */
    private double drivePa(int s) {
        return offer(s).risePa(fedKgS[s]) - mirror.sourceLiftPa[s] - jointPa[core.sourceJoint[s]];
    }

    private void lineariseSource(int s) {
        double drivePa = drivePa(s);
        boolean stays = drivePa > 0 ? fedKgS[s] == offer(s).mostKgS() : drivePa < 0 && fedKgS[s] == 0;
        sourceConductance[s] = stays ? 0 : 1 / Math.max(offer(s).slope(fedKgS[s]), mirror.leastSlope);
        residualPa += stays ? 0 : Math.abs(drivePa);
        int joint = core.sourceJoint[s];
        conductances[edgeKgS.length + joint] += stays ? weakTie() : sourceConductance[s];
        surplusKgS[joint] += fedKgS[s] + sourceConductance[s] * drivePa;
    }

    private double weakTie() {
        return WEAK_TIE * mirror.wholeKgS / mirror.typicalPa;
    }

    private void advance(double[] risePa) {
        cutShare = 0;
        for (int joint = 0; joint < core.jointCount; joint++) {
            if (reach.parts[joint] != NONE) {
                jointPa[joint] += risePa[joint];
                cutShare = Math.max(cutShare, trees.follow(joint, jointPa[joint]));
            }
        }
        for (int edge = 0; edge < edgeKgS.length; edge++) {
            edgeKgS[edge] +=
                    conductances[edge] * (edgeDrivePa[edge] + risePa[core.edgeFrom[edge]] - risePa[core.edgeTo[edge]]);
        }
        for (int s = 0; s < fedKgS.length; s++) {
            if (core.runs(s, outage)) {
                double steppedKgS = fedKgS[s] + sourceConductance[s] * drivePa(s);
                fedKgS[s] = Math.max(0, Math.min(offer(s).mostKgS(), steppedKgS));
                double strayKgS =
                        sourceConductance[s] > 0 ? steppedKgS - fedKgS[s] : weakTie() * risePa[core.sourceJoint[s]];
                // A stray flow may all fall on the smallest building.
                cutShare = Math.max(cutShare, Math.abs(strayKgS) * trees.drawKgS.length / mirror.wholeKgS);
            }
        }
    }
}
