package teplo.exchanger.twostage;

import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/**
 * The loads and temperatures of a two-stage series scheme. The temperatures are those of the plain heating schedule:
 * a return is the water that leaves the heating system, not the substation.
 */
public record SeriesLoads(
        @Doc("Peak hot-water load") @Range(above = 0) double hotWaterKw,
        @Doc("Design heating load") @Range(above = 0) double heatingKw,
        @Doc("Supply at the break point") double breakSupplyC,
        @Doc("Heating's return at the break point") double breakReturnC,

        @Doc(value = "Radiators' supply at the break point", help = "By the design mixing ratio, if left out") @Nullable
        Double breakRadiatorSupplyC,

        @Doc("Design supply") @Default("150") @Range(above = 0, max = 200)
        double supplyC,

        @Doc("Design return") @Default("70") @Range(above = 0)
        double returnC,

        @Doc("Design supply to the radiators") @Default("95")
        double radiatorSupplyC,

        @Doc("Cold water") @Default("5") double coldWaterC,
        @Doc("Hot water") @Default("60") double hotWaterC,

        @Doc("Indoor temperature") @Default("18") @Range(min = -30)
        double indoorC,

        @Doc("Peak over mean hot-water load") @Default("2") @Range(above = 0)
        double peakFactor,

        @Doc("Balance load over mean hot-water load") @Default("1.2") @Range(above = 0)
        double balanceFactor,

        @Doc(value = "Approach of stage 1", help = "Usually 5-10") @Default("8") @Range(above = 0)
        double underheatK) {

    /** The radiators' supply at the break point, given or not. */
    double breakRadiatorC() {
        return breakRadiatorSupplyC != null
                ? breakRadiatorSupplyC
                : breakReturnC + (breakSupplyC - breakReturnC) * (radiatorSupplyC - returnC) / (supplyC - returnC);
    }

    /** Refuses the first temperature that is out of order with those before it. */
    void check() {
        between("returnC", returnC, 0, supplyC, false);
        between("radiatorSupplyC", radiatorSupplyC, returnC, supplyC, true);
        between("coldWaterC", coldWaterC, 0, hotWaterC, false);
        between("breakSupplyC", breakSupplyC, hotWaterC, supplyC, true);
        between(
                "breakReturnC",
                breakReturnC,
                Math.max(indoorC, coldWaterC + underheatK),
                Math.min(breakSupplyC, hotWaterC + underheatK),
                false);
        if (breakRadiatorSupplyC != null) {
            between("breakRadiatorSupplyC", breakRadiatorSupplyC, breakReturnC, breakSupplyC, true);
        }
    }

    private static void between(String field, double valueC, double lowC, double highC, boolean highAllowed) {
        if (!(valueC > lowC && (highAllowed ? valueC <= highC : valueC < highC))) {
            throw Refusal.of(
                    field,
                    highAllowed
                            ? Message.of("two-stage.not-up-to")
                                    .quantity("value", TEMPERATURE_C, valueC)
                                    .quantity("low", TEMPERATURE_C, lowC)
                                    .quantity("high", TEMPERATURE_C, highC)
                            : Message.of("two-stage.not-between")
                                    .quantity("value", TEMPERATURE_C, valueC)
                                    .quantity("low", TEMPERATURE_C, lowC)
                                    .quantity("high", TEMPERATURE_C, highC));
        }
    }
}
