package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Site;
import teplo.contracts.project.Climate;
import teplo.contracts.project.Regime;

/** The climate, the regime and its break point, once the loads are known. */
public final class SiteStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("site", Stage.DEMAND_SERVICE, Request.class, Answer.class);

    private SiteStage() {}

    /** The project's settings and its summed loads. One that is costed is refused unless it has a season. */
    public record Request(
            Climate climate, Regime regime, @Nullable JsonNode catalogues, Loads loads, boolean costed)
            implements Stage.WithCatalogues {}

    /** See {@link Costing}. */
    public record Year(double heatMwh, double lossHours) {}

    /** The site, the reply of {@code temperature-schedule} for it, and its year if the season is known. */
    public record Answer(
            Site site, JsonNode schedule, @Nullable Year year, Findings findings) {}
}
