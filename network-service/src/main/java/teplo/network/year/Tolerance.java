package teplo.network.year;

import java.util.Arrays;

/** By how much the middle of an interval may be off the line between its ends. */
public record Tolerance(double heatKw, double electricityKw, double lossKw) {
    private static final double SHARE = 0.002;

    /** The loss is too small a part of the heat to be held by that. */
    private static final double LOSS_SHARE = 0.005;

    static Tolerance of(Powers peak) {
        return new Tolerance(
                SHARE * Arrays.stream(peak.sourceKw()).sum(),
                SHARE * Arrays.stream(peak.electricityKw()).sum(),
                LOSS_SHARE * Math.abs(peak.lossKw()));
    }

    boolean holds(Cell.Probe probe, Knots knots) {
        Powers off = knots.powers(probe.middle())
                .plus(knots.powers(probe.low()), probe.share() - 1)
                .plus(knots.powers(probe.high()), -probe.share());
        return within(off.sourceKw(), heatKw)
                && within(off.electricityKw(), electricityKw)
                && Math.abs(off.lossKw()) <= lossKw;
    }

    private static boolean within(double[] offKw, double mostKw) {
        return Arrays.stream(offKw).allMatch(kw -> Math.abs(kw) <= mostKw);
    }
}
