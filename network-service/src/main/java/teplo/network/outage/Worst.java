package teplo.network.outage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Counts buildings, and keeps those of the lowest ranks. Of two equal ones the first added is the worse. */
final class Worst {
    static final int KEPT = 100;

    private record Ranked(int tap, double rank) {}

    private final Ranked[] kept = new Ranked[2 * KEPT];
    private int size;
    private int count;
    private double bar = Double.POSITIVE_INFINITY;

    void add(int tap, double rank) {
        count++;
        if (rank < bar) {
            kept[size++] = new Ranked(tap, rank);
            if (size == kept.length) {
                thin();
                bar = kept[KEPT - 1].rank();
            }
        }
    }

    private void thin() {
        Arrays.sort(kept, 0, size, Comparator.comparingDouble(Ranked::rank));
        size = Math.min(size, KEPT);
    }

    int count() {
        return count;
    }

    /** The worst first. */
    IntStream taps() {
        thin();
        return Arrays.stream(kept, 0, size).mapToInt(Ranked::tap);
    }
}
