package teplo.network.state;

import java.util.function.IntConsumer;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * The nodes of one line, each after those that feed it. Where warm and cool legs drive water round a ring there is no
 * such order, and a node that still waits for water is taken out of turn.
 */
public final class FlowOrder {
    private final Topology topology;
    private final Values flowsKgS;
    private final int[] nodes;
    private final boolean circulates;

    public FlowOrder(Topology topology, Values flowsKgS) {
        this.topology = topology;
        this.flowsKgS = flowsKgS;
        nodes = new int[topology.nodeCount()];
        circulates = sort();
    }

    private boolean sort() {
        int[] waiting = new int[nodes.length];
        for (int p = 0; p < topology.pipeCount(); p++) {
            if (flowsKgS.get(p) != 0) {
                waiting[flowsKgS.get(p) > 0 ? topology.to(p) : topology.from(p)]++;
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
                if (leavingKgS(pipe, node) > 0 && --waiting[topology.other(pipe, node)] == 0) {
                    nodes[queued++] = topology.other(pipe, node);
                }
            }
        }
        return outOfTurn;
    }

    int node(int position) {
        return nodes[position];
    }

    boolean circulates() {
        return circulates;
    }

    /** Below zero if the pipe brings water to the node. */
    double leavingKgS(int pipe, int node) {
        return topology.from(pipe) == node ? flowsKgS.get(pipe) : -flowsKgS.get(pipe);
    }

    /** Visits the pipes in which water moves, downstream. */
    public void forEachPipe(IntConsumer action) {
        for (int node : nodes) {
            for (int i = 0; i < topology.degree(node); i++) {
                if (leavingKgS(topology.pipeAt(node, i), node) > 0) {
                    action.accept(topology.pipeAt(node, i));
                }
            }
        }
    }
}
