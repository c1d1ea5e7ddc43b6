package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;

/** What shapes a pipe's pressure loss, and its limits. */
public record PipeLosses(
        @Doc("Role") @Nullable PipeRole role,

        @Doc(value = "Greatest specific loss", help = "80 Pa/m in a main, else 300") @Range(above = 0) @Nullable
        Double maxSpecificLossPaM,

        @Doc(value = "Greatest velocity", help = "3.5 m/s, if left out") @Range(above = 0) @Nullable
        Double maxVelocityMS,

        @Doc(value = "Roughness", help = "0.5 mm, if left out") @Range(min = 0, max = 5) @Nullable
        Double roughnessMm,

        @Doc(value = "Friction law", help = "Colebrook-White, if left out") @Nullable
        FrictionLaw frictionModel,

        @Doc("Fittings") @Items(max = 100) @Nullable List<Fitting> fittings,

        @Doc("Further loss coefficient") @Range(min = 0, max = 1e6) @Nullable
        Double extraLossCoefficient,

        @Doc("Further equivalent length") @Range(min = 0, max = 1e6) @Nullable
        Double extraEquivalentLengthM,

        @Doc("Local losses as a share of the length") @Range(min = 0, max = 100) @Nullable
        Double localLossFraction,

        @Doc(value = "Least size to choose", help = "DN25 for a service pipe or at least cost, else DN40")
        @Range(min = 1, max = 2000)
        @Nullable
        Integer leastNominalDiameterMm) {
    /** The law of turbulent friction. */
    public enum FrictionLaw {
        COLEBROOK_WHITE,
        ALTSHUL,
        SHIFRINSON
    }

    /** Equal fittings. */
    public record Fitting(
            @Doc("Type") @Key("pipe-fittings") String type,

            @Doc("Count") @Default("1") @Range(min = 0, max = 10_000)
            int count) {}
}
