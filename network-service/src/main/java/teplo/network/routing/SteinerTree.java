package teplo.network.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * A short tree from the roots to all terminals, by Takahashi and Matsuyama's heuristic (Math. Japonica 24, 1980): the
 * nearest terminal is joined to the tree, again and again.
 */
final class SteinerTree {
    static final int NONE = -1;
    /** A little of the way back to the source counts as distance too, so that mains do not wander for a metre's gain. */
    private static final double DEPTH_WEIGHT = 0.03;

    private record Reach(double cost, int vertex) {}

    private SteinerTree() {}

    /** Each vertex's parent; none for a root, and for a vertex that the tree does not use. */
    static int[] grow(StreetGraph graph, Collection<Integer> roots, Set<Integer> terminals) {
        int count = graph.points.size();
        int[] parents = new int[count];
        double[] costs = new double[count];
        double[] depthsM = new double[count];
        Arrays.fill(parents, NONE);
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        BitSet tree = new BitSet();
        PriorityQueue<Reach> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::cost).thenComparingInt(Reach::vertex));
        for (int root : roots) {
            tree.set(root);
            costs[root] = 0;
            frontier.add(new Reach(0, root));
        }
        for (Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int at = next.vertex;
            if (next.cost > costs[at]) {
                continue;
            }
            for (int on = terminals.contains(at) ? at : NONE; on != NONE && !tree.get(on); on = parents[on]) {
                tree.set(on);
                costs[on] = DEPTH_WEIGHT * depthsM[on];
                frontier.add(new Reach(costs[on], on));
            }
            for (int other : graph.neighbours.get(at)) {
                double cost = costs[at] + graph.lengthM(at, other);
                if (!tree.get(other) && cost < costs[other]) {
                    costs[other] = cost;
                    parents[other] = at;
                    depthsM[other] = depthsM[at] + graph.lengthM(at, other);
                    frontier.add(new Reach(cost, other));
                }
            }
        }
        Arrays.setAll(parents, vertex -> tree.get(vertex) ? parents[vertex] : NONE);
        return parents;
    }
}
