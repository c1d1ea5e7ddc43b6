package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Construction;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Network;
import teplo.contracts.project.Source;

/** The whole graph: sizes, flows, pressures, temperatures, pumps and pipework. */
public final class NetworkStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("network", Stage.NETWORK_SERVICE, Request.class, Answer.class);

    private NetworkStage() {}

    /**
     * A graph whose ids are unique and whose references hold, with a tap for each building of the project, in order.
     *
     * @param spentKpa the most differential that least-cost sizing may spend, where that is less than the sources offer
     */
    public record Request(
            Site site,
            @Nullable JsonNode catalogues,
            Network network,
            List<Source> sources,
            List<Tap> taps,
            @Nullable Costing costing,
            @Nullable Double spentKpa)
            implements Stage.WithCatalogues {
        public Request(
                Site site,
                @Nullable JsonNode catalogues,
                Network network,
                List<Source> sources,
                List<Tap> taps,
                @Nullable Costing costing) {
            this(site, catalogues, network, sources, taps, costing, null);
        }

        public Request with(Network other) {
            return new Request(site, catalogues, other, sources, taps, costing, spentKpa);
        }
    }

    /**
     * How least-cost sizing has ended.
     *
     * @param found false if no sizes feed every building, so that the limits alone have chosen them
     * @param lowerBound on the {@code networkCost}, whatever {@code spentKpa} is; only for one plain tree
     */
    public record Optimum(boolean found, @Nullable Double lowerBound) {}

    /** A building at its node. */
    public record Tap(String id, String node, Consumer consumer) {}

    /**
     * Lists in the order of the request.
     *
     * @param meanLossKw the pipes' loss at the year's mean temperatures, as far as the winter's flows keep them hot
     * @param takeoff only for a request with a costing
     */
    public record Answer(
            List<NodeDesign> nodes,
            List<PipeDesign> pipes,
            List<DeviceDesign> devices,
            Construction construction,
            List<SourceDesign> sources,
            List<PlantStage.Duty> duties,
            List<Inlet> inlets,
            Hydraulics hydraulics,
            double meanLossKw,
            @Nullable Optimum optimum,
            CostStage.@Nullable Takeoff takeoff,
            Findings findings) {}
}
