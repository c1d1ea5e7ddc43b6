package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Building;
import teplo.contracts.project.Climate;
import teplo.contracts.project.Regime;

/** Loads, hot water and meters for a batch of buildings. */
public final class DemandStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("demand", Stage.DEMAND_SERVICE, Request.class, Answer.class);

    private DemandStage() {}

    /**
     * A batch.
     *
     * @param firstIndex the place of its first building in the project's list
     * @param explain ids of the buildings whose steps are wanted
     */
    public record Request(
            Climate climate,
            Regime regime,
            @Nullable JsonNode catalogues,
            int firstIndex,
            List<Building> buildings,
            List<String> explain)
            implements Stage.WithCatalogues {}

    /** One demand for each building, in order. */
    public record Answer(List<Demand> demands, Findings findings) {}
}
