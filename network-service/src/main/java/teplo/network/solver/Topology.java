package teplo.network.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is joined to what in one line of a network, with a breadth-first spanning forest grown from the nodes of fixed
 * pressure. Nodes and pipes are numbered from zero. It never changes, so it serves any number of solves and threads.
 */
public final class Topology {
    /** In place of a parent at a root, and of a parent or a part at a node that is cut off. */
    public static final int NONE = -1;

    private final int[] from;
    private final int[] to;
    private final boolean[] closed;
    private final int[] fixedNodes;
    private final int[] firstLink;
    private final int[] links;
    private final int[] order;
    private final int[] parentPipe;
    private final int[] parentNode;
    private final int[] part;
    private final int reachedCount;
    private final Rings rings;

    private Topology(int nodeCount, int[] from, int[] to, boolean[] closed, int[] fixedNodes) {
        this.from = from;
        this.to = to;
        this.closed = closed;
        this.fixedNodes = fixedNodes;
        firstLink = new int[nodeCount + 1];
        links = linkOpenPipes();
        order = new int[nodeCount];
        parentPipe = none(nodeCount);
        parentNode = none(nodeCount);
        part = none(nodeCount);
        reachedCount = growForest();
        rings = new Rings(this);
    }

    /**
     * Prepares a line for solving.
     *
     * @param fixedNodes the nodes whose pressure is given; a connected part that has none is cut off
     * @throws IllegalArgumentException if a pipe does not join two nodes, or two fixed nodes lie in one part
     */
    public static Topology of(int nodeCount, int[] from, int[] to, boolean[] closed, int[] fixedNodes) {
        if (from.length != to.length || from.length != closed.length) {
            throw new IllegalArgumentException("from, to and closed must each have one entry a pipe");
        }
        return new Topology(nodeCount, from.clone(), to.clone(), closed.clone(), fixedNodes.clone());
    }

    public int nodeCount() {
        return order.length;
    }

    public int pipeCount() {
        return from.length;
    }

    public int from(int pipe) {
        return from[pipe];
    }

    public int to(int pipe) {
        return to[pipe];
    }

    /** The end of the pipe that is not this node. */
    public int other(int pipe, int node) {
        return from[pipe] + to[pipe] - node;
    }

    public boolean isClosed(int pipe) {
        return closed[pipe];
    }

    /** How many open pipes meet at the node. */
    public int degree(int node) {
        return firstLink[node + 1] - firstLink[node];
    }

    /** One of the open pipes at the node, counted from zero up to its {@link #degree}. */
    public int pipeAt(int node, int index) {
        return links[firstLink[node] + index];
    }

    public int partCount() {
        return fixedNodes.length;
    }

    public int fixedNode(int partIndex) {
        return fixedNodes[partIndex];
    }

    /** The place, among the fixed nodes, of the one that this node is joined to. */
    public int part(int node) {
        return part[node];
    }

    public boolean isCutOff(int node) {
        return part[node] == NONE;
    }

    public int[] cutOffNodes() {
        return IntStream.range(0, nodeCount()).filter(this::isCutOff).toArray();
    }

    /** How many nodes are not cut off. */
    public int reachedCount() {
        return reachedCount;
    }

    /** The reached nodes, part by part, each after its parent. */
    public int nodeInOrder(int position) {
        return order[position];
    }

    public int parentPipe(int node) {
        return parentPipe[node];
    }

    public int parentNode(int node) {
        return parentNode[node];
    }

    /** Whether the pipe is open and not cut off, so that water can move in it. */
    public boolean isLive(int pipe) {
        return !closed[pipe] && !isCutOff(from[pipe]);
    }

    /** Whether the pipe belongs to the spanning forest. */
    public boolean isTreePipe(int pipe) {
        return parentPipe[from[pipe]] == pipe || parentPipe[to[pipe]] == pipe;
    }

    public boolean isInRing(int pipe) {
        return rings.contains(pipe);
    }

    /** Whether the pipe is the only way between its ends, so that its flow follows from the loads alone. */
    public boolean isBridge(int pipe) {
        return isLive(pipe) && !isInRing(pipe);
    }

    /** The number of independent rings, which is that of the live pipes outside the spanning forest. */
    public int ringCount() {
        return rings.chordCount();
    }

    /** The flows, positive from {@code from} to {@code to}, if only the spanning forest carried water. */
    public double[] treeFlowsKgS(double[] inflowKgS) {
        return gatherAtRoots(inflowKgS.clone());
    }

    /** As {@link #treeFlowsKgS}, but adds each node's surplus to its parent's in the array given. */
    double[] gatherAtRoots(double[] surplusKgS) {
        double[] flows = new double[pipeCount()];
        for (int position = reachedCount - 1; position >= 0; position--) {
            int node = order[position];
            int pipe = parentPipe[node];
            if (pipe != NONE) {
                double surplus = surplusKgS[node];
                surplusKgS[parentNode[node]] += surplus;
                flows[pipe] = direction(pipe, node) * surplus + 0.0; // adding zero clears a negative zero
            }
        }
        return flows;
    }

    /** One if the pipe is drawn from this node, minus one if towards it. */
    int direction(int pipe, int node) {
        return from[pipe] == node ? 1 : -1;
    }

    Rings rings() {
        return rings;
    }

    private int[] linkOpenPipes() {
        int nodeCount = firstLink.length - 1;
        for (int pipe = 0; pipe < from.length; pipe++) {
            int a = from[pipe];
            int b = to[pipe];
            if (a == b || a < 0 || b < 0 || a >= nodeCount || b >= nodeCount) {
                throw new IllegalArgumentException("Pipe " + pipe + " runs from node " + a + " to node " + b
                        + "; it must join two different nodes of the " + nodeCount);
            }
            if (!closed[pipe]) {
                firstLink[a]++;
                firstLink[b]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstLink[node + 1] += firstLink[node];
        }
        int[] pipes = new int[firstLink[nodeCount]];
        for (int pipe = from.length - 1; pipe >= 0; pipe--) {
            if (!closed[pipe]) {
                pipes[--firstLink[from[pipe]]] = pipe;
                pipes[--firstLink[to[pipe]]] = pipe;
            }
        }
        return pipes;
    }

    private int growForest() {
        int count = 0;
        for (int index = 0; index < fixedNodes.length; index++) {
            int root = fixedNodes[index];
            if (root < 0 || root >= nodeCount()) {
                throw new IllegalArgumentException("Fixed node " + root + " is not one of the " + nodeCount());
            }
            if (part[root] != NONE) {
                throw new IllegalArgumentException("Nodes " + fixedNodes[part[root]] + " and " + root
                        + " are joined, so only one of them can have a fixed pressure");
            }
            part[root] = index;
            order[count] = root;
            count = growTree(count, index);
        }
        return count;
    }

    private int growTree(int rootPosition, int partIndex) {
        int count = rootPosition + 1;
        for (int position = rootPosition; position < count; position++) {
            int node = order[position];
            for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
                int pipe = links[link];
                int next = other(pipe, node);
                if (part[next] == NONE) {
                    part[next] = partIndex;
                    parentPipe[next] = pipe;
                    parentNode[next] = node;
                    order[count++] = next;
                }
            }
        }
        return count;
    }

    static int[] none(int length) {
        int[] values = new int[length];
        Arrays.fill(values, NONE);
        return values;
    }
}
