package teplo.network.capacity;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import teplo.network.state.NetworkState;
import teplo.physics.Roots;

/** Finds one node's spare flow by solving the whole network for each flow that it tries. It serves any network, slowly. */
final class PlainSearch {
    private static final double FIRST_KG_S = 1;
    /** Less counts as none. */
    private static final double LEAST_KG_S = 1e-4;

    private static final double GROWTH = 4;
    private static final double TOLERANCE = 1e-4;

    private final LoadCase load;
    private final int node;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();
    private NetworkState last;
    private Pinch tightest;

    /** A flow at which the solve fails counts as too much. */
    private record Trial(Pinch margin, boolean settled) {
        boolean passes() {
            return !settled || margin.room() < 0;
        }

        /** Never zero, so that the search ends with a flow on each side. */
        double room() {
            return settled ? margin.room() + (margin.room() < 0 ? 0 : Double.MIN_NORMAL) : -1;
        }
    }

    /**
     * What a search found.
     *
     * @param settled if not, the flow is the most that could be solved, and its limit is only the nearest
     */
    record Found(Pinch kgS, boolean settled) {}

    private PlainSearch(LoadCase load, int node) {
        this.load = load;
        this.node = node;
        last = load.base;
        tightest = load.addedMargin(last, node);
    }

    /**
     * Searches up to a flow.
     *
     * @param likelyHolds whether to try that flow first
     */
    static Found spare(LoadCase load, int node, double mostKgS, boolean likelyHolds) {
        return new PlainSearch(load, node).search(likelyHolds ? mostKgS : Math.min(FIRST_KG_S, mostKgS), mostKgS);
    }

    private Found search(double firstKgS, double mostKgS) {
        double low = firstKgS;
        double high = firstKgS;
        while (!tried(high).passes()) {
            if (high == mostKgS) {
                return new Found(Pinch.none(mostKgS), true);
            }
            low = high;
            high = Math.min(mostKgS, GROWTH * high);
        }
        while (tried(low).passes()) {
            if (low < LEAST_KG_S) {
                return new Found(tried(low).margin.withRoom(0), tried(low).settled);
            }
            high = low;
            low /= GROWTH;
        }
        Roots.find(kgS -> tried(kgS).room(), low, high, TOLERANCE * low);
        Map.Entry<Double, Trial> over = trials.entrySet().stream()
                .filter(trial -> trial.getValue().passes())
                .findFirst()
                .orElseThrow();
        double underKgS = trials.headMap(over.getKey()).lastKey();
        boolean settled = over.getValue().settled;
        return new Found((settled ? over.getValue() : tried(underKgS)).margin.withRoom(underKgS), settled);
    }

    private Trial tried(double kgS) {
        return trials.computeIfAbsent(kgS, this::solve);
    }

    private Trial solve(double kgS) {
        NetworkState state = load.solve(node, kgS, last);
        if (!state.convergence().converged()) {
            return new Trial(load.addedMargin(load.base, node), false);
        }
        last = state;
        tightest = load.addedMargin(state, node);
        load.margins(state, margin -> tightest = tightest.or(margin));
        return new Trial(tightest, true);
    }
}
