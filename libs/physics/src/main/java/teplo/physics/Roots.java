package teplo.physics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function of one variable is zero. */
public final class Roots {
    private static final int INTERPOLATED_STEPS = 60;
    private static final int MAX_STEPS = 300;

    private Roots() {}

    /** As {@link #find(DoubleUnaryOperator, double, double, double)}, to 1e-13 of the bracket's width. */
    public static double find(DoubleUnaryOperator function, double low, double high) {
        return find(function, low, high, 1e-13 * Math.abs(high - low));
    }

    /**
     * A root inside a bracket, by Chandrupatla's method (Adv. Eng. Software 28, 1997): inverse quadratic interpolation
     * where it is safe, else bisection. The function is never called outside the bracket, and 302 times at most.
     *
     * @param tolerance the largest error allowed in the root
     * @throws IllegalArgumentException if the ends' values have one sign, or the function returns NaN
     */
    public static double find(DoubleUnaryOperator function, double low, double high, double tolerance) {
        if (!(Double.isFinite(high - low) && tolerance >= 0)) {
            throw new IllegalArgumentException(
                    "The bracket " + low + " to " + high + " must be finite, and the tolerance not negative");
        }
        Point newest = Point.at(function, low);
        Point opposite = Point.at(function, high);
        if (Math.signum(newest.y) * Math.signum(opposite.y) > 0) {
            throw new IllegalArgumentException("No root is bracketed: the function is " + newest.y + " at " + low
                    + " and " + opposite.y + " at " + high);
        }
        double share = 0.5;
        for (int step = 0; step < MAX_STEPS; step++) {
            Point best = Math.abs(newest.y) < Math.abs(opposite.y) ? newest : opposite;
            double margin = (tolerance / 2 + 2 * Math.ulp(best.x)) / Math.abs(opposite.x - newest.x);
            if (best.y == 0 || margin >= 0.5) {
                return best.x;
            }
            share = Math.max(margin, Math.min(1 - margin, share));
            Point next = Point.at(function, newest.x + share * (opposite.x - newest.x));
            Point dropped = newest;
            if ((next.y > 0) != (newest.y > 0)) {
                dropped = opposite;
                opposite = newest;
            }
            newest = next;
            share = step < INTERPOLATED_STEPS ? nextShare(newest, opposite, dropped) : 0.5;
        }
        throw new IllegalStateException("No root to " + tolerance + " between " + low + " and " + high);
    }

    /** How far to go from a to b, the ends of the bracket; c is the point that last left it. */
    private static double nextShare(Point a, Point b, Point c) {
        double along = (a.x - b.x) / (c.x - b.x);
        double rise = (a.y - b.y) / (c.y - b.y);
        if (rise * rise < along && (1 - rise) * (1 - rise) < 1 - along) {
            return a.y / (b.y - a.y) * c.y / (b.y - c.y)
                    + (c.x - a.x) / (b.x - a.x) * a.y / (c.y - a.y) * b.y / (c.y - b.y);
        }
        return 0.5;
    }

    private record Point(double x, double y) {
        static Point at(DoubleUnaryOperator function, double x) {
            double y = function.applyAsDouble(x);
            if (Double.isNaN(y)) {
                throw new IllegalArgumentException("The function is not a number at " + x);
            }
            return new Point(x, y);
        }
    }
}
