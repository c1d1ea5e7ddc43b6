package teplo.contracts.stage;

import java.util.List;
import teplo.contracts.project.BuildingOperation;

/**
 * All that a study takes from a finished design. Lists are in the order of the network's.
 *
 * @param network as the design last solved it
 */
public record StudyBasis(
        NetworkStage.Request network, List<Size> sizes, List<Plant> sources, List<BuildingOperation> buildings) {

    /** A pipe as it was designed. */
    public record Size(double outerDiameterMm, double wallMm, double insulationMm, double returnInsulationMm) {}

    /**
     * A source as it was designed.
     *
     * @param flowKgS in winter, as is {@code returnPressureKpa}
     * @param differentialKpa the higher of the two states'
     * @param fuelEfficiency with its default filled in
     */
    public record Plant(double flowKgS, double differentialKpa, double returnPressureKpa, double fuelEfficiency) {}
}
