package teplo.physics;

/** The mean temperature difference between two streams. */
public final class MeanDifference {
    private MeanDifference() {}

    /**
     * The logarithmic mean (a - b)/ln(a/b) of the differences at the two ends, accurate also as a approaches b.
     *
     * @throws IllegalArgumentException unless both are above zero and finite: the streams' temperatures meet or cross
     */
    public static double logMeanK(double oneEndK, double otherEndK) {
        double small = Math.min(oneEndK, otherEndK);
        double large = Math.max(oneEndK, otherEndK);
        if (!(small > 0 && Double.isFinite(large))) {
            throw new IllegalArgumentException("Temperatures meet or cross: the end differences " + oneEndK + " and "
                    + otherEndK + " K must both be above zero and finite");
        }
        return large == small ? small : (large - small) / Math.log1p((large - small) / small);
    }
}
