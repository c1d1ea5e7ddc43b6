package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.project.Economics;
import teplo.contracts.project.PipeRole;

/** Finds the optional buildings of a costed design that do not pay for their connection. */
public final class ChoiceStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("choice", Stage.NETWORK_SERVICE, Request.class, Answer.class);

    private ChoiceStage() {}

    /**
     * A design whose economics have a heat price.
     *
     * @param network as the design last solved it; {@code pipes} and {@code sourcesKgS} are in its order
     */
    public record Request(
            Site site,
            @Nullable JsonNode catalogues,
            Economics economics,
            Costs costs,
            Season.Annual annual,
            List<Customer> buildings,
            NetworkStage.@Nullable Request network,
            List<Laid> pipes,
            List<Double> sourcesKgS)
            implements Stage.WithCatalogues {}

    /**
     * A building, with its winter flow.
     *
     * @param hotWaterKw the mean load
     */
    public record Customer(
            String id,
            boolean optional,
            double indoorC,
            double heatingKw,
            double ventilationKw,
            double hotWaterKw,
            double flowKgS) {
        public double loadKw() {
            return heatingKw + ventilationKw + hotWaterKw;
        }
    }

    /**
     * A pipe as it was designed.
     *
     * @param flowKgS of the supply in winter, positive from its first node
     */
    public record Laid(@Nullable String pipeSeries, PipeRole role, double flowKgS, double capital, double lossMwh) {}

    /** Ids, in the order of the request. At least one building stays. */
    public record Answer(List<String> leftOut) {}
}
