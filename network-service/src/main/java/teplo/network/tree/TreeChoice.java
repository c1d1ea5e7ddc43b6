package teplo.network.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;

/** Chooses the ways that get pipes. */
public final class TreeChoice {
    private record Reach(double cost, int vertex) {}

    private TreeChoice() {}

    /**
     * Each vertex's edge towards its source; {@link Ways#NONE} at a root and at a vertex that is not used. Every root
     * is a source's vertex, and has exactly one child. A source that is joined to another's tree is a leaf of it, as a
     * building is. Every building that was added must have a way to some source.
     */
    public static int[] parentEdges(RoutingStage.Request request, Ways ways, Findings.Builder findings) {
        int count = ways.vertexCount();
        List<List<Integer>> edgesAt = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(count)
                .toList();
        for (int edge = 0; edge < ways.edgeCount(); edge++) {
            edgesAt.get(ways.edge(edge).a()).add(edge);
            edgesAt.get(ways.edge(edge).b()).add(edge);
        }
        int[] parents = new int[count];
        double[] costs = new double[count];
        Arrays.fill(parents, Ways.NONE);
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        BitSet ends = new BitSet();
        BitSet tree = new BitSet();
        IntStream.range(0, ways.buildingCount())
                .map(ways::buildingVertex)
                .filter(vertex -> vertex != Ways.NONE)
                .forEach(ends::set);
        PriorityQueue<Reach> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::cost).thenComparingInt(Reach::vertex));
        for (int source = 0; source < ways.sourceCount(); source++) {
            int root = ways.sourceVertex(source);
            int outlet = edgesAt.get(root).get(0);
            int first = ways.edge(outlet).other(root);
            tree.set(root);
            if (tree.get(first)) {
                parents[root] = outlet;
            } else {
                tree.set(first);
                parents[first] = outlet;
                costs[first] = 0;
                frontier.add(new Reach(0, first));
            }
        }
        for (Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int at = next.vertex;
            if (next.cost > costs[at]) {
                continue;
            }
            if (ends.get(at)) {
                for (int on = at; !tree.get(on); on = ways.edge(parents[on]).other(on)) {
                    tree.set(on);
                    if (on != at) {
                        costs[on] = 0;
                        frontier.add(new Reach(0, on));
                    }
                }
                continue;
            }
            for (int edge : edgesAt.get(at)) {
                int other = ways.edge(edge).other(at);
                double cost = costs[at] + ways.edge(edge).lengthM();
                if (!tree.get(other) && cost < costs[other]) {
                    costs[other] = cost;
                    parents[other] = edge;
                    frontier.add(new Reach(cost, other));
                }
            }
        }
        Arrays.setAll(parents, vertex -> tree.get(vertex) ? parents[vertex] : Ways.NONE);
        return parents;
    }
}
