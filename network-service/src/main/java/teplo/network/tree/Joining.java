package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import teplo.network.model.PressureHolders;

/** Joins the sources' trees into one, where whole buildings cannot give them their shares and one network can. */
final class Joining {
    /** A tree that is further than this share from its setting does not honour it. */
    private static final double FARTHEST = 1.0 / 3;

    private Joining() {}

    /** In one network a single source holds the pressure and feeds what the others leave, so its own limit stays. */
    static boolean isNeeded(Forest forest, Plants plants, Shares shares) {
        int holder = holder(plants);
        return shares.bind()
                && holder != NONE
                && plants.roots()
                        .anyMatch(s -> isMissed(forest, shares, s) || (s != holder && shares.isOverloaded(forest, s)))
                && shares.areConsistent()
                && areConnected(forest.graph, plants);
    }

    private static boolean isMissed(Forest forest, Shares shares, int source) {
        return shares.isSet(source)
                && Math.abs(shares.flowKgS(forest, source) - shares.setKgS(source)) > FARTHEST * shares.setKgS(source);
    }

    /** None if two are given pressures, or if the one that is would thereby lose its own setting. */
    private static int holder(Plants plants) {
        int[] holding = plants.all()
                .filter(s -> Plants.givesPressure(plants.sources.get(s)))
                .toArray();
        int[] free = plants.all()
                .filter(s -> !PressureHolders.hasSetFlow(plants.sources.get(s)))
                .toArray();
        if (holding.length == 0) {
            return free.length == 0 ? 0 : free[0];
        }
        boolean keepsSetting = free.length == 0 || !PressureHolders.hasSetFlow(plants.sources.get(holding[0]));
        return holding.length == 1 && keepsSetting ? holding[0] : NONE;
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
