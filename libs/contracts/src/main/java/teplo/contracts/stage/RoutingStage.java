package teplo.contracts.stage;

import java.util.List;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Place;

/** Lays a tree of pipes along streets, for a project that has none. */
public final class RoutingStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("routing", Stage.NETWORK_SERVICE, Request.class, Answer.class);

    private RoutingStage() {}

    /** A building or a source, with a point or a footprint. */
    public record Stop(String id, Place place) {}

    /** The streets, and what is to be joined. */
    public record Request(
            List<Network.Street> streets, double snapToleranceM, List<Stop> sources, List<Stop> buildings) {}

    /** The network, and the node of each source and each building, in order. */
    public record Answer(
            List<Node> nodes,
            List<Pipe> pipes,
            List<String> sourceNodes,
            List<String> buildingNodes,
            Findings findings) {}
}
