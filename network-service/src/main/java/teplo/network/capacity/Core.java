package teplo.network.capacity;

import java.util.Arrays;
import java.util.stream.IntStream;
import teplo.network.circuit.NodalMatrix;
import teplo.network.solver.Topology;

/**
 * What is left of a connected part without the trees that hang from it: its rings, and the ways to its sources and
 * devices. It has its own numbers. Node 0 is the holder's; pipe i leads from an earlier node to node i + 1, and the pipes
 * after those close the rings. Pipes in series make a chain, and only the chains' junctions enter the matrix. Immutable.
 */
final class Core {
    private static final int NONE = Topology.NONE;

    /** The model's number of each node, and of each pipe. */
    final int[] nodes;

    final int[] pipes;
    final int[] from;
    final int[] to;
    /** By pipe, 1 if the model draws it the same way, else -1. */
    final double[] drawn;
    /** By pipe, 1 if its chain runs the same way, else -1. */
    final double[] along;

    final int[] chainOfPipe;
    final int[] chainFrom;
    final int[] chainTo;
    /** By chain; one that is in no ring carries only what lies beyond it. */
    final boolean[] inRing;
    /** Without the holder's node, which has this number among the junctions. */
    final int junctionCount;

    final NodalMatrix matrix;

    /**
     * @param nodes each after its parent in the topology's forest, the holder's first
     * @param place by node of the model, its place among those of its core, or {@link Topology#NONE} in a tree
     */
    Core(Topology topology, int[] nodes, int[] place) {
        this.nodes = nodes;
        pipes = IntStream.concat(
                        Arrays.stream(nodes).skip(1).map(topology::parentPipe),
                        Arrays.stream(nodes).flatMap(node -> closingRingsFrom(topology, node)))
                .toArray();
        from = new int[pipes.length];
        to = new int[pipes.length];
        drawn = new double[pipes.length];
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            int end = pipe < treePipeCount() ? nodes[pipe + 1] : topology.to(pipes[pipe]);
            to[pipe] = place[end];
            from[pipe] = place[topology.other(pipes[pipe], end)];
            drawn[pipe] = topology.to(pipes[pipe]) == end ? 1 : -1;
        }

        int[][] pipesAt = pipesAt();
        int[] junction = new int[nodes.length];
        int count = 0;
        for (int node = 1; node < nodes.length; node++) {
            junction[node] = pipesAt[node].length == 2 ? NONE : count++;
        }
        junction[0] = count;
        junctionCount = count;

        along = new double[pipes.length];
        chainOfPipe = new int[pipes.length];
        int chainCount = pipes.length - (nodes.length - 1 - junctionCount);
        chainFrom = new int[chainCount];
        chainTo = new int[chainCount];
        followChains(pipesAt, junction);
        inRing = new boolean[chainCount];
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            inRing[chainOfPipe[pipe]] = topology.isInRing(pipes[pipe]);
        }
        matrix = new NodalMatrix(junctionCount, chainFrom, chainTo);
    }

    private static IntStream closingRingsFrom(Topology topology, int node) {
        return IntStream.range(0, topology.degree(node))
                .map(index -> topology.pipeAt(node, index))
                .filter(pipe -> !topology.isTreePipe(pipe) && topology.from(pipe) == node);
    }

    int treePipeCount() {
        return nodes.length - 1;
    }

    int ringCount() {
        return pipes.length - treePipeCount();
    }

    private int[][] pipesAt() {
        int[] degree = new int[nodes.length];
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            degree[from[pipe]]++;
            degree[to[pipe]]++;
        }
        int[][] pipesAt = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            pipesAt[from[pipe]][--degree[from[pipe]]] = pipe;
            pipesAt[to[pipe]][--degree[to[pipe]]] = pipe;
        }
        return pipesAt;
    }

    private void followChains(int[][] pipesAt, int[] junction) {
        int chain = 0;
        for (int start = 0; start < nodes.length; start++) {
            for (int first : pipesAt[start]) {
                if (junction[start] != NONE && along[first] == 0) {
                    int pipe = first;
                    int node = join(chain, pipe, start);
                    while (junction[node] == NONE) {
                        pipe = pipesAt[node][0] + pipesAt[node][1] - pipe;
                        node = join(chain, pipe, node);
                    }
                    chainFrom[chain] = junction[start];
                    chainTo[chain++] = junction[node];
                }
            }
        }
    }

    /** Adds a pipe to a chain that has come as far as this node, and gives the next node. */
    private int join(int chain, int pipe, int node) {
        chainOfPipe[pipe] = chain;
        along[pipe] = from[pipe] == node ? 1 : -1;
        return from[pipe] + to[pipe] - node;
    }
}
