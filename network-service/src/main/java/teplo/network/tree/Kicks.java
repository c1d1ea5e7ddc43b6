package teplo.network.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * Leads a small forest out of a state that no single exchange improves: makes a few exchanges whatever they cost, and
 * improves it again. They are drawn from a fixed seed.
 */
final class Kicks {
    private static final int MOST_VERTICES = 1500;
    private static final int MOST_KICKS = 150;
    /** The vertices of all forests that are improved. */
    private static final int MOST_WORK = 30_000;

    private static final int EXCHANGES_OF_A_KICK = 3;
    private static final int KEPT = 6;

    private Kicks() {}

    /** The best few of these forests and of those that they lead to, the best first. */
    static List<Forest> from(List<Forest> improved, Shares shares, Comparator<Forest> byWorth) {
        TreeSet<Forest> kept = new TreeSet<>(byWorth);
        kept.addAll(improved);
        Graph graph = kept.first().graph;
        int kicks = graph.vertexCount() > MOST_VERTICES ? 0 : Math.min(MOST_KICKS, MOST_WORK / graph.vertexCount());
        Exchanges exchanges = new Exchanges(graph, shares);
        Random random = new Random(0);
        for (int kick = 0; kick < kicks; kick++) {
            Forest forest = new Forest(new ArrayList<>(kept).get(random.nextInt(kept.size())));
            for (int made = 0; made < EXCHANGES_OF_A_KICK; made++) {
                if (!exchangeAny(forest, exchanges, random)) {
                    break;
                }
            }
            exchanges.improve(forest);
            kept.add(forest);
            while (kept.size() > KEPT) {
                kept.pollLast();
            }
        }
        return kept.stream().limit(KEPT).toList();
    }

    /** Of a street, as service pipes find their own way back; says whether there was one. */
    private static boolean exchangeAny(Forest forest, Exchanges exchanges, Random random) {
        int count = forest.graph.vertexCount();
        int first = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            int vertex = (first + i) % count;
            List<Ring.Opening> openings =
                    forest.graph.isEnd(vertex) ? List.of() : exchanges.at(forest, vertex, Double.POSITIVE_INFINITY);
            if (!openings.isEmpty()) {
                Ring.Opening any = openings.get(random.nextInt(openings.size()));
                forest.rehang(any.way(), any.cut());
                return true;
            }
        }
        return false;
    }
}
