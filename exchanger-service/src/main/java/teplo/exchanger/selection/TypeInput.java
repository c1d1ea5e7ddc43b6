package teplo.exchanger.selection;

import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The input of {@code exchanger-type}. */
public record TypeInput(
        @Doc("The two fluids") @Default("liquid-liquid") Fluids service,
        @Doc("Hot stream") Side hot,
        @Doc("Cold stream") Side cold,
        @Doc("Area, if known") @Range(above = 0) @Nullable Double areaM2,

        @Doc(value = "Duty", help = "Needed when the area is left out") @Range(above = 0) @Nullable
        Double dutyKw,

        @Doc("A batch in a vessel") @Default("false") boolean batch,

        @Doc("The streams must never meet") @Default("false")
        boolean leakTight,

        @Doc("One liquid may run in open air") @Default("false")
        boolean openAllowed) {
    public TypeInput {
        if (!(hot.inletC() > cold.inletC())) {
            throw Refusal.of(
                    "hot.inletC",
                    Message.of("heat-balance.hot-inlet-not-above-cold")
                            .quantity("value", TEMPERATURE_C, hot.inletC())
                            .quantity("coldInlet", TEMPERATURE_C, cold.inletC()));
        }
        new Problems()
                .require(
                        hot.leavesC() <= hot.inletC() && hot.leavesC() > cold.inletC(),
                        "hot.outletC",
                        Message.of("exchanger-type.hot-outlet-out-of-order")
                                .quantity("value", TEMPERATURE_C, hot.leavesC())
                                .quantity("coldInlet", TEMPERATURE_C, cold.inletC())
                                .quantity("hotInlet", TEMPERATURE_C, hot.inletC()))
                .require(
                        cold.leavesC() >= cold.inletC() && cold.leavesC() < hot.inletC(),
                        "cold.outletC",
                        Message.of("exchanger-type.cold-outlet-out-of-order")
                                .quantity("value", TEMPERATURE_C, cold.leavesC())
                                .quantity("coldInlet", TEMPERATURE_C, cold.inletC())
                                .quantity("hotInlet", TEMPERATURE_C, hot.inletC()))
                .require(areaM2 != null || dutyKw != null, "dutyKw", Message.of("exchanger-type.duty-required"))
                .throwIfAny();
    }

    /** The pair of fluids; a vapour is any other than steam. */
    public enum Fluids {
        LIQUID_LIQUID,
        LIQUID_GAS,
        GAS_GAS,
        STEAM_LIQUID,
        VAPOUR_LIQUID,
        STEAM_GAS
    }

    /** One stream. */
    public record Side(
            @Doc("Inlet temperature") @Range(above = -273.15, max = 2000)
            double inletC,

            @Doc(value = "Outlet temperature", help = "Left out, it equals the inlet, as in condensing")
            @Range(above = -273.15, max = 2000)
            @Nullable
            Double outletC,

            @Doc("Gauge pressure") @Default("0.6") @Range(min = -0.1, max = 200)
            double pressureMpa,

            @Doc("This side needs mechanical cleaning") @Default("false")
            boolean fouling) {
        double leavesC() {
            return outletC == null ? inletC : outletC;
        }
    }

    int foulingStreams() {
        return (hot.fouling() ? 1 : 0) + (cold.fouling() ? 1 : 0);
    }
}
