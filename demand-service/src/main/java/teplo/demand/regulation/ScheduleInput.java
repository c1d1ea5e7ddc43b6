package teplo.demand.regulation;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The input of {@code temperature-schedule}. */
public record ScheduleInput(
        @Doc("City") @Key("climate") @Nullable String city,

        @Doc("Design outdoor temperature") @Range(min = -70, below = 8) @Nullable
        Double designOutdoorC,

        @Doc("Indoor temperature") @Default("18") @Range(above = 8, max = 40)
        double indoorC,

        @Doc("Design supply") @Default("150") @Range(min = 1, max = 200)
        double supplyC,

        @Doc("Design return") @Default("70") @Range(min = 1, max = 200)
        double returnC,

        @Doc(value = "Supply to the radiators", help = "95 °C or the supply, whichever is lower")
        @Range(min = 1, max = 200)
        @Nullable
        Double radiatorSupplyC,

        @Doc(value = "Lowest supply", help = "70 °C, or the tap water's in an open system; 0 for no floor")
        @Range(min = -70, max = 200)
        @Nullable
        Double minSupplyC,

        @Doc("Exponent of the flow against the load") @Default("0") @Range(min = 0, below = 1)
        double flowExponent,

        @Doc("Open system") @Nullable Open openSystem,

        @Doc("Outdoor temperatures to tabulate") @Items(min = 1) @Range(min = -70, max = 40) @Nullable
        List<Double> outdoorTemperaturesC) {
    /** The taps of an open system. */
    public record Open(
            @Doc("Heating load") @Range(above = 0) double heatingKw,
            @Doc("Mean hot-water load") @Range(min = 0) double hotWaterKw,

            @Doc("Balance factor") @Default("1.1") @Range(above = 0)
            double balanceFactor,

            @Doc("Hot water") @Default("60") @Range(min = 1, max = 100)
            double hotWaterC,

            @Doc("Cold water") @Default("5") @Range(min = 0, max = 100)
            double coldWaterC) {
        public Open {
            if (hotWaterC <= coldWaterC) {
                throw Refusal.of(
                        "hotWaterC",
                        Message.of("hot-water.not-above-cold")
                                .quantity("given", TEMPERATURE_C, hotWaterC)
                                .quantity("cold", TEMPERATURE_C, coldWaterC));
            }
        }

        double balanceRatio() {
            return balanceFactor * hotWaterKw / heatingKw;
        }

        /** The taps' flow over the design heating flow, for each kelvin between supply and return. */
        public double drawPerK() {
            return balanceRatio() / (hotWaterC - coldWaterC);
        }
    }

    public ScheduleInput {
        double radiatorC = Objects.requireNonNullElse(radiatorSupplyC, Math.min(95, supplyC));
        Problems problems = new Problems()
                .require(
                        returnC > indoorC && returnC < supplyC,
                        "returnC",
                        Message.of("regulation.not-between-indoor-and-supply")
                                .quantity("given", TEMPERATURE_C, returnC)
                                .quantity("indoor", TEMPERATURE_C, indoorC)
                                .quantity("supply", TEMPERATURE_C, supplyC));
        problems.require(
                returnC >= supplyC || (radiatorC > returnC && radiatorC <= supplyC),
                "radiatorSupplyC",
                Message.of("regulation.not-between-return-and-supply")
                        .quantity("given", TEMPERATURE_C, radiatorC)
                        .quantity("return", TEMPERATURE_C, returnC)
                        .quantity("supply", TEMPERATURE_C, supplyC));
        problems.require(
                minSupplyC == null || minSupplyC < supplyC,
                "minSupplyC",
                Message.of("regulation.floor-not-below-supply").quantity("supply", TEMPERATURE_C, supplyC));
        if (openSystem != null) {
            problems.require(
                            minSupplyC == null ? openSystem.hotWaterC < supplyC : minSupplyC >= openSystem.hotWaterC,
                            "minSupplyC",
                            Message.of("regulation.open-floor-outside")
                                    .quantity("hot", TEMPERATURE_C, openSystem.hotWaterC)
                                    .quantity("supply", TEMPERATURE_C, supplyC))
                    .require(flowExponent == 0, "flowExponent", Message.of("regulation.open-flow-exponent"))
                    .require(
                            openSystem.drawPerK() * (supplyC - returnC) < 1,
                            "openSystem.hotWaterKw",
                            Message.of("regulation.taps-take-all"));
        }
        problems.throwIfAny();
    }

    public double radiatorC() {
        return Objects.requireNonNullElse(radiatorSupplyC, Math.min(95, supplyC));
    }
}
