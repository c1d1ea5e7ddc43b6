package teplo.network.outage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;

/**
 * Solves any outage of one network in one set of sizes: by the quick way where that serves and converges, else by the
 * plain way, and not at all for a dead end while all are fed. Immutable.
 */
final class Outages {
    /** Of a share. */
    private static final double ROUNDING = 1e-6;

    private final PlainWay plain;
    private final RingCore core;
    private final PipeSizes sizes;
    private final @Nullable Mirror mirror;
    private final Outcome intact;
    private final boolean allFed;

    /** By slot. */
    private final double[] mostShare;

    /** The rest of the network only carries less, so it stays fed. */
    private static final class DeadEnd implements Outcome {
        private final double[] shares;

        DeadEnd(double[] shares) {
            this.shares = shares;
        }

        @Override
        public double share(int tap) {
            return shares[tap];
        }

        @Override
        public boolean converged() {
            return true;
        }
    }

    /** The start is the intact network in other sizes. */
    Outages(PlainWay plain, RingCore core, PipeSizes sizes, @Nullable Outcome start) {
        this.plain = plain;
        this.core = core;
        this.sizes = sizes;
        mirror = plain.isOnlyWay() ? null : new Mirror(core, plain.duty(), sizes);
        Values most = plain.duty().mostShare();
        mostShare = Arrays.stream(core.slotTap).mapToDouble(most::get).toArray();
        intact = solve(Outage.NOTHING, core.reach(Outage.NOTHING), start);
        allFed = intact.converged()
                && IntStream.range(0, most.size()).noneMatch(tap -> intact.share(tap) < most.get(tap) - ROUNDING);
    }

    Outages inSizes(PipeSizes other) {
        return new Outages(plain, core, other, intact);
    }

    Duty duty() {
        return plain.duty();
    }

    boolean areAllPlain() {
        return mirror == null;
    }

    PipeSizes sizes() {
        return sizes;
    }

    Outcome intact() {
        return intact;
    }

    boolean needsSolve(Outage outage) {
        return !allFed || !core.isDeadEnd(outage);
    }

    Outcome of(Outage outage) {
        return of(outage, intact);
    }

    /** The start moves the result only within tolerance. */
    Outcome of(Outage outage, Outcome start) {
        RingCore.Reach reach = core.reach(outage);
        return needsSolve(outage) ? solve(outage, reach, start) : new DeadEnd(core.reached(reach, mostShare));
    }

    private Outcome solve(Outage outage, RingCore.Reach reach, @Nullable Outcome start) {
        if (mirror != null) {
            Outcome quick =
                    new MirrorSolve(mirror, outage, reach, start instanceof MirrorState near ? near : null).solve();
            if (quick != null) {
                return quick;
            }
        }
        return plain.solve(outage, sizes, start);
    }
}
