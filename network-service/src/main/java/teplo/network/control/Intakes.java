package teplo.network.control;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import teplo.network.model.Values;

/**
 * Where buildings take water otherwise than in the design. Figures are by tap, and absent if no building has them.
 *
 * @param ration the share of its wanted flow that a building may take at most
 * @param passingKgS what its unregulated heating passes at 100 kPa, beside what it wants
 * @param unconditional the taps that take what they want, whatever their differential
 * @param keptInProportion whether an open system keeps a fixed share of its flow, rather than serving its taps first
 * @param reserveKpa what a holder that follows the worst building must bring beyond the required differential
 */
public record Intakes(
        @Nullable Values ration,
        @Nullable Values passingKgS,
        IntPredicate unconditional,
        boolean keptInProportion,
        @Nullable Added added,
        @Nullable Values reserveKpa) {

    public static final Intakes REGULATED = new Intakes(null, null, tap -> false, false, null, null);

    /** One more load, which takes its flow whatever its differential, and returns all of it. */
    public record Added(int node, double flowKgS) {}

    public Intakes rationed(Values shares) {
        return new Intakes(shares, passingKgS, unconditional, keptInProportion, added, reserveKpa);
    }

    public Intakes passing(Values kgS) {
        return new Intakes(ration, kgS, unconditional, keptInProportion, added, reserveKpa);
    }

    public Intakes unconditionalAt(IntPredicate taps) {
        return new Intakes(ration, passingKgS, taps, keptInProportion, added, reserveKpa);
    }

    public Intakes keepingInProportion() {
        return new Intakes(ration, passingKgS, unconditional, true, added, reserveKpa);
    }

    /** Only for a point whose temperatures are held. */
    public Intakes adding(int node, double flowKgS) {
        return new Intakes(ration, passingKgS, unconditional, keptInProportion, new Added(node, flowKgS), reserveKpa);
    }

    public Intakes reserving(Values kpa) {
        return new Intakes(ration, passingKgS, unconditional, keptInProportion, added, kpa);
    }

    public double rationOf(int tap) {
        return ration == null ? 1 : ration.get(tap);
    }

    public double passingKgSOf(int tap) {
        return passingKgS == null ? 0 : passingKgS.get(tap);
    }

    public double reserveKpaOf(int tap) {
        return reserveKpa == null ? 0 : reserveKpa.get(tap);
    }
}
