package teplo.exchanger.emitter;

import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.project.EmitterFactors;
import teplo.contracts.project.Placing;
import teplo.text.Message;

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
                        Message.of("emitter.return-out-of-order")
                                .quantity("value", TEMPERATURE_C, returnC)
                                .quantity("indoor", TEMPERATURE_C, indoorC)
                                .quantity("supply", TEMPERATURE_C, supplyC))
                .require(emitter != null || model != null, "emitter", Message.of("emitter.required"))
                .require(emitter == null || model == null, "model", Message.of("emitter.model-beside-emitter"))
                .throwIfAny();
    }
}
