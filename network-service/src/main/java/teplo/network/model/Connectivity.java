package teplo.network.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import teplo.network.solver.Topology;

/** How a model hangs together with some pipes closed: its connected parts, and the source that holds each. Immutable. */
public final class Connectivity {
    private final NetworkModel model;
    private final Set<Integer> closedPipes;
    private final Set<Integer> stoppedSources;
    private final int[] holders;
    private final Topology topology;
    private final FeedTree feedTree;

    private Connectivity(
            NetworkModel model,
            Set<Integer> closedPipes,
            Set<Integer> stoppedSources,
            Function<boolean[], int[]> choice) {
        this.model = model;
        this.closedPipes = Set.copyOf(closedPipes);
        this.stoppedSources = Set.copyOf(stoppedSources);
        boolean[] closed = new boolean[model.pipeCount()];
        closedPipes.forEach(pipe -> closed[pipe] = true);
        holders = choice.apply(closed);
        topology = Topology.of(
                model.nodeCount(),
                IntStream.range(0, closed.length).map(model::from).toArray(),
                IntStream.range(0, closed.length).map(model::to).toArray(),
                closed,
                Arrays.stream(holders).map(model::sourceNode).toArray());
        feedTree = new FeedTree(model, topology, holders, stoppedSources);
    }

    static Connectivity drawn(NetworkModel model, Set<Integer> closedPipes) {
        return new Connectivity(model, closedPipes, Set.of(), closed -> PressureHolders.of(model, closed));
    }

    static Connectivity switched(NetworkModel model, Set<Integer> closedPipes, Set<Integer> stoppedSources) {
        return new Connectivity(
                model, closedPipes, stoppedSources, closed -> PressureHolders.switched(model, closed, stoppedSources));
    }

    /** Whether just these pipes are closed and these sources stopped. */
    public boolean isSwitched(Set<Integer> closed, Set<Integer> stopped) {
        return closedPipes.equals(closed) && stoppedSources.equals(stopped);
    }

    public boolean runs(int source) {
        return !stoppedSources.contains(source);
    }

    public NetworkModel model() {
        return model;
    }

    public Set<Integer> closedPipes() {
        return closedPipes;
    }

    public Topology topology() {
        return topology;
    }

    public FeedTree feedTree() {
        return feedTree;
    }

    public int partCount() {
        return holders.length;
    }

    /** The source that holds a part's pressure. */
    public int holder(int part) {
        return holders[part];
    }

    /** The differential that the pipes of a part may count on. */
    public double offeredKpa(int part) {
        return Objects.requireNonNullElse(
                model.source(holders[part]).differentialKpa(), model.rules().mostDifferentialKpa());
    }

    public boolean holdsPressure(int source) {
        return runs(source) && holders[partOfSource(source)] == source;
    }

    /** The sums of the buildings' figures over each connected part. */
    public double[] byPart(Values ofTap) {
        double[] sums = new double[partCount()];
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (reaches(tap)) {
                sums[partOfTap(tap)] += ofTap.get(tap);
            }
        }
        return sums;
    }

    /** By node, the figures of the buildings and sources that lie there or further from the holder, combined from zero. */
    public double[] beyond(IntToDoubleFunction ofTap, IntToDoubleFunction ofSource, DoubleBinaryOperator combine) {
        double[] values = new double[model.nodeCount()];
        for (int tap = 0; tap < model.tapCount(); tap++) {
            values[model.tapNode(tap)] = combine.applyAsDouble(values[model.tapNode(tap)], ofTap.applyAsDouble(tap));
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            values[model.sourceNode(s)] = combine.applyAsDouble(values[model.sourceNode(s)], ofSource.applyAsDouble(s));
        }
        for (int i = topology.reachedCount() - 1; i >= 0; i--) {
            int node = topology.nodeInOrder(i);
            if (topology.parentPipe(node) != Topology.NONE) {
                int parent = topology.parentNode(node);
                values[parent] = combine.applyAsDouble(values[parent], values[node]);
            }
        }
        return values;
    }

    /** {@link Topology#NONE} for a stopped source that no running one is joined to. */
    public int partOfSource(int source) {
        return topology.part(model.sourceNode(source));
    }

    /** {@link Topology#NONE} for a building that is cut off. */
    public int partOfTap(int tap) {
        return topology.part(model.tapNode(tap));
    }

    public boolean reaches(int tap) {
        return !topology.isCutOff(model.tapNode(tap));
    }
}
