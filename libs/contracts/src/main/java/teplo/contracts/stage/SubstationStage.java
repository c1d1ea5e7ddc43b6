package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Site;
import teplo.contracts.project.Building;
import teplo.contracts.project.SubstationChoices;

/** Substations for a batch of buildings: first what they ask of the network, then settled against what it gives. */
public final class SubstationStage {
    /** Before the network is solved. */
    public static final Stage<Request, Needs> NEEDS =
            new Stage<>("substations", Stage.EXCHANGER_SERVICE, Request.class, Needs.class);

    /** After each solve, or at once in a project with no network. */
    public static final Stage<Request, Settled> SETTLE =
            new Stage<>("settle", Stage.EXCHANGER_SERVICE, Request.class, Settled.class);

    /** For a study of a stored design: what its buildings ask of the network, each held to its {@link Item#stored}. */
    public static final Stage<Request, Needs> STORED =
            new Stage<>("stored-substations", Stage.EXCHANGER_SERVICE, Request.class, Needs.class);

    private SubstationStage() {}

    /**
     * A batch.
     *
     * @param firstIndex the place of its first building in the project's list
     * @param solves how often the network has been solved
     * @param shields whether a building gets an exchanger where a valve belongs in its return and its radiators would not
     *     bear that; else the valve stays in the supply
     * @param explain ids of the buildings whose steps are wanted
     */
    public record Request(
            Site site,
            SubstationChoices defaults,
            TapLimits taps,
            @Nullable JsonNode catalogues,
            int firstIndex,
            int solves,
            boolean shields,
            List<Item> items,
            List<String> explain)
            implements Stage.WithCatalogues {}

    /**
     * One building.
     *
     * @param solvedFor the consumer for which the network was solved, and {@code inlet} what it then gave
     * @param stored in place of {@code solvedFor} when a finished design, which keeps no consumers, is worked out again
     */
    public record Item(
            Building building,
            Demand demand,
            @Nullable Consumer solvedFor,
            @Nullable Inlet inlet,
            @Nullable Commitment stored) {
        /** A building of a design in progress. */
        public Item(Building building, Demand demand, @Nullable Consumer solvedFor, @Nullable Inlet inlet) {
            this(building, demand, solvedFor, inlet, null);
        }

        /** Absent until the network has been solved. */
        public @Nullable Commitment commitment() {
            return solvedFor == null
                    ? stored
                    : new Commitment(solvedFor.connection(), solvedFor.requiredDifferentialKpa());
        }
    }

    /** One consumer for each building, in order. */
    public record Needs(List<Consumer> consumers) {}

    /**
     * One building design for each item, in order.
     *
     * @param changes the buildings for which the network must be solved again. A change is never taken back, so the
     *     rounds end
     * @param exposed how many buildings {@link Request#shields} would give an exchanger
     */
    public record Settled(List<BuildingDesign> buildings, List<Change> changes, int exposed, Findings findings) {}

    /** What the building at this place in the project's list now asks of the network. */
    public record Change(int index, Consumer consumer) {}
}
