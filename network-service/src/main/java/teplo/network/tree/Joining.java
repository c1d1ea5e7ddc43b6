package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.project.Source;
import teplo.network.model.PressureHolders;

/** Joins the sources' trees into one, where whole buildings cannot give them their shares and one network can. */
final class Joining {
    /** A tree that is further than this share from its setting does not honour it. */
    private static final double FARTHEST = 1.0 / 3;
    /** A tree may take this much more than it was shaped for, and still be within its source's heat. */
    private static final double SPARE_HEAT = 0.02;

    private Joining() {}

    static boolean isNeeded(Forest forest, Plants plants, Shares shares) {
        return shares.bind()
                && plants.roots().anyMatch(s -> isMissed(shares, s, shares.flowKgS(forest, s)))
                && shares.areConsistent()
                && hasHolder(plants.sources)
                && areConnected(forest.graph, plants);
    }

    private static boolean isMissed(Shares shares, int source, double flowKgS) {
        return shares.isSet(source)
                ? Math.abs(flowKgS - shares.setKgS(source)) > FARTHEST * shares.setKgS(source)
                : shares.missKgS(source, flowKgS) > SPARE_HEAT * flowKgS;
    }

    /** In one network a single source holds the pressure, and feeds what the others leave. */
    private static boolean hasHolder(List<Source> sources) {
        List<Source> holding = sources.stream().filter(Plants::givesPressure).toList();
        return holding.isEmpty()
                || (holding.size() == 1
                        && (!PressureHolders.hasSetFlow(holding.get(0))
                                || sources.stream().allMatch(PressureHolders::hasSetFlow)));
    }

    private static boolean areConnected(Graph graph, Plants plants) {
        BitSet reached = graph.connectedTo(plants.roots().limit(1).map(plants::street));
        return plants.roots().map(plants::street).allMatch(reached::get);
    }

    /** Joins each tree but the first to its nearest, by the cheapest way. */
    static void join(Forest forest, Plants plants) {
        Graph graph = forest.graph;
        Detours detours = new Detours(graph);
        plants.roots().skip(1).map(plants::vertex).forEach(root -> {
            BitSet own = treeOf(forest, root);
            List<Integer> starts =
                    own.stream().filter(at -> !graph.isEnd(at)).boxed().toList();
            detours.find(forest, starts, end -> !graph.isEnd(end), 1, Integer.MAX_VALUE)
                    .forEach(forest::join);
        });
    }

    private static BitSet treeOf(Forest forest, int root) {
        BitSet own = new BitSet();
        BitSet known = new BitSet();
        own.set(root);
        IntStream.range(0, forest.graph.vertexCount()).forEach(vertex -> {
            int top = vertex;
            while (!known.get(top) && forest.parent(top) != NONE) {
                top = forest.parent(top);
            }
            for (int at = vertex; at != top; at = forest.parent(at)) {
                known.set(at);
                own.set(at, own.get(top));
            }
        });
        return own;
    }
}
