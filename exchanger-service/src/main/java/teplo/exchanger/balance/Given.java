package teplo.exchanger.balance;

import org.jspecify.annotations.Nullable;

/** One stream as the user states it: its outlet, its flow, or both. Steam needs neither. */
public record Given(
        Medium medium,
        double inletC,
        @Nullable Double outletC,
        @Nullable Double flowKgS) {
    public static Given water(double inletC, @Nullable Double outletC, @Nullable Double flowKgS) {
        return new Given(Medium.WATER, inletC, outletC, flowKgS);
    }

    /** The duty that this stream fixes by itself, if it does. */
    @Nullable
    Double dutyKw() {
        if (flowKgS == null || (outletC == null && !medium.condenses())) {
            return null;
        }
        return flowKgS * medium.heatKjKg(inletC, outletC == null ? inletC : outletC);
    }
}
