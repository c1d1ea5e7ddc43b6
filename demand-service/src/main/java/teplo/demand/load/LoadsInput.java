package teplo.demand.load;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.BuildingUse;
import teplo.text.Message;

/** The input of {@code building-loads}. */
public record LoadsInput(
        @Doc("City") @Key("climate") @Nullable String city,

        @Doc("Design outdoor temperature") @Range(min = -70, below = 8) @Nullable
        Double designOutdoorC,

        @Doc(value = "Outdoor temperature for ventilation", help = "The design one, if left out")
        @Range(min = -70, max = 40)
        @Nullable
        Double ventilationOutdoorC,

        @Doc("Buildings") @Items(min = 1) List<Entry> buildings,

        @Doc("Supply") @Default("150") @Range(min = 1, max = 200)
        double supplyC,

        @Doc("Return") @Default("70") @Range(min = 1, max = 200)
        double returnC,

        @Doc("Supply for ventilation") @Range(min = 1, max = 200) @Nullable
        Double ventilationSupplyC,

        @Doc("Return from ventilation") @Range(min = 1, max = 200) @Nullable
        Double ventilationReturnC,

        @Doc("Lowest supply") @Default("70") @Range(min = 1, max = 200)
        double minSupplyC,

        @Doc("Return from hot-water heaters") @Default("30") @Range(min = 1, max = 200)
        double hotWaterReturnC,

        @Doc("Hot water") @Default("65") @Range(min = 1, max = 100)
        double hotWaterC,

        @Doc("Cold water in winter") @Default("5") @Range(min = 0, max = 100)
        double coldWaterC,

        @Doc("Cold water in summer") @Default("15") @Range(min = 0, max = 100)
        double summerColdWaterC,

        @Doc(value = "Summer use over winter use", help = "Housing about 0.8") @Default("1") @Range(min = 0, max = 10)
        double summerUseFactor,

        @Doc("Loss of the hot-water pipes") @Default("20") @Range(min = 0, max = 200)
        double hotWaterLossPercent,

        @Doc("Hot-water peak over the mean") @Default("2.4") @Range(min = 1, max = 100)
        double hotWaterPeakFactor) {
    /** One building, or several equal ones. */
    public record Entry(
            @Doc("Name") @Nullable String name, @Inline BuildingUse use) {
        public Entry {
            if (!BuildingLoad.described(use)) {
                throw Refusal.of("volumeM3", Message.of("loads.volume-or-load-required"));
            }
        }
    }

    public LoadsInput {

        double ventilationInC = Objects.requireNonNullElse(ventilationSupplyC, supplyC);
        new Problems()
                .require(returnC < supplyC, "returnC", belowSupply(supplyC))
                .require(
                        (ventilationSupplyC == null && ventilationReturnC == null)
                                || Objects.requireNonNullElse(ventilationReturnC, returnC) < ventilationInC,
                        "ventilationReturnC",
                        belowSupply(ventilationInC))
                .require(hotWaterReturnC < minSupplyC, "hotWaterReturnC", belowSupply(minSupplyC))
                .require(
                        hotWaterC > Math.max(coldWaterC, summerColdWaterC),
                        "hotWaterC",
                        Message.of("loads.hot-not-above-cold"))
                .throwIfAny();
    }

    private static Message belowSupply(double supplyC) {
        return Message.of("loads.return-not-below-supply").quantity("supply", TEMPERATURE_C, supplyC);
    }
}
