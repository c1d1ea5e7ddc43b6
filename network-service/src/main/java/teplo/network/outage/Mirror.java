package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teplo.network.circuit.Resistance;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.state.LinePipes;
import teplo.physics.Water;

/**
 * Both lines as one, whose pipes each lose what the pair loses. With all supply water at one temperature and all return
 * water at another, their weight drives no flow round a ring, so it is taken out: a node's head is its differential less
 * what the lines' unequal weight adds at its height. Immutable, and shared by the solves of one set of sizes.
 */
final class Mirror {
    /** Against the sources' differential over the whole flow. Less would magnify rounding. */
    private static final double LEAST_SLOPE = 1e-7;

    /** A building that requires no differential gets a law all the same. */
    private static final double LEAST_REQUIRED_PA = 1e-3;

    final RingCore core;
    final Duty duty;

    /** By pipe. */
    final Resistance[] supply;

    final Resistance[] back;

    /** By slot. A building passes a flow G with a head of {@code resistance} G² less its {@code liftPa}. */
    final double[] wantedKgS;

    final double[] mostKgS;
    final double[] returnedShare;
    final double[] resistance;
    final double[] liftPa;

    /** By place, with every building at its most: the flow into it, and the head lost since its joint. */
    final double[] fullKgS;

    final double[] fullLossPa;

    /** By joint, the head from which its whole tree has its most. */
    final double[] fullHeadPa;

    /** By source. */
    final double[] sourceLiftPa;

    final double wholeKgS;
    final double wholeReturnedShare;
    final double typicalPa;
    final double leastSlope;
    final boolean keepsWater;

    private final double farPa;

    Mirror(RingCore core, Duty duty, PipeSizes sizes) {
        this.core = core;
        this.duty = duty;
        NetworkModel model = core.model;
        supply = LinePipes.resistances(model, sizes, duty.supplyC());
        back = LinePipes.resistances(model, sizes, duty.returnC());
        double liftPaM = (Water.densityKgM3(duty.returnC()) - Water.densityKgM3(duty.supplyC())) * Water.GRAVITY_MS2;
        int slots = core.slotTap.length;
        wantedKgS = new double[slots];
        mostKgS = new double[slots];
        returnedShare = new double[slots];
        resistance = new double[slots];
        liftPa = new double[slots];
        double sumKgS = 0;
        double returnedKgS = 0;
        for (int slot = 0; slot < slots; slot++) {
            int tap = core.slotTap[slot];
            double requiredPa =
                    Math.max(LEAST_REQUIRED_PA, 1000 * model.consumer(tap).requiredDifferentialKpa());
            wantedKgS[slot] = duty.wantedKgS().get(tap);
            mostKgS[slot] = wantedKgS[slot] * duty.mostShare().get(tap);
            returnedShare[slot] = 1 - duty.keptShare().get(tap);
            resistance[slot] = mostKgS[slot] > 0 ? requiredPa / (wantedKgS[slot] * wantedKgS[slot]) : 0;
            liftPa[slot] = liftPaM * model.elevationM(model.tapNode(tap));
            sumKgS += mostKgS[slot];
            returnedKgS += mostKgS[slot] * returnedShare[slot];
        }
        wholeKgS = sumKgS > 0 ? sumKgS : 1;
        wholeReturnedShare = sumKgS > 0 ? returnedKgS / sumKgS : 1;
        keepsWater = duty.keepsWater();
        sourceLiftPa = IntStream.range(0, model.sourceCount())
                .mapToDouble(s -> liftPaM * model.elevationM(model.sourceNode(s)))
                .toArray();
        typicalPa = IntStream.range(0, model.sourceCount())
                .filter(s -> core.sourceJoint[s] != NONE)
                .mapToDouble(s -> duty.offers().get(s).risePa(0))
                .reduce(1000, Math::max);
        farPa = 2 * typicalPa
                + DoubleStream.concat(Arrays.stream(liftPa), Arrays.stream(sourceLiftPa))
                        .map(Math::abs)
                        .reduce(0, Math::max);
        leastSlope = LEAST_SLOPE * typicalPa / wholeKgS;
        fullKgS = new double[core.placeCount];
        fullLossPa = new double[core.placeCount];
        fullHeadPa = new double[core.jointCount];
        fillTrees();
    }

    private void fillTrees() {
        double[] returnedKgS = new double[core.placeCount];
        for (int slot = 0; slot < mostKgS.length; slot++) {
            fullKgS[core.slotPlace[slot]] += mostKgS[slot];
            returnedKgS[core.slotPlace[slot]] += mostKgS[slot] * returnedShare[slot];
        }
        for (int place = core.placeCount - 1; place >= 0; place--) {
            if (core.parent[place] != NONE) {
                fullKgS[core.parent[place]] += fullKgS[place];
                returnedKgS[core.parent[place]] += returnedKgS[place];
            }
        }
        PairLoss loss = new PairLoss();
        for (int place = 0; place < core.placeCount; place++) {
            if (core.parent[place] != NONE) {
                treeLoss(loss, place, fullKgS[place], returnedKgS[place]);
                fullLossPa[place] = fullLossPa[core.parent[place]] + loss.pa;
            }
        }
        Arrays.setAll(
                fullHeadPa,
                joint -> IntStream.range(core.jointSlot(joint), core.jointSlot(joint + 1))
                        .filter(slot -> mostKgS[slot] > 0)
                        .mapToDouble(slot -> headPa(slot, mostKgS[slot]) + fullLossPa[core.slotPlace[slot]])
                        .reduce(Double.NEGATIVE_INFINITY, Math::max));
    }

    /** A step may overshoot, most of all where every flow of a part is at a bound; no solution lies that far out. */
    double possiblePa(double headPa) {
        return Math.max(-farPa, Math.min(farPa, headPa));
    }

    /** The head at which a building passes a flow. */
    double headPa(int slot, double flowKgS) {
        return resistance[slot] * flowKgS * flowKgS - liftPa[slot];
    }

    /** Of the pipe that feeds a place. */
    void treeLoss(PairLoss loss, int place, double flowKgS, double returnedKgS) {
        int pipe = core.feedPipe[place];
        loss.of(supply[pipe], back[pipe], flowKgS, flowKgS > 0 ? returnedKgS / flowKgS : 1);
    }

    /** As if the whole network's share of the water came back through it. */
    void pipeLoss(PairLoss loss, int pipe, double flowKgS) {
        loss.of(supply[pipe], back[pipe], flowKgS, wholeReturnedShare);
    }
}
