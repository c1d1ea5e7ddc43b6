package teplo.exchanger.balance;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.function.DoubleUnaryOperator;
import teplo.contracts.input.Refusal;
import teplo.physics.Steam;
import teplo.physics.Water;
import teplo.text.Message;

/** What flows on one side of an exchanger, as far as the heat balance needs to know. */
public final class Medium {
    /** Saturated liquid water, with its heat capacity at the stream's mean temperature. */
    public static final Medium WATER = new Medium(Water::heatCapacityJKgK, Water.MIN_C, Water.MAX_C);

    /** Dry saturated steam that condenses at its inlet temperature and leaves at it. */
    public static final Medium STEAM = new Medium(celsius -> Double.POSITIVE_INFINITY, Water.MIN_C, Water.MAX_C);

    private static final double ABSOLUTE_ZERO_C = -273.15;

    private final DoubleUnaryOperator heatCapacity;
    private final double minC;
    private final double maxC;

    private Medium(DoubleUnaryOperator heatCapacity, double minC, double maxC) {
        this.heatCapacity = heatCapacity;
        this.minC = minC;
        this.maxC = maxC;
    }

    /** Air, oil or any other fluid that keeps its phase and its heat capacity. */
    public static Medium constant(double heatCapacityJKgK) {
        return new Medium(celsius -> heatCapacityJKgK, ABSOLUTE_ZERO_C, Double.POSITIVE_INFINITY);
    }

    public boolean condenses() {
        return this == STEAM;
    }

    /** Infinite for steam, whose temperature does not change. */
    public double heatCapacityJKgK(double celsius) {
        return heatCapacity.applyAsDouble(celsius);
    }

    /** The heat that one kilogram gives or takes between two temperatures; for steam, its latent heat. */
    public double heatKjKg(double inletC, double outletC) {
        return condenses()
                ? Steam.latentHeatJKg(inletC) / 1000
                : heatCapacityJKgK((inletC + outletC) / 2) * Math.abs(inletC - outletC) / 1000;
    }

    /** The temperature after a kilogram has taken so much heat (given, if negative). It must stay within the range. */
    public double outletC(double inletC, double takenKjKg) {
        double outletC = inletC;
        // The heat capacity changes so slowly that each round gains at least one digit.
        for (int round = 0; round < 30; round++) {
            double next = inletC + 1000 * takenKjKg / heatCapacityJKgK(nearestC((inletC + outletC) / 2));
            if (Math.abs(next - outletC) < 1e-11) {
                return next;
            }
            outletC = next;
        }
        return outletC;
    }

    /** The temperature nearest to this one that the medium can have: water neither freezes nor leaves its tables. */
    public double nearestC(double celsius) {
        return Math.max(minC, Math.min(maxC, celsius));
    }

    /** Refuses {@code field} unless the medium can have this temperature. */
    public void require(String field, double celsius) {
        if (!(celsius >= minC)) {
            throw Refusal.of(
                    field,
                    Message.of("heat-balance.frozen")
                            .quantity("value", TEMPERATURE_C, celsius)
                            .quantity("least", TEMPERATURE_C, minC));
        }
        if (celsius > maxC) {
            throw Refusal.of(
                    field,
                    Message.of("heat-balance.beyond-water-tables")
                            .quantity("value", TEMPERATURE_C, celsius)
                            .quantity("most", TEMPERATURE_C, maxC));
        }
    }
}
