package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Laying;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.Source;

/** What a finished design costs, and the money on each line of its bill. */
public final class CostStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("costs", Stage.NETWORK_SERVICE, Request.class, Answer.class);

    private CostStage() {}

    /**
     * A design, without its single pipes.
     *
     * @param takeoff absent with no network
     * @param loadsKw of each building that has a substation: heating, ventilation and mean hot water
     * @param rows of the bill, with the quantities that it shows
     */
    public record Request(
            Site site,
            @Nullable JsonNode catalogues,
            Costing costing,
            @Nullable Takeoff takeoff,
            List<Plant> plants,
            List<Double> loadsKw,
            List<Row> rows)
            implements Stage.WithCatalogues {}

    /** What the network stage has laid, summed up for the costs. */
    public record Takeoff(NetworkRules rules, List<Run> runs, List<Pumps> pumps, List<String> boosters) {}

    /** The pipes of one kind together. */
    public record Run(Trench trench, double lengthM, double capital, double lossMwh) {}

    /**
     * What pipes with the same prices and the same lines of the bill share.
     *
     * @param size the DN, or else the bore in mm
     * @param free whether its price factor is 0
     */
    public record Trench(
            Article supply, Article back, double size, PipeName.@Nullable Series series, Laying laying, boolean free) {}

    /** The line of the bill that holds a source's network pumps. */
    public record Pumps(String source, Article article) {}

    /** A source as it is given and as it is designed, with the line of the bill that holds its boilers, if it has any. */
    public record Plant(
            Source source, SourceDesign design, @Nullable Article boilers) {}

    /** The part of the system that a line of the bill belongs to; of several, the one that has most of it. */
    public enum Part {
        NETWORK,
        PLANT,
        SUBSTATIONS
    }

    /** A line of the bill. */
    public record Row(Article article, double quantity, Part part) {}

    /** The capital of a line of the bill, or else the item whose price covers it. */
    public record Charge(@Nullable Double amount, @Nullable String includedIn) {}

    /** One charge for each row, in order. */
    public record Answer(Costs costs, List<Charge> charges, Findings findings) {}
}
