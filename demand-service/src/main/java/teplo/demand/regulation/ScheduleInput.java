package teplo.demand.regulation;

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
                throw Refusal.of("hotWaterC", "is {} °C; must be above the cold water's {} °C", hotWaterC, coldWaterC);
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
                        "is {} °C; must be between the indoor {} and the supply's {} °C",
                        returnC,
                        indoorC,
                        supplyC);
        problems.require(
                returnC >= supplyC || (radiatorC > returnC && radiatorC <= supplyC),
                "radiatorSupplyC",
                "is {} °C; must be above the return's {} and at most the supply's {} °C",
                radiatorC,
                returnC,
                supplyC);
        problems.require(
                minSupplyC == null || minSupplyC < supplyC,
                "minSupplyC",
                "must be below the design supply of {} °C",
                supplyC);
        if (openSystem != null) {
            problems.require(
                            minSupplyC == null ? openSystem.hotWaterC < supplyC : minSupplyC >= openSystem.hotWaterC,
                            "minSupplyC",
                            "must be from the tap water's {} to below the supply's {} °C",
                            openSystem.hotWaterC,
                            supplyC)
                    .require(flowExponent == 0, "flowExponent", "must be 0 in an open system")
                    .require(
                            openSystem.drawPerK() * (supplyC - returnC) < 1,
                            "openSystem.hotWaterKw",
                            "is so large that the taps would take the whole flow");
        }
        problems.throwIfAny();
    }

    public double radiatorC() {
        return Objects.requireNonNullElse(radiatorSupplyC, Math.min(95, supplyC));
    }
}
