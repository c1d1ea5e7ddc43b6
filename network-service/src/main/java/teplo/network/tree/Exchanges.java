package teplo.network.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Improves a forest: an unused way closes a ring, which is opened elsewhere if that lowers the sum. For one thread. */
final class Exchanges {
    private static final int MOST_SWEEPS = 10;
    /** No sweep is begun after this many prices, and none goes on after twice as many. */
    private static final long MOST_WORK = 200_000_000;
    /** Passing a vertex in a search takes as long as this many prices. */
    private static final int STEP_WORK = 8;

    private static final int WAYS_OF_A_VERTEX = 8;
    /** All searches of one sweep may pass this many vertices, and each at least {@link #LEAST_STEPS}. */
    private static final int SWEEP_STEPS = 20_000_000;

    private static final int LEAST_STEPS = 200;
    /** A gain under this share of the sum is only rounding. */
    private static final double ROUNDING = 1e-10;

    private final Shares shares;
    private final Detours detours;
    private final int mostSteps;
    private long prices;

    Exchanges(Graph graph, Shares shares) {
        this.shares = shares;
        detours = new Detours(graph);
        mostSteps = Math.max(LEAST_STEPS, SWEEP_STEPS / Math.max(1, graph.ways.buildingCount()));
    }

    /** Sweeps over the vertices in their order until no exchange helps. */
    void improve(Forest forest) {
        double leastGain = ROUNDING * forest.cost();
        boolean helped = true;
        for (int sweep = 0; helped && sweep < MOST_SWEEPS && work() < MOST_WORK; sweep++) {
            helped = false;
            for (int at = 0; at < forest.graph.vertexCount() && work() < 2 * MOST_WORK; at++) {
                List<Ring.Opening> openings = at(forest, at, -leastGain);
                if (!openings.isEmpty()) {
                    forest.rehang(openings.get(0).way(), openings.get(0).cut());
                    helped = true;
                }
            }
        }
    }

    private long work() {
        return prices + STEP_WORK * detours.steps();
    }

    /** The exchanges that feed a vertex by another way and add less than {@code most}, the best first. */
    List<Ring.Opening> at(Forest forest, int vertex, double most) {
        if (forest.parent(vertex) == Ways.NONE || forest.load(vertex).ends() == 0) {
            return List.of();
        }
        boolean leaf = forest.graph.isEnd(vertex);
        List<Ring.Opening> openings = new ArrayList<>();
        for (Detour way : detours.find(
                forest, List.of(vertex), end -> !leaf || !forest.graph.isEnd(end), WAYS_OF_A_VERTEX, mostSteps)) {
            Ring ring = new Ring(forest, shares, way);
            openings.addAll(ring.openings(most));
            prices += ring.prices();
        }
        openings.sort(Comparator.comparingDouble(Ring.Opening::change));
        return openings;
    }
}
