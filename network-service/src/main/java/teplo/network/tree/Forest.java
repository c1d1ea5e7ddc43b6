package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One tree for each source that is a root, with the load behind every vertex. It has no idle twigs, but a root with no
 * load keeps its outlet.
 */
final class Forest {
    final Graph graph;
    private final int[] parentEdges;
    private final int[] parents;
    private final Load[] loads;

    /** The ends' loads are by vertex, and none for all but the leaves. */
    Forest(Graph graph, int[] parentEdges, IntFunction<Load> endLoads) {
        this.graph = graph;
        this.parentEdges = parentEdges.clone();
        parents = new int[parentEdges.length];
        Arrays.setAll(parents, at -> parentEdges[at] == NONE ? NONE : graph.other(parentEdges[at], at));
        loads = new Load[parents.length];
        Arrays.setAll(loads, endLoads);
        int[] waiting = childCounts();
        for (int leaf = 0; leaf < parents.length; leaf++) {
            for (int at = leaf; waiting[at] == 0 && parents[at] != NONE; at = parents[at]) {
                waiting[at] = NONE;
                waiting[parents[at]]--;
                loads[parents[at]] = loads[parents[at]].plus(loads[at]);
            }
        }
    }

    Forest(Forest other) {
        graph = other.graph;
        parentEdges = other.parentEdges.clone();
        parents = other.parents.clone();
        loads = other.loads.clone();
    }

    int[] parentEdges() {
        return parentEdges.clone();
    }

    int parentEdge(int vertex) {
        return parentEdges[vertex];
    }

    int parent(int vertex) {
        return parents[vertex];
    }

    int root(int vertex) {
        int at = vertex;
        while (parents[at] != NONE) {
            at = parents[at];
        }
        return at;
    }

    Load load(int vertex) {
        return loads[vertex];
    }

    int[] childCounts() {
        int[] counts = new int[parents.length];
        Arrays.stream(parents).filter(parent -> parent != NONE).forEach(parent -> counts[parent]++);
        return counts;
    }

    /** Whether it is where a root's outlet meets the street. */
    boolean isOutlet(int vertex) {
        return parents[vertex] != NONE && parents[parents[vertex]] == NONE;
    }

    /** The sum of length times the price of a metre. */
    double cost() {
        double sum = 0;
        for (int at = 0; at < parents.length; at++) {
            sum += parents[at] == NONE ? 0 : graph.cost(parentEdges[at], loads[at]);
        }
        return sum;
    }

    /** Cuts the edge above {@code cut}, and feeds all that lay behind it, the way's start included, by the way. */
    void rehang(Detour way, int cut) {
        Load moved = loads[cut];
        int stump = parents[cut];
        for (int at = stump; at != NONE; at = parents[at]) {
            loads[at] = loads[at].minus(moved);
        }
        turn(way.start(), cut);
        lay(way, moved);
        boolean newOutlet = parents[way.end()] == NONE;
        for (int at = stump; parents[at] != NONE && loads[at].ends() == 0 && (newOutlet || !isOutlet(at)); ) {
            int above = parents[at];
            hang(at, NONE, Load.NONE);
            at = above;
        }
    }

    /** Makes the tree at the way's start part of that at its end, and its root a leaf. */
    void join(Detour way) {
        int root = root(way.start());
        Load moved = loads[root].plus(Load.IDLE);
        loads[root] = moved;
        turn(way.start(), root);
        lay(way, moved);
    }

    /** Turns the edges from {@code top} down to {@code vertex} round, so that all hangs on that. */
    private void turn(int vertex, int top) {
        Load whole = loads[top];
        int edge = NONE;
        Load load = whole;
        for (int at = vertex, below = NONE; below != top; ) {
            int above = parents[at];
            int edgeAbove = parentEdges[at];
            Load rest = whole.minus(loads[at]);
            hang(at, edge, load);
            edge = edgeAbove;
            load = rest;
            below = at;
            at = above;
        }
    }

    private void lay(Detour way, Load load) {
        int at = way.start();
        for (int edge : way.edges()) {
            hang(at, edge, load);
            at = parents[at];
        }
        for (; at != NONE; at = parents[at]) {
            loads[at] = loads[at].plus(load);
        }
    }

    private void hang(int vertex, int edge, Load load) {
        parentEdges[vertex] = edge;
        parents[vertex] = edge == NONE ? NONE : graph.other(edge, vertex);
        loads[vertex] = load;
    }
}
