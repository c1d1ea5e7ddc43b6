package teplo.network.pressure;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import teplo.contracts.design.Hydraulics;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;

/** The way from a source to the building that has least differential to spare. */
public final class WorstRoute {
    private WorstRoute() {}

    /**
     * Finds the building by the hardest of the states for it, and its way against the largest flow at each node.
     *
     * @param traced the state whose flows are followed; there is no route if no building wants water in it
     */
    public static Optional<Hydraulics.Route> of(PressureLevels levels, List<NetworkState> states, NetworkState traced) {
        return IntStream.range(0, levels.model().tapCount())
                .filter(tap -> traced.hydraulics().wanted().flowKgS().get(tap) > 0)
                .boxed()
                .min(Comparator.comparingDouble(tap -> spareKpa(levels, states, tap)))
                .map(tap -> upstream(traced, tap));
    }

    private static double spareKpa(PressureLevels levels, List<NetworkState> states, int tap) {
        return levels.leastDifferentialKpa(states, tap)
                - levels.model().consumer(tap).requiredDifferentialKpa();
    }

    /** Whether the order of loading, or their limits, leave the sources at a node nothing to feed. */
    private static boolean standsBy(NetworkState state, int node) {
        NetworkModel model = state.connectivity().model();
        return state.hydraulics().running() != null
                && IntStream.range(0, model.sourceCount())
                        .noneMatch(s -> model.sourceNode(s) == node
                                && state.hydraulics().fedKgS().get(s) > 0);
    }

    private static Hydraulics.Route upstream(NetworkState state, int tap) {
        NetworkModel model = state.connectivity().model();
        Topology topology = state.connectivity().topology();
        FeedTree tree = state.connectivity().feedTree();
        Values flowsKgS = state.hydraulics().supply().flowsKgS();
        int node = model.tapNode(tap);
        Deque<String> nodes = new ArrayDeque<>(List.of(model.nodeId(node)));
        Deque<String> pipes = new ArrayDeque<>();
        while (tree.parent(node) != FeedTree.NONE || (standsBy(state, node) && pipes.size() < model.nodeCount())) {
            int best = tree.parentPipe(node);
            double mostKgS = 0;
            for (int i = 0; i < topology.degree(node); i++) {
                int pipe = topology.pipeAt(node, i);
                double enteringKgS = model.to(pipe) == node ? flowsKgS.get(pipe) : -flowsKgS.get(pipe);
                if (enteringKgS > mostKgS && pipes.size() < model.nodeCount()) {
                    mostKgS = enteringKgS;
                    best = pipe;
                }
            }
            if (best == FeedTree.NONE) {
                break;
            }
            node = topology.other(best, node);
            pipes.addFirst(model.pipeId(best));
            nodes.addFirst(model.nodeId(node));
        }
        return new Hydraulics.Route(
                model.source(tree.source(node)).id(), model.tapId(tap), List.copyOf(nodes), List.copyOf(pipes));
    }
}
