package teplo.network.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * Finds settings that call for themselves: x = g(x), each from zero to its own top. Broyden's second method (Mathematics of
 * Computation 19, 1965) does so in a few steps. Where the kinks of g defeat it, one setting at a time is searched for, which
 * is slower but cannot run away.
 */
public final class Settling {
    private static final int MOST_STEPS = 25;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_TRIALS = 60;

    private final UnaryOperator<double[]> calledFor;
    private final double[] tops;
    private final double tolerance;
    private final double[] settings;
    private double[] misses;

    private Settling(UnaryOperator<double[]> calledFor, double[] settings, double[] tops, double tolerance) {
        this.calledFor = calledFor;
        this.settings = settings;
        this.tops = tops;
        this.tolerance = tolerance;
        misses = tried();
    }

    /**
     * Changes the settings, which should be scaled alike, until none misses what it calls for by more than the tolerance.
     * The last call of g is for the settings that it leaves.
     *
     * @return the setting that misses most, if they do not settle
     */
    public static OptionalInt settle(
            UnaryOperator<double[]> calledFor, double[] settings, double[] tops, double tolerance) {
        Settling settling = new Settling(calledFor, settings, tops, tolerance);
        for (int round = 0; round < MOST_ROUNDS && !settling.settled(); round++) {
            settling.together();
            for (int i = 0; i < settings.length; i++) {
                settling.alone(i);
            }
        }
        return settling.settled() ? OptionalInt.empty() : OptionalInt.of(settling.worst());
    }

    private double[] tried() {
        double[] called = calledFor.apply(settings);
        Arrays.setAll(called, i -> within(i, called[i]) - settings[i]);
        return called;
    }

    private double within(int i, double setting) {
        return Math.max(0, Math.min(tops[i], setting));
    }

    private int worst() {
        int worst = 0;
        for (int i = 1; i < misses.length; i++) {
            worst = Math.abs(misses[i]) > Math.abs(misses[worst]) ? i : worst;
        }
        return worst;
    }

    private boolean settled() {
        return misses.length == 0 || Math.abs(misses[worst()]) <= tolerance;
    }

    /** Each step is the misses, corrected by what earlier steps have shown. It goes back to the best settings that it met. */
    private void together() {
        List<double[]> changes = new ArrayList<>();
        List<double[]> corrections = new ArrayList<>();
        double[] best = settings.clone();
        double least = dot(misses, misses);
        for (int count = 0; count < MOST_STEPS && !settled(); count++) {
            double[] before = settings.clone();
            double[] missed = misses;
            double[] step = stepFor(missed, changes, corrections);
            Arrays.setAll(settings, i -> within(i, before[i] + step[i]));
            misses = tried();
            double[] change = new double[settings.length];
            Arrays.setAll(change, i -> missed[i] - misses[i]);
            double size = dot(change, change);
            if (size <= 1e-12 * dot(missed, missed) || dot(misses, misses) > 4 * dot(missed, missed)) {
                changes.clear();
                corrections.clear();
            } else {
                double[] expected = stepFor(change, changes, corrections);
                Arrays.setAll(expected, i -> (settings[i] - before[i] - expected[i]) / size);
                changes.add(change);
                corrections.add(expected);
            }
            if (dot(misses, misses) < least) {
                least = dot(misses, misses);
                best = settings.clone();
            }
        }
        if (!settled() && !Arrays.equals(best, settings)) {
            System.arraycopy(best, 0, settings, 0, best.length);
            misses = tried();
        }
    }

    private static double[] stepFor(double[] missed, List<double[]> changes, List<double[]> corrections) {
        double[] step = missed.clone();
        for (int k = 0; k < changes.size(); k++) {
            double weight = dot(changes.get(k), missed);
            double[] correction = corrections.get(k);
            Arrays.setAll(step, i -> step[i] + weight * correction[i]);
        }
        return step;
    }

    private void alone(int i) {
        Crossing search = new Crossing(0, tops[i], tolerance);
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            settings[i] = search.next(settings[i], -misses[i], settings[i] + misses[i]);
            if (search.found()) {
                return;
            }
            misses = tried();
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
