package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;

/** Where a pair of pipes lies, and what it is insulated with. */
public record PipeCover(
        @Doc("Laying") @Nullable Laying laying,

        @Doc(value = "Ambient temperature", help = "Outdoor air, room (20 °C), or soil at pipe depth")
        @Range(min = -70, max = 60)
        @Nullable
        Double ambientC,

        @Doc("Insulating material") @Key("pipe-insulation-materials") @Nullable
        String material,

        @Doc(value = "Conductivity of the insulation", help = "Constant; goes before the material")
        @Range(min = 0.001, max = 100)
        @Nullable
        Double conductivityWMK,

        @Doc(value = "Conductivity of the wall", help = "For plastic pipe; a steel wall is neglected")
        @Range(min = 0.01, max = 1000)
        @Nullable
        Double wallConductivityWMK,

        @Doc(value = "Wind", help = "Overhead; 10 m/s, if left out") @Range(min = 0, max = 100) @Nullable
        Double windMS,

        @Doc(value = "Surface coefficient", help = "Overhead by the wind; indoors 10; in a duct 11")
        @Range(min = 0.1, max = 1e6)
        @Nullable
        Double surfaceCoefficientWM2K,

        @Doc(value = "Depth to the axis", help = "1.5 m, if left out") @Range(above = 0, max = 100) @Nullable
        Double depthM,

        @Doc(value = "Conductivity of the soil", help = "1.6, if left out; 1 dry to 2.5 wet")
        @Range(min = 0.01, max = 100)
        @Nullable
        Double soilConductivityWMK,

        @Doc("Inside width of the duct") @Range(above = 0, max = 100) @Nullable
        Double ductWidthM,

        @Doc("Inside height of the duct") @Range(above = 0, max = 100) @Nullable
        Double ductHeightM,

        @Doc(value = "Distance between the axes", help = "Buried; the outside diameter and 0.15 m, if left out")
        @Range(above = 0, max = 100)
        @Nullable
        Double axisSpacingM,

        @Doc("Resistance of the ground's surface") @Range(min = 0, max = 10) @Nullable
        Double groundSurfaceResistanceM2KW,

        @Doc(value = "Factor for supports and fittings", help = "1.2 under 150 mm unless buried, else 1.15")
        @Range(min = 1, max = 10)
        @Nullable
        Double extraLossFactor) {}
