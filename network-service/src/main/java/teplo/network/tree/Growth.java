package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Grows trees from the roots to all other ends, by Takahashi and Matsuyama's heuristic (Math. Japonica 24, 1980): the
 * nearest end is joined, again and again. Part of the way back to the source counts as distance too.
 */
final class Growth {
    private Growth() {}

    /**
     * Each vertex's parent edge.
     *
     * @param backShare 0 for a short tree, 1 for the shortest way to every end
     * @param districts by vertex, the source whose tree may use it; absent if any may
     */
    static int[] grow(Graph graph, Plants plants, double backShare, int @Nullable [] districts) {
        int[] parentEdges = graph.blank();
        double[] costs = graph.unreached();
        double[] depths = new double[graph.vertexCount()];
        BitSet tree = new BitSet();
        PriorityQueue<Graph.Reach> frontier = new PriorityQueue<>();
        plants.roots().forEach(s -> {
            int street = plants.street(s);
            tree.set(plants.vertex(s));
            tree.set(street);
            parentEdges[street] = plants.outlet(s);
            costs[street] = 0;
            frontier.add(new Graph.Reach(0, street));
        });
        for (Graph.Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int at = next.vertex();
            if (next.cost() > costs[at]) {
                continue;
            }
            if (graph.isEnd(at)) {
                for (int on = at; !tree.get(on); on = graph.other(parentEdges[on], on)) {
                    tree.set(on);
                    if (on != at) {
                        costs[on] = backShare * depths[on];
                        frontier.add(new Graph.Reach(costs[on], on));
                    }
                }
                continue;
            }
            for (int edge : graph.edgesAt(at)) {
                int other = graph.other(edge, at);
                double cost = costs[at] + graph.trench(edge);
                if (!tree.get(other)
                        && cost < costs[other]
                        && (districts == null || districts[other] == districts[at])) {
                    costs[other] = cost;
                    parentEdges[other] = edge;
                    depths[other] = depths[at] + graph.trench(edge);
                    frontier.add(new Graph.Reach(cost, other));
                }
            }
        }
        Arrays.setAll(parentEdges, vertex -> tree.get(vertex) ? parentEdges[vertex] : NONE);
        return parentEdges;
    }
}
