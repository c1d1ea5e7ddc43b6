package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.project.Economics;
import teplo.contracts.project.PipeRole;

/**
 * All that a study takes from a finished design. Lists are in the order of the network's.
 *
 * @param network as the design last solved it
 */
public record StudyBasis(
        NetworkStage.Request network,
        Schedule schedule,
        List<Size> sizes,
        List<Plant> sources,
        List<BuildingOperation> buildings,
        @Nullable Capital capital) {
    /** What a design with costs has bought, and the terms on which it was costed. */
    public record Capital(Economics economics, List<Costs.Item> items) {}

    /**
     * What the design's temperature schedule has beyond the site's figures.
     *
     * @param floorC its lowest supply, if it has one
     * @param balanceRatio of an open system's corrected schedule; 0 for any other
     */
    public record Schedule(@Nullable Double floorC, double balanceRatio) {
        /** From a design's {@code schedule}. */
        public static Schedule of(JsonNode reply) {
            JsonNode floorC = reply.path("breakPoint").path("supplyC");
            return new Schedule(
                    floorC.isNumber() ? floorC.doubleValue() : null,
                    reply.path("balanceRatio").asDouble());
        }
    }

    /** A pipe as it was designed. */
    public record Size(
            double outerDiameterMm, double wallMm, double insulationMm, double returnInsulationMm, PipeRole role) {}

    /**
     * A source as it was designed.
     *
     * @param flowKgS in winter, as is {@code returnPressureKpa}
     * @param differentialKpa the higher of the two states'
     * @param fuelEfficiency with its default filled in
     */
    public record Plant(
            double flowKgS,
            double peakFlowKgS,
            double differentialKpa,
            double returnPressureKpa,
            double fuelEfficiency) {}
}
