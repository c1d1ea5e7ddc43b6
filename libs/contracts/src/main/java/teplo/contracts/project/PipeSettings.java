package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** The fields that a pipe may take from the network's defaults. */
public record PipeSettings(
        @Inline PipeName size,
        @Inline PipeLosses losses,
        @Inline PipeCover cover,

        @Doc("Insulation thickness") @Range(min = 0, max = 1000) @Nullable
        Double insulationMm,

        @Doc(value = "Insulation of the return", help = "The supply's, if left out")
        @Range(min = 0, max = 1000)
        @Nullable
        Double returnInsulationMm,

        @Doc(value = "Known loss of the pair", help = "At the season's mean temperatures; in place of insulation")
        @Range(min = 0, max = 100_000)
        @Nullable
        Double heatLossWM,

        @Doc("Kind of compensator") @Nullable CompensatorKind compensator,
        @Inline PipeFailures failures,

        @Doc(value = "Factor on its price", help = "1; 0 for a pipe that is already laid")
        @Range(min = 0, max = 1000)
        @Nullable
        Double priceFactor) {
    public PipeSettings pricedAt(@Nullable Double factor) {
        return new PipeSettings(
                size, losses, cover, insulationMm, returnInsulationMm, heatLossWM, compensator, failures, factor);
    }

    PipeSettings in(PipeName.Series series) {
        return new PipeSettings(
                new PipeName(size.nominalDiameterMm(), series, size.outerDiameterMm(), size.wallMm()),
                losses,
                cover,
                insulationMm,
                returnInsulationMm,
                heatLossWM,
                compensator,
                failures,
                priceFactor);
    }
}
