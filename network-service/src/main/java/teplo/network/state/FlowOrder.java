package teplo.network.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * The nodes of one line, each after those that feed it, with the pipes that enter and leave each. Where warm and cool
 * legs drive water round a ring there is no such order, and a node that still waits for water is taken out of turn.
 */
public final class FlowOrder {
    private final byte[] directions;
    private final int[] nodes;
    private final int[] firstEntering;
    private final int[] entering;
    private final int[] firstLeaving;
    private final int[] leaving;
    private final boolean circulates;

    public FlowOrder(Topology topology, Values flowsKgS) {
        directions = directions(flowsKgS);
        nodes = new int[topology.nodeCount()];
        firstEntering = new int[nodes.length + 1];
        firstLeaving = new int[nodes.length + 1];
        entering = new int[directions.length];
        leaving = new int[directions.length];
        circulates = sort(topology);
    }

    private static byte[] directions(Values flowsKgS) {
        byte[] directions = new byte[flowsKgS.size()];
        for (int p = 0; p < directions.length; p++) {
            directions[p] = (byte) Math.signum(flowsKgS.get(p));
        }
        return directions;
    }

    private boolean sort(Topology topology) {
        int[] waiting = new int[nodes.length];
        for (int p = 0; p < directions.length; p++) {
            if (directions[p] != 0) {
                waiting[directions[p] > 0 ? topology.to(p) : topology.from(p)]++;
            }
        }
        int queued = 0;
        for (int node = 0; node < nodes.length; node++) {
            if (waiting[node] == 0) {
                nodes[queued++] = node;
            }
        }
        boolean outOfTurn = false;
        int stalled = 0;
        int entered = 0;
        int left = 0;
        for (int done = 0; done < nodes.length; done++) {
            if (done == queued) {
                while (waiting[stalled] <= 0) {
                    stalled++;
                }
                waiting[stalled] = 0;
                outOfTurn = true;
                nodes[queued++] = stalled;
            }
            int node = nodes[done];
            for (int i = 0; i < topology.degree(node); i++) {
                int pipe = topology.pipeAt(node, i);
                int outward = topology.from(pipe) == node ? directions[pipe] : -directions[pipe];
                if (outward < 0) {
                    entering[entered++] = pipe;
                } else if (outward > 0) {
                    leaving[left++] = pipe;
                    int next = topology.other(pipe, node);
                    if (--waiting[next] == 0) {
                        nodes[queued++] = next;
                    }
                }
            }
            firstEntering[done + 1] = entered;
            firstLeaving[done + 1] = left;
        }
        return outOfTurn;
    }

    /** Whether these flows run the same ways, so that this is their order too. */
    boolean suits(Values flowsKgS) {
        return Arrays.equals(directions, directions(flowsKgS));
    }

    boolean circulates() {
        return circulates;
    }

    int node(int position) {
        return nodes[position];
    }

    /** The pipes that enter the node at a position are counted from here up to the next position's first. */
    int firstEntering(int position) {
        return firstEntering[position];
    }

    int entering(int index) {
        return entering[index];
    }

    int firstLeaving(int position) {
        return firstLeaving[position];
    }

    int leaving(int index) {
        return leaving[index];
    }

    /** The pipes in which water moves, downstream. */
    public IntStream pipes() {
        return Arrays.stream(leaving, 0, firstLeaving[nodes.length]);
    }
}
