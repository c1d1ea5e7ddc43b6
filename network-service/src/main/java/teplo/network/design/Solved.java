package teplo.network.design;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Hydraulics;

/** A sized network in both its states, with its pressure levels. */
@SuppressWarnings("ArrayRecordComponent") // working arrays, which are never compared
record Solved(
        Grid grid,
        Forest forest,
        double[] sizingFlowKgS,
        Winter winter,
        Flows peak,
        double[] peakSupplyC,
        double[] peakReturnC,
        Levels levels) {
    private static final int MOST_RESIZINGS = 200;

    static Solved of(Grid grid) {
        Forest forest = new Forest(grid);
        Draws peakDraws = Draws.peak(grid);
        Sizer sizer = new Sizer(grid, forest, peakDraws);
        double[] supplyC = new double[grid.pipes];
        double[] returnC = new double[grid.pipes];
        Arrays.fill(supplyC, grid.site.breakPoint().supplyC());
        Arrays.fill(returnC, grid.site.breakPoint().returnC());
        Winter winter = new Winter(grid, forest);
        Flows peak = null;
        int resizings = 0;
        while (true) {
            peak = new Flows(grid, forest, peakDraws, supplyC, returnC, peak);
            boolean free = resizings++ < MOST_RESIZINGS;
            if (free && (sizer.meetLimits(peak, supplyC, returnC) || sizer.meetDifferential(peak))) {
                continue;
            }
            // Sizes are first settled for the winter's last draws, which spares most of its heat rounds.
            Flows guess = new Flows(
                    grid, forest, winter.flows().draws, winter.supplyWaterC, winter.returnWaterC, winter.flows());
            if (free && sizer.meetLimits(guess, winter.supplyWaterC, winter.returnWaterC)) {
                continue;
            }
            winter.solve();
            if (!free
                    || !(sizer.meetLimits(winter.flows(), winter.supplyWaterC, winter.returnWaterC)
                            || sizer.meetDifferential(winter.flows()))) {
                break;
            }
        }
        List<Flows> states = List.of(winter.flows(), peak);
        double[] sizingKgS = sizer.flowKgS;
        for (Flows state : states) {
            Arrays.setAll(
                    sizingKgS,
                    p -> Math.max(
                            sizingKgS[p],
                            Math.max(
                                    Math.abs(state.supply.flowsKgS()[p]),
                                    Math.abs(state.back.flowsKgS()[p]))));
        }
        return new Solved(grid, forest, sizingKgS, winter, peak, supplyC, returnC, new Levels(grid, states));
    }

    List<Flows> states() {
        return List.of(winter.flows(), peak);
    }

    /** The state in which a node has less differential. */
    Flows harder(int node) {
        return peak.lostKpa(node) >= winter.flows().lostKpa(node) ? peak : winter.flows();
    }

    /** From a source to the building with least to spare, against the largest flow at each node. */
    Hydraulics.@Nullable Route worstRoute() {
        IntToDoubleFunction spareKpa = tap -> levels.differentialKpa(harder(grid.tapNodes[tap]), grid.tapNodes[tap])
                - grid.consumers[tap].requiredDifferentialKpa();
        Optional<Integer> worst = IntStream.range(0, grid.consumers.length)
                .filter(tap -> peak.draws.flowKgS()[tap] > 0)
                .boxed()
                .min(Comparator.comparingDouble(spareKpa::applyAsDouble));
        if (worst.isEmpty()) {
            return null;
        }
        int node = grid.tapNodes[worst.get()];
        Deque<String> nodes = new ArrayDeque<>(List.of(grid.nodeId(node)));
        Deque<String> pipes = new ArrayDeque<>();
        while (forest.parent[node] != Forest.NONE) {
            int best = forest.parentPipe[node];
            double mostKgS = 0;
            for (int i = 0; i < grid.topology.degree(node); i++) {
                int pipe = grid.topology.pipeAt(node, i);
                double enteringKgS = grid.to[pipe] == node
                        ? peak.supply.flowsKgS()[pipe]
                        : -peak.supply.flowsKgS()[pipe];
                if (enteringKgS > mostKgS && pipes.size() < grid.nodes) {
                    mostKgS = enteringKgS;
                    best = pipe;
                }
            }
            node = grid.topology.other(best, node);
            pipes.addFirst(grid.pipeId(best));
            nodes.addFirst(grid.nodeId(node));
        }
        return new Hydraulics.Route(
                grid.request.sources().get(forest.source[node]).id(),
                grid.tapId(worst.get()),
                List.copyOf(nodes),
                List.copyOf(pipes));
    }
}
