package teplo.network.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.solver.Topology;

/** A network cut into the {@link Core} of each connected part and the trees that hang from it. Immutable. */
final class Spurs {
    final Topology topology;
    /** By part. */
    final List<Core> cores = new ArrayList<>();

    private final int[] place;
    private final int[] root;
    private final int[] depth;

    Spurs(Connectivity connectivity) {
        topology = connectivity.topology();
        boolean[] inCore = inCore(connectivity);
        place = new int[inCore.length];
        root = new int[inCore.length];
        depth = new int[inCore.length];
        Arrays.fill(place, Topology.NONE);
        Arrays.fill(root, Topology.NONE);
        List<List<Integer>> parts = new ArrayList<>();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            if (topology.parentPipe(node) == Topology.NONE) {
                parts.add(new ArrayList<>());
            }
            if (inCore[node]) {
                List<Integer> nodes = parts.get(topology.part(node));
                place[node] = nodes.size();
                nodes.add(node);
                root[node] = node;
            } else {
                root[node] = root[topology.parentNode(node)];
                depth[node] = depth[topology.parentNode(node)] + 1;
            }
        }
        for (List<Integer> nodes : parts) {
            cores.add(new Core(
                    topology, nodes.stream().mapToInt(Integer::intValue).toArray(), place));
        }
    }

    private static boolean[] inCore(Connectivity connectivity) {
        NetworkModel model = connectivity.model();
        Topology topology = connectivity.topology();
        boolean[] inCore = new boolean[model.nodeCount()];
        IntStream.range(0, model.sourceCount())
                .filter(connectivity::runs)
                .forEach(s -> inCore[model.sourceNode(s)] = true);
        IntStream.concat(
                        IntStream.range(0, model.pipeCount()).filter(topology::isInRing),
                        model.devices().stream().mapToInt(LaidDevice::pipe).filter(topology::isLive))
                .forEach(pipe -> {
                    inCore[model.from(pipe)] = true;
                    inCore[model.to(pipe)] = true;
                });
        for (int i = topology.reachedCount() - 1; i >= 0; i--) {
            int node = topology.nodeInOrder(i);
            if (inCore[node] && topology.parentPipe(node) != Topology.NONE) {
                inCore[topology.parentNode(node)] = true;
            }
        }
        return inCore;
    }

    /** A node's number in its core; {@link Topology#NONE} if it is in a tree or cut off. */
    int place(int node) {
        return place[node];
    }

    /** The node of a core from which it hangs, or itself; {@link Topology#NONE} if it is cut off. */
    int root(int node) {
        return root[node];
    }

    /** How many pipes lie between it and its root. */
    int depth(int node) {
        return depth[node];
    }
}
