package teplo.exchanger.emitter;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;

/** The input of {@code radiators}. */
public record RadiatorsInput(
        @Doc("Heating load") @Range(above = 0) double heatingKw,
        @Doc("Supply temperature") @Range(above = 0, max = 200) double supplyC,
        @Doc("Return temperature") @Range(above = 0, max = 200) double returnC,
        @Doc("Room temperature") @Default("20") @Range(min = -30, max = 60) double indoorC,
        @Doc("Emitter's own data") @Nullable Emitter emitter,
        @Doc(value = "Emitter from the catalogue", help = "In place of the emitter's own data") @Key("emitters")
        @Nullable String model,
        @Inline Placing placing,
        @Inline Factors factors) {
    public RadiatorsInput {
        new Problems()
                .require(indoorC < returnC && returnC < supplyC, "returnC",
                        "is {} °C; must lie strictly between the room, {} °C, and the supply, {} °C",
                        returnC, indoorC, supplyC)
                .require(emitter != null || model != null, "emitter", "is required, unless a model is named")
                .require(emitter == null || model == null, "model", "is given beside emitter; give only one of them")
                .throwIfAny();
    }

    /** A catalogue emitter at one open place of a two-pipe system. */
    public static RadiatorsInput of(double heatingKw, double supplyC, double returnC, double indoorC, String model) {
        return new RadiatorsInput(heatingKw, supplyC, returnC, indoorC, null, model, Placing.twoPipe(1), Factors.NONE);
    }

    /** How the places are piped. */
    public enum Piping { TWO_PIPE, ONE_PIPE }

    /** The places that share the load, and their pipes. */
    public record Placing(
            @Doc("Emitter places that share the load") @Default("1") @Range(min = 1, max = 1000) int placeCount,
            @Doc(value = "Pipe system", help = "In a one-pipe system the places are in series") @Default("two-pipe")
            Piping system,
            @Doc("Share of a one-pipe riser's flow that enters an emitter") @Default("1") @Range(above = 0, max = 1)
            double flowShare,
            @Doc("Heat given by open pipes in the room") @Default("0") @Range(min = 0) double pipeHeatKw) {
        public static Placing twoPipe(int placeCount) {
            return new Placing(placeCount, Piping.TWO_PIPE, 1, 0);
        }
    }

    /** The corrections for where and how an emitter is fitted. */
    public record Factors(
            @Doc(value = "Installation factor", help = "Open 1; under a sill 1.02-1.05; niche 1.06-1.11; screen 1.12-1.25")
            @Default("1") @Range(above = 0, max = 10) double installationFactor,
            @Doc(value = "Factor for water cooling in the pipes", help = "Usually 1-1.05")
            @Default("1") @Range(above = 0, max = 10) double coolingFactor,
            @Doc(value = "Connection factor", help = "Top to bottom 1; bottom to bottom 0.9; bottom to top 0.8")
            @Default("1") @Range(above = 0, max = 10) double connectionFactor) {
        public static final Factors NONE = new Factors(1, 1, 1);
    }
}
