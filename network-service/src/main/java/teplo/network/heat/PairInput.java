package teplo.network.heat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.contracts.project.PipeName;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;

/** The fields that {@code pipe-heat-loss} and {@code pipe-insulation} share. */
public record PairInput(
        @Inline PipeName pipe,
        @Doc("Supply") @Range(min = 1, max = 200) double supplyC,
        @Doc("Return") @Range(min = 1, max = 200) double returnC,
        @Doc("Length") @Range(above = 0) @Nullable Double lengthM,
        @Inline PipeCover cover) {
    public PairInput {
        Laying laying = cover.laying();
        new Problems()
                .require(laying != null, "laying", "is required")
                .require(cover.ambientC() != null || laying == Laying.INDOOR, "ambientC", "is required")
                .require(laying != Laying.DUCT || cover.ductWidthM() != null, "ductWidthM", "is required for a duct")
                .require(laying != Laying.DUCT || cover.ductHeightM() != null, "ductHeightM", "is required for a duct")
                .throwIfAny();
        double ambientC = Objects.requireNonNullElse(cover.ambientC(), 20.0);
        if (supplyC <= ambientC) {
            throw Refusal.of("supplyC", "is {} °C; must be above the ambient {} °C", supplyC, ambientC);
        }
        if (returnC <= ambientC || returnC > supplyC) {
            throw Refusal.of(
                    "returnC",
                    "is {} °C; must be above the ambient {} and at most the supply's {} °C",
                    returnC,
                    ambientC,
                    supplyC);
        }
    }

    double ambientC() {
        return Objects.requireNonNullElse(cover.ambientC(), 20.0);
    }

    PipePair bare(Worksheet sheet) {
        Tube tube = Tubes.named(pipe, sheet);
        return new PipePair(tube, cover, Objects.requireNonNull(cover.laying()), Insulant.of(cover, tube, sheet), 0, 0);
    }
}
