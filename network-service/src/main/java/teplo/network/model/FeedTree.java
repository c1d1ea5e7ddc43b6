package teplo.network.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import teplo.network.solver.Topology;

/** The shortest way from every node to a source that feeds. Rings are cut where two such ways meet. Immutable. */
public final class FeedTree {
    public static final int NONE = -1;

    private final NetworkModel model;
    private final int[] order;
    private final int[] parentPipe;
    private final int[] parent;
    private final int[] source;
    private final int[] child;

    private record Reach(double distanceM, int node) {}

    FeedTree(NetworkModel model, Topology topology, int[] holders, Set<Integer> stoppedSources) {
        this.model = model;
        parentPipe = filled(model.nodeCount());
        parent = filled(model.nodeCount());
        source = filled(model.nodeCount());
        child = filled(model.pipeCount());
        double[] distanceM = new double[model.nodeCount()];
        Arrays.fill(distanceM, Double.POSITIVE_INFINITY);
        PriorityQueue<Reach> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM).thenComparingInt(Reach::node));
        for (int s = 0; s < model.sourceCount(); s++) {
            int node = model.sourceNode(s);
            boolean idle = PressureHolders.isSwitchedOff(model.source(s));
            if (source[node] == NONE && !stoppedSources.contains(s) && (!idle || holders[topology.part(node)] == s)) {
                source[node] = s;
                distanceM[node] = 0;
                frontier.add(new Reach(0, node));
            }
        }
        order = new int[topology.reachedCount()];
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
            for (int i = 0; i < topology.degree(node); i++) {
                int pipe = topology.pipeAt(node, i);
                int other = topology.other(pipe, node);
                double throughM = next.distanceM + model.lengthM(pipe);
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

    public int reachedCount() {
        return order.length;
    }

    /** The reached nodes, each after its parent. */
    public int nodeInOrder(int position) {
        return order[position];
    }

    /** None at a source that feeds, and at a node that is cut off. */
    public int parent(int node) {
        return parent[node];
    }

    public int parentPipe(int node) {
        return parentPipe[node];
    }

    /** The nearest source that feeds; none for a node that is cut off. */
    public int source(int node) {
        return source[node];
    }

    /** A pipe's node further from the source; none for a pipe that closes a ring or is not live. */
    public int child(int pipe) {
        return child[pipe];
    }

    /** By node, the buildings' values combined over all that lies downstream of it. */
    public double[] gather(IntToDoubleFunction ofTap, double empty, DoubleBinaryOperator combine) {
        double[] values = new double[model.nodeCount()];
        Arrays.fill(values, empty);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            int node = model.tapNode(tap);
            if (source[node] != NONE) {
                values[node] = combine.applyAsDouble(values[node], ofTap.applyAsDouble(tap));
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

    public double[] sum(IntToDoubleFunction ofTap) {
        return gather(ofTap, 0, Double::sum);
    }

    /** By node, the pipes' values added up on the way from its source. */
    public double[] along(IntToDoubleFunction ofPipe) {
        double[] values = new double[parent.length];
        for (int node : order) {
            if (parent[node] != NONE) {
                values[node] = values[parent[node]] + ofPipe.applyAsDouble(parentPipe[node]);
            }
        }
        return values;
    }
}
