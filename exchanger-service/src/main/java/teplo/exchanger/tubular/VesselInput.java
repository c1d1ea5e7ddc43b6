package teplo.exchanger.tubular;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.exchanger.balance.Fluid;

/** The input of {@code vessel-heater}. */
public record VesselInput(
        @Doc("Batch") Batch batch,
        @Doc("Heating or cooling medium") Carrier medium,

        @Doc(value = "Stirrer", help = "Free convection, if left out") @Nullable
        Stirrer stirrer,

        @Doc("Surface") @Default("coil") Surface surface,
        @Doc("Coil") @Nullable Coil coil,

        @Doc("Size of a catalogue coil") @Range(above = 0) @Nullable
        Double coilSizeM2,

        @Doc(value = "Longest time", help = "Chooses the catalogue coil") @Range(above = 0) @Nullable
        Double maxTimeHours,

        @Doc("Diameter of the vessel") @Range(above = 0) @Nullable
        Double vesselDiameterMm,

        @Doc("Heated, wetted height") @Range(above = 0) @Nullable
        Double heightM,

        @Doc("Wall of the vessel") @Default("6") @Range(above = 0)
        double wallMm,

        @Inline TubeWall wall) {
    /** Steam at 0.5 MPa gauge, the most that a plain jacket bears. */
    private static final double JACKET_STEAM_C = 158.9;

    /** Through what the heat passes. */
    public enum Surface {
        COIL,
        JACKET,
        WELDED_COIL
    }

    /** The shape of a stirrer. */
    public enum Blade {
        TURBINE,
        PROPELLER,
        PADDLE,
        ANCHOR,
        FRAME
    }

    /** The well-mixed contents. */
    public record Batch(
            @Doc("Mass") @Range(above = 0) double massKg,

            @Doc("At the start") @Range(min = -200, max = 1000)
            double startC,

            @Doc("At the end") double endC,
            @Doc("Properties, if not water") Fluid.@Nullable Constants properties) {}

    /** What heats or cools. */
    public record Carrier(
            @Inline Fluid fluid,

            @Doc("Inlet temperature") @Range(min = -200, max = 1000)
            double inletC,

            @Doc(value = "Flow", help = "Steam needs none") @Range(above = 0) @Nullable
            Double flowKgS,

            @Doc("Film coefficient") @Range(above = 0) @Nullable
            Double filmCoefficientWM2K) {}

    /** A stirrer. */
    public record Stirrer(
            @Doc("Type") Blade type,
            @Doc("Diameter") @Range(above = 0) double diameterMm,
            @Doc("Speed") @Range(above = 0) double speedRpm) {
        boolean scrapes() {
            return type == Blade.ANCHOR || type == Blade.FRAME;
        }
    }

    /** A helical coil inside the vessel. */
    public record Coil(
            @Doc("Outer diameter of the tube") @Range(above = 0)
            double outerDiameterMm,

            @Doc("Wall thickness") @Range(above = 0) double wallMm,
            @Doc("Length of the tube") @Range(above = 0) double lengthM,
            @Doc("Diameter of the helix") @Range(above = 0) double coilDiameterMm) {}

    public VesselInput {
        boolean steam = medium.fluid.fluid() == Fluid.Kind.STEAM;
        boolean inner = surface == Surface.COIL;
        new Problems()
                .require(
                        (batch.endC - batch.startC) * (medium.inletC - batch.endC) > 0,
                        "batch.endC",
                        "is {} °C; must lie strictly between the start, {} °C, and the medium, {} °C",
                        batch.endC,
                        batch.startC,
                        medium.inletC)
                .require(
                        !steam || medium.inletC > batch.startC,
                        "medium.inletC",
                        "must be above the batch: steam cannot cool")
                .require(
                        !steam || surface != Surface.JACKET || medium.inletC <= JACKET_STEAM_C,
                        "medium.inletC",
                        "is above the 158.9 °C (0.5 MPa) that a plain jacket bears; take a welded coil")
                .require(steam || medium.flowKgS != null, "medium.flowKgS", "is required for a liquid")
                .require(
                        !inner || stirrer == null || !stirrer.scrapes(),
                        "stirrer.type",
                        "an anchor or a frame leaves no room for an inner coil")
                .require(
                        stirrer == null || vesselDiameterMm == null || stirrer.diameterMm < vesselDiameterMm,
                        "stirrer.diameterMm",
                        "must be under the vessel's diameter")
                .require(
                        !inner || coil != null || coilSizeM2 != null || maxTimeHours != null,
                        "maxTimeHours",
                        "is required, or a coil, or coilSizeM2")
                .require(
                        inner || vesselDiameterMm != null,
                        "vesselDiameterMm",
                        "is required for a jacket or a welded coil")
                .require(inner || heightM != null, "heightM", "is required for a jacket or a welded coil")
                .throwIfAny();
    }
}
