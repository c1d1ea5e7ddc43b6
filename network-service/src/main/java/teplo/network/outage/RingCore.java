package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import teplo.network.circuit.NodalMatrix;
import teplo.network.model.NetworkModel;
import teplo.network.solver.Topology;

/**
 * A network taken apart into its core, which is the rings and the ways between running sources, and the trees that hang
 * from it. The core has joints and edges. Nodes are put in places, each joint before its tree and each node before those
 * beyond it, and buildings in slots by their places; so whatever lies beyond a node is one range. Immutable.
 */
final class RingCore {
    final NetworkModel model;
    final int jointCount;
    final int placeCount;

    /** By edge. */
    final int[] edgePipe;

    final int[] edgeFrom;
    final int[] edgeTo;

    /** By joint, and one more for the end. */
    final int[] jointPlace;

    /** By place in a tree: the place that feeds it, and through which pipe. */
    final int[] parent;

    final int[] feedPipe;

    /** By place, and one more for the end. */
    final int[] firstSlot;

    final int[] slotTap;
    final int[] slotPlace;

    /** {@link Topology#NONE} for a source that does not run. */
    final int[] sourceJoint;

    /** Its edges are the core's, and then one from each joint to the ground. */
    final NodalMatrix matrix;

    private final Topology topology;
    private final int[] sourcesBeyond;
    private final int[] nodeJoint;
    private final int[] nodePlace;
    private final int[] placeEnd;
    private final int[] pipeEdge;
    private final int[][] jointEdges;

    /**
     * What an outage leaves joined to a source.
     *
     * <p>{@code parts} has each joint's part, or {@link Topology#NONE}; the slots from {@code firstLost} up to
     * {@code endLost} lie beyond a lost pipe of a tree.
     */
    static final class Reach {
        final int[] parts;
        int partCount;
        int firstLost;
        int endLost;

        private Reach(int jointCount) {
            parts = new int[jointCount];
            Arrays.fill(parts, NONE);
        }
    }

    /** Each of the topology's fixed nodes must have a running source. */
    RingCore(NetworkModel model, Topology topology, int[] runningSources) {
        this.model = model;
        this.topology = topology;
        sourcesBeyond = new int[model.nodeCount()];
        boolean[] inCore = core(runningSources);
        int[] joints = IntStream.range(0, topology.reachedCount())
                .map(topology::nodeInOrder)
                .filter(node -> inCore[node])
                .toArray();
        jointCount = joints.length;
        nodeJoint = inverse(joints, model.nodeCount());
        edgePipe = IntStream.range(0, model.pipeCount())
                .filter(p -> topology.isLive(p) && inCore[model.from(p)] && inCore[model.to(p)])
                .toArray();
        pipeEdge = inverse(edgePipe, model.pipeCount());
        edgeFrom = Arrays.stream(edgePipe).map(p -> nodeJoint[model.from(p)]).toArray();
        edgeTo = Arrays.stream(edgePipe).map(p -> nodeJoint[model.to(p)]).toArray();
        jointEdges = Arrays.stream(joints).mapToObj(this::edgesAt).toArray(int[][]::new);
        sourceJoint = new int[model.sourceCount()];
        Arrays.fill(sourceJoint, NONE);
        Arrays.stream(runningSources).forEach(s -> sourceJoint[s] = nodeJoint[model.sourceNode(s)]);

        placeCount = topology.reachedCount();
        jointPlace = new int[jointCount + 1];
        parent = new int[placeCount];
        feedPipe = new int[placeCount];
        placeEnd = new int[placeCount];
        nodePlace = new int[model.nodeCount()];
        place(joints);

        slotTap = IntStream.range(0, model.tapCount())
                .filter(tap -> !topology.isCutOff(model.tapNode(tap)))
                .boxed()
                .sorted(Comparator.comparingInt(tap -> nodePlace[model.tapNode(tap)]))
                .mapToInt(Integer::intValue)
                .toArray();
        slotPlace =
                Arrays.stream(slotTap).map(tap -> nodePlace[model.tapNode(tap)]).toArray();
        firstSlot = new int[placeCount + 1];
        Arrays.stream(slotPlace).forEach(place -> firstSlot[place + 1]++);
        Arrays.parallelPrefix(firstSlot, Integer::sum);
        matrix = new NodalMatrix(
                jointCount,
                IntStream.concat(Arrays.stream(edgeFrom), IntStream.range(0, jointCount))
                        .toArray(),
                IntStream.concat(
                                Arrays.stream(edgeTo),
                                IntStream.range(0, jointCount).map(joint -> jointCount))
                        .toArray());
    }

    /** By node, whether a ring or a running source lies at it or beyond it. It also counts those sources. */
    private boolean[] core(int[] runningSources) {
        boolean[] inCore = new boolean[model.nodeCount()];
        for (int s : runningSources) {
            inCore[model.sourceNode(s)] = true;
            sourcesBeyond[model.sourceNode(s)]++;
        }
        for (int p = 0; p < model.pipeCount(); p++) {
            if (topology.isLive(p) && !topology.isTreePipe(p)) {
                inCore[model.from(p)] = true;
                inCore[model.to(p)] = true;
            }
        }
        for (int i = topology.reachedCount() - 1; i >= 0; i--) {
            int node = topology.nodeInOrder(i);
            if (inCore[node] && topology.parentPipe(node) != NONE) {
                inCore[topology.parentNode(node)] = true;
                sourcesBeyond[topology.parentNode(node)] += sourcesBeyond[node];
            }
        }
        return inCore;
    }

