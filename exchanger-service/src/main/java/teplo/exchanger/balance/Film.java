package teplo.exchanger.balance;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Side;

/** One stream of a rated water heater: how fast it moves, how well it gives its heat, and what pressure that costs. */
public record Film(
        double inletC,
        double outletC,
        double flowKgS,
        double velocityMS,
        double reynolds,
        double filmCoefficientWM2K,
        double pressureDropKpa) {

    public static Film of(
            Flow flow, double velocityMS, double reynolds, double filmCoefficientWM2K, double pressureDropKpa) {
        return new Film(
                flow.inletC(),
                flow.outletC(),
                flow.flowKgS(),
                velocityMS,
                reynolds,
                filmCoefficientWM2K,
                pressureDropKpa);
    }

    /** The stream as a design shows it. */
    public Side side() {
        return new Side(inletC, outletC, flowKgS, pressureDropKpa);
    }

    /** The overall coefficient of a thin wall between two films, which a factor lowers for deposits. */
    public static double overallWM2K(
            double hotWM2K, double wallM2KW, double coldWM2K, double foulingFactor, Worksheet sheet) {
        return sheet.step("Overall coefficient", "k = beta / (1 / ah + Rw + 1 / ac)")
                .with("beta", foulingFactor)
                .with("ah", hotWM2K, "W/(m²·K)")
                .with("Rw", wallM2KW, "m²·K/W")
                .with("ac", coldWM2K, "W/(m²·K)")
                .is(foulingFactor / (1 / hotWM2K + wallM2KW + 1 / coldWM2K), "W/(m²·K)");
    }
}
