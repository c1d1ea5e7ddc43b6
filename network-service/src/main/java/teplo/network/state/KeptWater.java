package teplo.network.state;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.network.circuit.Branch;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * The water that open taps take out of the return, and the make-up that enters it before each source's pumps, as branches to
 * and from the return at the holder. As branches they give way where shut devices leave them no water.
 */
final class KeptWater {
    private static final Branch NONE = new Branch(
            flowKgS -> new Branch.Fall(1e18 * flowKgS, 1e18), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);

    private final NetworkModel model;
    private final Topology topology;
    private final Outlets outlets;
    private final int[] taps;
    private final int[] sources;

    /** By branch. */
    record Flows(Values kgS) {
        Stream<Branch> branches() {
            return kgS.stream().mapToObj(flowKgS -> flowKgS > 0 ? Branch.forced(flowKgS) : NONE);
        }

        boolean isNear(Flows other, double toleranceKgS) {
            return IntStream.range(0, kgS.size())
                    .allMatch(i -> Math.abs(kgS.get(i) - other.kgS.get(i)) <= toleranceKgS);
        }
    }

    KeptWater(Connectivity connectivity, Outlets outlets, BuildingFlows wanted) {
        this.outlets = outlets;
        model = connectivity.model();
        topology = connectivity.topology();
        taps = IntStream.range(0, model.tapCount())
                .filter(tap -> wanted.keptKgS().get(tap) > 0)
                .toArray();
        sources = IntStream.range(0, taps.length == 0 ? 0 : model.sourceCount())
                .filter(s -> connectivity.runs(s) && !connectivity.holdsPressure(s))
                .toArray();
    }

    /** The nodes, in the return, at which its branches start or end. */
    IntStream ends(boolean first) {
        return IntStream.concat(
                Arrays.stream(taps).map(model::tapNode).map(node -> first ? node : holder(node)),
                Arrays.stream(sources).map(model::sourceNode).map(node -> first ? holder(node) : node));
    }

    private int holder(int node) {
        return topology.fixedNode(topology.part(node));
    }

    Flows of(BuildingFlows draws, double[] fedKgS) {
        SourceShares.Feeds feeds = outlets.feeds(draws, fedKgS);
        return new Flows(Values.copyOf(DoubleStream.concat(
                        Arrays.stream(taps).mapToDouble(draws.keptKgS()::get),
                        Arrays.stream(sources)
                                .mapToDouble(s -> feeds.fedKgS().get(s)
                                        - feeds.takenBackKgS().get(s)))
                .toArray()));
    }
}
