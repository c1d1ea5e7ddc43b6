package teplo.network.model;

import static teplo.text.Quantity.TEMPERATURE_C;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/**
 * The loss that a pair is known to have at the season's mean temperatures. One figure cannot tell the lines apart, so they
 * conduct alike, and each loses in proportion to its own excess over the ambient.
 */
record KnownLoss(double lossWM, double meanSupplyC, double meanReturnC, double meanAmbientC) {
    /** Of the two lines' mean over the ambient. With less, a loss says nothing of how the pair conducts. */
    private static final double LEAST_EXCESS_K = 1;

    static KnownLoss of(double lossWM, PipeSpec spec, Site site) {
        double ambientC = spec.ambientC(Weather.mean(site));
        double waterC = (site.meanSupplyC() + site.meanReturnC()) / 2;
        if (lossWM > 0 && waterC - ambientC < LEAST_EXCESS_K) {
            throw Refusal.of(
                    "heatLossWM",
                    Message.of("known-loss.ambient-too-warm")
                            .quantity("ambient", TEMPERATURE_C, ambientC)
                            .quantity("water", TEMPERATURE_C, waterC));
        }
        return new KnownLoss(lossWM, site.meanSupplyC(), site.meanReturnC(), ambientC);
    }

    /** Of each line. */
    double conductanceWMK() {
        return lossWM == 0 ? 0 : lossWM / (meanSupplyC + meanReturnC - 2 * meanAmbientC);
    }

    /** Says how the figure is read, and what it leaves unknown. */
    void list(Worksheet sheet) {
        sheet.assume(Message.of("known-loss.taken")
                .quantity("supply", TEMPERATURE_C, meanSupplyC)
                .quantity("return", TEMPERATURE_C, meanReturnC));
        sheet.assume(Message.of("known-loss.no-insulation"));
        if (lossWM == 0) {
            sheet.assume(Message.of("known-loss.zero"));
        }
    }

    void explain(double supplyC, double returnC, double ambientC, Worksheet steps) {
        double conductanceWMK = steps.step("Conductance of a line, by the known loss", "U = qm / (t1m + t2m - 2 * tam)")
                .with("qm", lossWM, "W/m")
                .with("t1m", meanSupplyC, "°C")
                .with("t2m", meanReturnC, "°C")
                .with("tam", meanAmbientC, "°C")
                .is(conductanceWMK(), "W/(m·K)");
        explainLine("Loss of the supply", conductanceWMK, supplyC - ambientC, steps);
        explainLine("Loss of the return", conductanceWMK, returnC - ambientC, steps);
    }

    private static void explainLine(String name, double conductanceWMK, double excessK, Worksheet steps) {
        steps.step(name, "q = U * dt")
                .with("U", conductanceWMK, "W/(m·K)")
                .with("dt", excessK, "K")
                .is(conductanceWMK * excessK, "W/m");
    }
}