    private int[] edgesAt(int node) {
        return IntStream.range(0, topology.degree(node))
                .map(i -> pipeEdge[topology.pipeAt(node, i)])
                .filter(edge -> edge != NONE)
                .toArray();
    }

    private void place(int[] joints) {
        int[] sizes = new int[model.nodeCount()];
        for (int i = placeCount - 1; i >= 0; i--) {
            int node = topology.nodeInOrder(i);
            sizes[node]++;
            if (nodeJoint[node] == NONE) {
                sizes[topology.parentNode(node)] += sizes[node];
            }
        }
        for (int joint = 0; joint < jointCount; joint++) {
            jointPlace[joint + 1] = jointPlace[joint] + sizes[joints[joint]];
        }
        for (int i = 0; i < placeCount; i++) {
            int node = topology.nodeInOrder(i);
            int feeder = nodeJoint[node] == NONE ? nodePlace[topology.parentNode(node)] : NONE;
            int place = feeder == NONE ? jointPlace[nodeJoint[node]] : placeEnd[feeder];
            nodePlace[node] = place;
            parent[place] = feeder;
            feedPipe[place] = feeder == NONE ? NONE : topology.parentPipe(node);
            placeEnd[place] = place + 1;
            if (feeder != NONE) {
                placeEnd[feeder] += sizes[node];
            }
        }
    }

    private static int[] inverse(int[] members, int count) {
        int[] indices = new int[count];
        Arrays.fill(indices, NONE);
        for (int i = 0; i < members.length; i++) {
            indices[members[i]] = i;
        }
        return indices;
    }

    /** {@link Topology#NONE} unless what is out is a pipe of the core. */
    int edge(Outage outage) {
        return outage.isPipe() ? pipeEdge[outage.pipe()] : NONE;
    }

    /** The first of the slots at a joint and in its tree; they end where the next joint's begin. */
    int jointSlot(int joint) {
        return firstSlot[jointPlace[joint]];
    }

    /** Whether the pipe that feeds a place is drawn towards it. */
    boolean isFedForwards(int place) {
        return nodePlace[model.to(feedPipe[place])] == place;
    }

    boolean isLive(int pipe) {
        return topology.isLive(pipe);
    }

    /** Whether all that it does is to leave something with no source. */
    boolean isDeadEnd(Outage outage) {
        if (!outage.isPipe()) {
            int part = topology.part(model.sourceNode(outage.source()));
            return sourcesBeyond[topology.fixedNode(part)] == 1;
        }
        int pipe = outage.pipe();
        int beyond = topology.parentPipe(model.to(pipe)) == pipe ? model.to(pipe) : model.from(pipe);
        return !topology.isLive(pipe) || (topology.isBridge(pipe) && sourcesBeyond[beyond] == 0);
    }

    int[] running(Outage outage) {
        return IntStream.range(0, sourceJoint.length)
                .filter(s -> sourceJoint[s] != NONE && s != outage.source())
                .toArray();
    }

    Reach reach(Outage outage) {
        Reach reach = new Reach(jointCount);
        int lostEdge = edge(outage);
        int[] queue = new int[jointCount];
        for (int s : running(outage)) {
            if (reach.parts[sourceJoint[s]] == NONE) {
                spread(reach, sourceJoint[s], lostEdge, queue);
            }
        }
        int pipe = outage.pipe();
        if (outage.isPipe() && lostEdge == NONE && topology.isLive(pipe)) {
            int place = Math.max(nodePlace[model.from(pipe)], nodePlace[model.to(pipe)]);
            reach.firstLost = firstSlot[place];
            reach.endLost = firstSlot[placeEnd[place]];
        }
        return reach;
    }

    /** Marks a new part. */
    private void spread(Reach reach, int first, int lostEdge, int[] queue) {
        int part = reach.partCount++;
        reach.parts[first] = part;
        queue[0] = first;
        int count = 1;
        for (int i = 0; i < count; i++) {
            int joint = queue[i];
            for (int edge : jointEdges[joint]) {
                int other = edgeFrom[edge] + edgeTo[edge] - joint;
                if (edge != lostEdge && reach.parts[other] == NONE) {
                    reach.parts[other] = part;
                    queue[count++] = other;
                }
            }
        }
    }

    /** By tap: the given figures, which are by slot, or NaN for a building that is cut off. */
    double[] reached(Reach reach, double[] bySlot) {
        double[] byTap = new double[model.tapCount()];
        Arrays.fill(byTap, Double.NaN);
        for (int slot = 0; slot < slotTap.length; slot++) {
            if (slot < reach.firstLost || slot >= reach.endLost) {
                byTap[slotTap[slot]] = bySlot[slot];
            }
        }
        for (int joint = 0; joint < jointCount; joint++) {
            if (reach.parts[joint] == NONE) {
                for (int slot = jointSlot(joint); slot < jointSlot(joint + 1); slot++) {
                    byTap[slotTap[slot]] = Double.NaN;
                }
            }
        }
        return byTap;
    }
}
