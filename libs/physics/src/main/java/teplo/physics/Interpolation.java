package teplo.physics;

/** Reads between the rows of a table. */
public final class Interpolation {
    private Interpolation() {}

    /**
     * Linear interpolation; beyond the table the end value is held.
     *
     * @param xs in ascending order, at least one
     * @param ys one for each x
     * @throws IllegalArgumentException if the table is not of this form, or x is NaN
     */
    public static double linear(double[] xs, double[] ys, double x) {
        if (xs.length == 0 || xs.length != ys.length || xs[0] > xs[xs.length - 1] || Double.isNaN(x)) {
            throw new IllegalArgumentException(
                    "Cannot interpolate at " + x + ": a table needs ascending points, each with one value");
        }
        int low = 0;
        int high = xs.length - 1;
        if (x <= xs[low]) {
            return ys[low];
        }
        if (x >= xs[high]) {
            return ys[high];
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (xs[middle] <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return ys[low] + (ys[high] - ys[low]) * (x - xs[low]) / (xs[high] - xs[low]);
    }
}
