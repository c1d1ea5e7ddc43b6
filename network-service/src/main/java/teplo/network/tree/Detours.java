package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/** Finds the cheapest unused ways out of a forest's vertices. For one thread. */
final class Detours {
    private final Graph graph;
    private final double[] costs;
    private final int[] edgesBack;
    private final List<Integer> touched = new ArrayList<>();
    private final PriorityQueue<Graph.Reach> frontier = new PriorityQueue<>();
    private long steps;

    Detours(Graph graph) {
        this.graph = graph;
        costs = graph.unreached();
        edgesBack = graph.blank();
    }

    /** The vertices that all its searches have passed. */
    long steps() {
        return steps;
    }

    /**
     * The ways from any of the starts to the nearest vertices that {@code wanted} accepts, the cheapest first. None
     * passes a vertex of the forest, or ends at a leaf.
     */
    List<Detour> find(Forest forest, List<Integer> starts, IntPredicate wanted, int mostWays, int mostSteps) {
        List<Detour> found = new ArrayList<>();
        starts.forEach(start -> reach(start, NONE, 0));
        long lastStep = steps + mostSteps;
        while (!frontier.isEmpty() && found.size() < mostWays && steps < lastStep) {
            Graph.Reach next = frontier.remove();
            int at = next.vertex();
            if (next.cost() > costs[at]) {
                continue;
            }
            steps++;
            if (edgesBack[at] == NONE || (forest.parent(at) == NONE && !graph.isEnd(at))) {
                spread(forest, at);
            } else if (wanted.test(at)) {
                found.add(wayTo(at));
            }
        }
        frontier.clear();
        touched.forEach(vertex -> costs[vertex] = Double.POSITIVE_INFINITY);
        touched.clear();
        return found;
    }

    private void spread(Forest forest, int at) {
        for (int edge : graph.edgesAt(at)) {
            int other = graph.other(edge, at);
            boolean used = edge == forest.parentEdge(at) || edge == forest.parentEdge(other);
            boolean leaf = graph.isEnd(other) && forest.parent(other) != NONE;
            if (!used && !leaf && costs[at] + graph.trench(edge) < costs[other]) {
                reach(other, edge, costs[at] + graph.trench(edge));
            }
        }
    }

    private void reach(int vertex, int edge, double cost) {
        costs[vertex] = cost;
        edgesBack[vertex] = edge;
        touched.add(vertex);
        frontier.add(new Graph.Reach(cost, vertex));
    }

    private Detour wayTo(int end) {
        Deque<Integer> edges = new ArrayDeque<>();
        int at = end;
        for (; edgesBack[at] != NONE; at = graph.other(edgesBack[at], at)) {
            edges.addFirst(edgesBack[at]);
        }
        return new Detour(at, end, List.copyOf(edges));
    }
}
