package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sources in one solve. Each gives its highest differential, unless its flow stays at zero or at its limit. */
final class Feeds {
    /** Of the whole flow over the typical head: ties a source at a bound, lest a part's heads have no level. */
    private static final double WEAK_TIE = 1e-7;

    /** By source. */
    final double[] fedKgS;

    private final Mirror mirror;
    private final int[] joints;
    private final int[] running;
    private final double weakTie;

    /** By source; none while it stays at a bound. */
    private final double[] conductance;

    /** By source, how much more it could give than there is at its joint. */
    private final double[] drivePa;

    Feeds(Mirror mirror, Outage outage, double @Nullable [] startKgS) {
        this.mirror = mirror;
        joints = mirror.core.sourceJoint;
        running = mirror.core.running(outage);
        weakTie = WEAK_TIE * mirror.wholeKgS / mirror.typicalPa;
        fedKgS = new double[joints.length];
        conductance = new double[joints.length];
        drivePa = new double[joints.length];
        for (int s : running) {
            fedKgS[s] = Math.min(mostKgS(s), startKgS == null ? mirror.wholeKgS / running.length : startKgS[s]);
        }
    }

    private double mostKgS(int s) {
        return mirror.duty.offers().get(s).mostKgS();
    }

    /** Makes their laws linear, and gives the sum of what those leave over. */
    double linearise(double[] jointPa) {
        double residualPa = 0;
        for (int s : running) {
            Duty.Offer offer = mirror.duty.offers().get(s);
            drivePa[s] = offer.risePa(fedKgS[s]) - mirror.sourceLiftPa[s] - jointPa[joints[s]];
            boolean stays = drivePa[s] > 0 ? fedKgS[s] == offer.mostKgS() : drivePa[s] < 0 && fedKgS[s] == 0;
            conductance[s] = stays ? 0 : 1 / Math.max(offer.slope(fedKgS[s]), mirror.leastSlope);
            residualPa += stays ? 0 : Math.abs(drivePa[s]);
        }
        return residualPa;
    }

    /** Adds them to the joints' ties, which begin at an index of the conductances, and to their surpluses. */
    void addTo(double[] conductances, int firstTie, double[] surplusKgS) {
        for (int s : running) {
            conductances[firstTie + joints[s]] += conductance[s] > 0 ? conductance[s] : weakTie;
            surplusKgS[joints[s]] += fedKgS[s] + conductance[s] * drivePa[s];
        }
    }

    private double stepKgS(int s, double[] risePa) {
        return conductance[s] * (drivePa[s] - risePa[joints[s]]);
    }

    /** Puts at its bound the source that a step would first take past one, and says whether there is one. */
    boolean bind(double[] risePa) {
        int first = NONE;
        double firstShare = 1;
        for (int s : running) {
            double stepKgS = stepKgS(s, risePa);
            double share = (stepKgS > 0 ? mostKgS(s) - fedKgS[s] : fedKgS[s]) / Math.abs(stepKgS);
            if (share < firstShare) {
                first = s;
                firstShare = share;
            }
        }
        if (first != NONE) {
            fedKgS[first] = stepKgS(first, risePa) > 0 ? mostKgS(first) : 0;
            conductance[first] = 0;
        }
        return first != NONE;
    }

    /** Takes a step that passes no bound, and gives the flow that strayed through the weak ties. */
    double follow(double[] risePa) {
        for (int s : running) {
            fedKgS[s] = Math.max(0, Math.min(mostKgS(s), fedKgS[s] + stepKgS(s, risePa)));
        }
        return Arrays.stream(running)
                .mapToDouble(s -> conductance[s] > 0 ? 0 : weakTie * Math.abs(risePa[joints[s]]))
                .sum();
    }
}
