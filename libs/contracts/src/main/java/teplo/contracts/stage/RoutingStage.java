package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Site;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Place;
import teplo.contracts.project.Point;
import teplo.contracts.project.Source;

/** Lays a tree of pipes along streets, for a project that has none. */
public final class RoutingStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("routing", Stage.NETWORK_SERVICE, Request.class, Answer.class);

    private RoutingStage() {}

    /**
     * A building or a source.
     *
     * @param place the point or the footprint that its pipe leads to
     * @param outline the walls that other pipes go round
     * @param idle whether it gets no pipe
     */
    public record Stop(String id, Place place, @Nullable List<Point> outline, boolean idle) {
        public Stop(String id, Place place) {
            this(id, place, place.footprint(), false);
        }
    }

    /**
     * A network of streets, and what is to be joined.
     *
     * @param plants in the order of {@code sources}, as {@code consumers} are in that of {@code buildings}
     */
    public record Request(
            Site site,
            @Nullable JsonNode catalogues,
            Network network,
            List<Source> plants,
            List<Stop> sources,
            List<Stop> buildings,
            List<Consumer> consumers,
            @Nullable Costing costing)
            implements Stage.WithCatalogues {
        public List<Network.Street> streets() {
            return Objects.requireNonNull(network.streets());
        }

        public double snapToleranceM() {
            return network.snapToleranceM();
        }
    }

    /** The network, the node of each source in order, and by its id that of each building that gets a pipe. */
    public record Answer(
            List<Node> nodes,
            List<Pipe> pipes,
            List<String> sourceNodes,
            Map<String, String> buildingNodes,
            Findings findings) {}
}
