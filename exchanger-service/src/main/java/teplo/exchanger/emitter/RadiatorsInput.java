package teplo.exchanger.emitter;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.project.EmitterFactors;
import teplo.contracts.project.Placing;

/** The input of {@code radiators}. */
public record RadiatorsInput(
        @Doc("Heating load") @Range(above = 0) double heatingKw,

        @Doc("Supply temperature") @Range(above = 0, max = 200)
        double supplyC,

        @Doc("Return temperature") @Range(above = 0, max = 200)
        double returnC,

        @Doc("Room temperature") @Default("20") @Range(min = -30, max = 60)
        double indoorC,

        @Doc("Emitter's own data") @Nullable Emitter emitter,

        @Doc(value = "Emitter from the catalogue", help = "In place of the emitter's own data")
        @Key("emitters")
        @Nullable
        String model,

        @Inline Placing placing,
        @Inline EmitterFactors factors) {
    public RadiatorsInput {
        new Problems()
                .require(
                        indoorC < returnC && returnC < supplyC,
                        "returnC",
                        "is {} °C; must lie strictly between the room, {} °C, and the supply, {} °C",
                        returnC,
                        indoorC,
                        supplyC)
                .require(emitter != null || model != null, "emitter", "is required, unless a model is named")
                .require(emitter == null || model == null, "model", "is given beside emitter; give only one of them")
                .throwIfAny();
    }
}
