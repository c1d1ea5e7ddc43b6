package teplo.network.outage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The buildings and the trees in one solve. For a step of Newton's method a tree is reduced, from its leaves, to a draw
 * that is linear in its joint's head; the heads then go back out. A tree whose buildings all have their most rests, and
 * costs nothing, while its joint's head is enough.
 */
final class Trees {
    /** Of its most. A building's law has no slope at rest. */
    private static final double LEAST_SHARE = 1e-4;

    /** By slot. */
    final double[] drawKgS;

    /** By place; that of a resting tree is out of date. */
    final double[] headPa;

    // Of the tree last reduced: it draws baseKgS + conductance x its joint's head.
    double baseKgS;
    double conductance;

    // Of all trees since they were last cleared.
    double residualPa;
    double shareError;
    double leastMarginPa;

    private final Mirror mirror;
    private final RingCore core;
    private final RingCore.Reach reach;
    private final boolean[] resting;
    private final PairLoss loss = new PairLoss();

    /** By slot; none for a building that stays at a bound. */
    private final double[] slotConductance;

    // By place.
    private final double[] flowKgS;
    private final double[] returnedKgS;
    private final double[] placeBaseKgS;
    private final double[] placeConductance;

    /** By place: the pipe to it loses interceptPa + slope x its flow. */
    private final double[] interceptPa;

    private final double[] slope;

    /** With no start, every building has its most. */
    Trees(Mirror mirror, RingCore.Reach reach, @Nullable MirrorState start) {
        this.mirror = mirror;
        this.reach = reach;
        core = mirror.core;
        drawKgS = mirror.mostKgS.clone();
        if (start != null) {
            Arrays.setAll(drawKgS, slot -> Math.min(drawKgS[slot], start.drawKgS[slot]));
        }
        Arrays.fill(drawKgS, reach.firstLost, reach.endLost, 0);
        headPa = start == null ? new double[core.placeCount] : start.placePa.clone();
        resting = new boolean[core.jointCount];
        for (int joint = 0; joint < core.jointCount; joint++) {
            resting[joint] = isFull(joint);
        }
        slotConductance = new double[drawKgS.length];
        flowKgS = new double[core.placeCount];
        returnedKgS = new double[core.placeCount];
        placeBaseKgS = new double[core.placeCount];
        placeConductance = new double[core.placeCount];
        interceptPa = new double[core.placeCount];
        slope = new double[core.placeCount];
    }

    private boolean isFull(int joint) {
        for (int slot = core.jointSlot(joint), end = core.jointSlot(joint + 1); slot < end; slot++) {
            if (drawKgS[slot] != mirror.mostKgS[slot]) {
                return false;
            }
        }
        return true;
    }

    private double mostKgS(int slot) {
        return slot >= reach.firstLost && slot < reach.endLost ? 0 : mirror.mostKgS[slot];
    }

    void clear() {
        residualPa = 0;
        shareError = 0;
        leastMarginPa = Double.POSITIVE_INFINITY;
    }

    /** Makes a joint's tree linear about its present flows, and adds how far they are from its laws. */
    void reduce(int joint, double jointPa) {
        int first = core.jointPlace[joint];
        int end = core.jointPlace[joint + 1];
        if (resting[joint]) {
            if (jointPa >= mirror.fullHeadPa[joint]) {
                leastMarginPa = Math.min(leastMarginPa, jointPa - mirror.fullHeadPa[joint]);
                baseKgS = mirror.fullKgS[first];
                conductance = 0;
                return;
            }
            resting[joint] = false;
            for (int place = first; place < end; place++) {
                headPa[place] = jointPa - mirror.fullLossPa[place];
            }
        }
        leastMarginPa = 0;
        for (int place = first; place < end; place++) {
            flowKgS[place] = 0;
            returnedKgS[place] = 0;
            placeBaseKgS[place] = 0;
            placeConductance[place] = 0;
        }
        for (int slot = core.firstSlot[first]; slot < core.firstSlot[end]; slot++) {
            reduceBuilding(slot);
        }
        for (int place = end - 1; place > first; place--) {
            reducePipe(place);
        }
        baseKgS = placeBaseKgS[first];
        conductance = placeConductance[first];
    }

    private void reduceBuilding(int slot) {
        double most = mostKgS(slot);
        slotConductance[slot] = 0;
        if (most == 0) {
            return;
        }
        int place = core.slotPlace[slot];
        double differentialPa = headPa[place] + mirror.liftPa[slot];
        double drivenKgS = differentialPa > 0 ? Math.min(most, Math.sqrt(differentialPa / mirror.resistance[slot])) : 0;
        double draw = drawKgS[slot];
        shareError = Math.max(shareError, Math.abs(drivenKgS - draw) / most);
        double base = draw;
        if (drivenKgS != draw || (draw > 0 && draw < most)) {
            double about = Math.max(draw > 0 ? draw : drivenKgS, LEAST_SHARE * most);
            slotConductance[slot] = 1 / (2 * mirror.resistance[slot] * about);
            base -= slotConductance[slot] * mirror.headPa(slot, draw);
        }
        flowKgS[place] += draw;
        returnedKgS[place] += draw * mirror.returnedShare[slot];
        placeBaseKgS[place] += base;
        placeConductance[place] += slotConductance[slot];
    }

    private void reducePipe(int place) {
        int parent = core.parent[place];
        mirror.treeLoss(loss, place, flowKgS[place], returnedKgS[place]);
        residualPa += Math.abs(headPa[parent] - headPa[place] - loss.pa);
        slope[place] = loss.slope;
        interceptPa[place] = loss.pa - loss.slope * flowKgS[place];
        double passed = 1 / (1 + placeConductance[place] * loss.slope);
        placeBaseKgS[place] = passed * (placeBaseKgS[place] - placeConductance[place] * interceptPa[place]);
        placeConductance[place] *= passed;
        flowKgS[parent] += flowKgS[place];
        returnedKgS[parent] += returnedKgS[place];
        placeBaseKgS[parent] += placeBaseKgS[place];
        placeConductance[parent] += placeConductance[place];
    }

    /** Takes the step in a reduced tree, keeping each draw within its bounds. Gives the largest share that this cut off. */
    double follow(int joint, double jointPa) {
        if (resting[joint]) {
            return 0;
        }
        int first = core.jointPlace[joint];
        int end = core.jointPlace[joint + 1];
        headPa[first] = jointPa;
        for (int place = first + 1; place < end; place++) {
            double parentPa = headPa[core.parent[place]];
            double flow = placeBaseKgS[place] + placeConductance[place] * parentPa;
            headPa[place] = parentPa - interceptPa[place] - slope[place] * flow;
        }
        double cutShare = 0;
        for (int slot = core.firstSlot[first]; slot < core.firstSlot[end]; slot++) {
            if (slotConductance[slot] > 0) {
                double draw = drawKgS[slot];
                double stepped =
                        draw + slotConductance[slot] * (headPa[core.slotPlace[slot]] - mirror.headPa(slot, draw));
                drawKgS[slot] = Math.max(0, Math.min(mirror.mostKgS[slot], stepped));
                cutShare = Math.max(cutShare, Math.abs(stepped - drawKgS[slot]) / mirror.mostKgS[slot]);
            }
        }
        resting[joint] = isFull(joint);
        return cutShare;
    }
}
