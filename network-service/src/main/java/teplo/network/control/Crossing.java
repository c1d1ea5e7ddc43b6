package teplo.network.control;

/**
 * A search for where a function that never falls passes through zero, between two ends: by secants, and by halving where a
 * secant leaves what is known to hold the answer or gains too little. The answer is an end if the function keeps one sign.
 */
public final class Crossing {
    private final double tolerance;
    private final double leastWidth;
    private double low;
    private double high;
    private boolean lowTried;
    private boolean highTried;
    private double lastX = Double.NaN;
    private double lastValue = Double.NaN;
    private boolean found;

    /** It ends where the function is within the tolerance of zero, or the ends are within a billionth of their first distance. */
    public Crossing(double low, double high, double tolerance) {
        this.low = low;
        this.high = high;
        this.tolerance = tolerance;
        leastWidth = 1e-9 * (high - low);
    }

    /** Whether the x that was last tried is the answer. */
    public boolean found() {
        return found;
    }

    /** Whether it has ended where the function leaps over zero. */
    public boolean jumped() {
        return found && lowTried && highTried && Math.abs(lastValue) > 100 * tolerance;
    }

    /**
     * The x to try next.
     *
     * @param guess what to try after the first x, when there is no secant yet
     */
    public double next(double x, double value, double guess) {
        if (value > 0) {
            high = x;
            highTried = true;
        } else {
            low = x;
            lowTried = true;
        }
        found = Math.abs(value) <= tolerance || high - low <= leastWidth;
        double next = Double.isNaN(lastX) ? guess : x - value * (x - lastX) / (value - lastValue);
        boolean stalls = Math.abs(value) > 0.7 * Math.abs(lastValue);
        lastX = x;
        lastValue = value;
        if (found) {
            return x;
        }
        if (next > low && next < high && !(stalls && lowTried && highTried)) {
            return next;
        }
        if (!lowTried) {
            return low;
        }
        return highTried ? (low + high) / 2 : high;
    }
}
