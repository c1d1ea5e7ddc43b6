package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import teplo.network.model.Values;

/** Where a {@link MirrorSolve} ended. Another can start from it, whatever its outage and its sizes. Nothing changes it. */
final class MirrorState implements Outcome.Flowing {
    final double[] edgeKgS;
    final double[] jointPa;
    final double[] sourceKgS;

    /** By slot. */
    final double[] drawKgS;

    final double[] placePa;

    private final RingCore core;
    private final double[] shares;

    MirrorState(Mirror mirror, RingCore.Reach reach, double[] edgeKgS, double[] jointPa, Feeds feeds, Trees trees) {
        this.edgeKgS = edgeKgS;
        this.jointPa = jointPa;
        core = mirror.core;
        sourceKgS = feeds.fedKgS;
        drawKgS = trees.drawKgS;
        placePa = trees.headPa;
        double[] bySlot = new double[drawKgS.length];
        Arrays.setAll(
                bySlot,
                slot -> drawKgS[slot] == mirror.mostKgS[slot]
                        ? mirror.duty.mostShare().get(core.slotTap[slot])
                        : drawKgS[slot] / mirror.wantedKgS[slot]);
        shares = core.reached(reach, bySlot);
    }

    @Override
    public double share(int tap) {
        return shares[tap];
    }

    @Override
    public boolean converged() {
        return true;
    }

    @Override
    public double fedKgS(int source) {
        return sourceKgS[source];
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
