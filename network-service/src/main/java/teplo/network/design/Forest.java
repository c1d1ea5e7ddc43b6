package teplo.network.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import teplo.contracts.project.Source;

/** The shortest way from every node to a source that feeds. Rings are cut where two such ways meet. */
final class Forest {
    static final int NONE = -1;

    /** The reached nodes, each after its parent. */
    final int[] order;

    final int[] parentPipe;
    final int[] parent;
    final int[] source;
    /** By pipe, its node further from the source; none for a pipe that closes a ring or is not live. */
    final int[] child;

    private record Reach(double distanceM, int node) {}

    Forest(Grid grid) {
        parentPipe = filled(grid.nodes);
        parent = filled(grid.nodes);
        source = filled(grid.nodes);
        child = filled(grid.pipes);
        double[] distanceM = new double[grid.nodes];
        Arrays.fill(distanceM, Double.POSITIVE_INFINITY);
        PriorityQueue<Reach> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM).thenComparingInt(Reach::node));
        for (int s = 0; s < grid.sourceNodes.length; s++) {
            int node = grid.sourceNodes[s];
            Source plant = grid.request.sources().get(s);
            boolean idle = Objects.requireNonNullElse(plant.flowKgS(), 1.0) == 0
                    || Objects.requireNonNullElse(plant.sharePercent(), 1.0) == 0;
            if (source[node] == NONE && (!idle || grid.holders[grid.topology.part(node)] == s)) {
                source[node] = s;
                distanceM[node] = 0;
                frontier.add(new Reach(0, node));
            }
        }
        order = new int[grid.topology.reachedCount()];
        int count = 0;
        for (Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int node = next.node;
            if (next.distanceM > distanceM[node]) {
                continue;
            }
            order[count++] = node;
            if (parentPipe[node] != NONE) {
                child[parentPipe[node]] = node;
            }
            for (int i = 0; i < grid.topology.degree(node); i++) {
                int pipe = grid.topology.pipeAt(node, i);
                int other = grid.topology.other(pipe, node);
                double throughM = next.distanceM + grid.lengthM[pipe];
                if (throughM < distanceM[other]
                        || (throughM == distanceM[other] && parent[other] == node && pipe < parentPipe[other])) {
                    boolean nearer = throughM < distanceM[other];
                    distanceM[other] = throughM;
                    parent[other] = node;
                    parentPipe[other] = pipe;
                    source[other] = source[node];
                    if (nearer) {
                        frontier.add(new Reach(throughM, other));
                    }
                }
            }
        }
    }

    private static int[] filled(int count) {
        int[] values = new int[count];
        Arrays.fill(values, NONE);
        return values;
    }

    /** By node, the buildings' values combined over all that lies downstream of it. */
    double[] gather(Grid grid, IntToDoubleFunction ofTap, double empty, DoubleBinaryOperator combine) {
        double[] values = new double[grid.nodes];
        Arrays.fill(values, empty);
        for (int tap = 0; tap < grid.tapNodes.length; tap++) {
            if (grid.reached(tap)) {
                values[grid.tapNodes[tap]] =
                        combine.applyAsDouble(values[grid.tapNodes[tap]], ofTap.applyAsDouble(tap));
            }
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int node = order[i];
            if (parent[node] != NONE) {
                values[parent[node]] = combine.applyAsDouble(values[parent[node]], values[node]);
            }
        }
        return values;
    }

    double[] sum(Grid grid, IntToDoubleFunction ofTap) {
        return gather(grid, ofTap, 0, Double::sum);
    }

    /** By node, the pipes' values added up on the way from its source. */
    double[] along(IntToDoubleFunction ofPipe) {
        double[] values = new double[parent.length];
        for (int node : order) {
            if (parent[node] != NONE) {
                values[node] = values[parent[node]] + ofPipe.applyAsDouble(parentPipe[node]);
            }
        }
        return values;
    }
}
