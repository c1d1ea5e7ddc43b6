package teplo.exchanger.balance;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.physics.MeanDifference;
import teplo.text.Message;

/** The duty of an exchanger and its two streams, with no heat lost. Their temperatures never cross in counterflow. */
public record Balance(double dutyKw, Flow hot, Flow cold) {
    /**
     * Closes the balance of two streams of any media. The duty is the given one, else the hot stream's, else the cold
     * one's; redundant data must agree within 2 %.
     */
    public static Balance of(@Nullable Double dutyKw, Given hot, Given cold, Worksheet sheet) {
        return new Closure(Closure.Rules.ANY_MEDIA, hot, cold, sheet).close(dutyKw);
    }

    /**
     * Closes the balance of a standard water heater, which works above 0 and up to 200 °C. The duty is the given one,
     * else the cold stream's, else the hot one's; redundant data must agree within 3 %.
     */
    public static Balance ofWater(@Nullable Double dutyKw, Given hot, Given cold, Worksheet sheet) {
        return new Closure(Closure.Rules.WATER_HEATER, hot, cold, sheet).close(dutyKw);
    }

    /** The logarithmic mean temperature difference in counterflow. */
    public double meanDifferenceK() {
        return MeanDifference.logMeanK(hot.inletC() - cold.outletC(), hot.outletC() - cold.inletC());
    }

    /** As {@link #meanDifferenceK()}, written on the sheet. */
    public double meanDifferenceK(Worksheet sheet) {
        return logMeanK(hot.inletC(), cold.outletC(), hot.outletC(), cold.inletC(), sheet);
    }

    /** The logarithmic mean in parallel flow; refuses {@code field} if the outlets would have to cross. */
    public double parallelMeanDifferenceK(String field, Worksheet sheet) {
        if (hot.outletC() <= cold.outletC()) {
            double share = (hot.inletC() - cold.inletC()) / (hot.changeK() + cold.changeK());
            throw Refusal.of(
                    field,
                    Message.of("heat-balance.parallel-streams-meet")
                            .quantity("meetAt", TEMPERATURE_C, cold.inletC() + share * cold.changeK())
                            .quantity("reached", HEAT_KW, share * dutyKw)
                            .quantity("duty", HEAT_KW, dutyKw));
        }
        return logMeanK(hot.inletC(), cold.inletC(), hot.outletC(), cold.outletC(), sheet);
    }

    /** The logarithmic mean of the differences at two ends, each given as the hot and the cold temperature there. */
    public static double logMeanK(double hotC, double coldC, double otherHotC, double otherColdC, Worksheet sheet) {
        double a = sheet.step("Temperature difference at one end", "a = th - tc")
                .with("th", hotC, "°C")
                .with("tc", coldC, "°C")
                .is(hotC - coldC, "K");
        double b = sheet.step("Temperature difference at the other end", "b = th - tc")
                .with("th", otherHotC, "°C")
                .with("tc", otherColdC, "°C")
                .is(otherHotC - otherColdC, "K");
        // With equal capacity flows the usual form is 0 / 0, and near them a calculator cannot follow it.
        boolean level = Math.abs(a - b) < 0.03 * a;
        return (level
                        ? sheet.step("Mean temperature difference (ends nearly equal)", "dt = (a + b) / 2")
                        : sheet.step("Logarithmic mean temperature difference", "dt = (a - b) / ln(a / b)"))
                .with("a", a, "K")
                .with("b", b, "K")
                .is(MeanDifference.logMeanK(a, b), "K");
    }
}
