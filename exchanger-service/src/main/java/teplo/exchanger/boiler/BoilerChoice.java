package teplo.exchanger.boiler;

import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Boilers;
import teplo.contracts.input.Refusal;

/** Chooses two to four equal boilers that carry the load, and a reduced one with a boiler out (SNiP II-35-76). */
public final class BoilerChoice {
    public static final Calculation<BoilersInput> CALCULATION = new Calculation<>(
            "boilers",
            "Boiler count and size",
            "Two to four equal boilers that carry the load, and still carry hot water and a reduced heating load with"
                    + " one of them out (SNiP II-35-76).",
            BoilersInput.class,
            BoilerChoice::choose);

    private static final int MOST_UNITS = 4;
    private static final double LEAST_SUMMER_LOAD_PERCENT = 30;

    private BoilerChoice() {}

    public static Boilers choose(BoilersInput in, Worksheet sheet) {
        sheet.section("Boilers", "SNiP II-35-76");
        double spaceKw = in.heatingKw() + in.ventilationKw();
        double withLoss = 1 + in.lossPercent() / 100;
        double dutyKw = sheet.step("Duty", "Q = (Qo + Qv + Qm) * (1 + loss / 100)")
                .with("Qo", in.heatingKw(), "kW")
                .with("Qv", in.ventilationKw(), "kW")
                .with("Qm", in.hotWaterKw(), "kW")
                .with("loss", in.lossPercent(), "%")
                .is((spaceKw + in.hotWaterKw()) * withLoss, "kW");
        double firmKw = 0;
        if (in.firmPercent() > 0) {
            firmKw = sheet.step("Load with one boiler out", "Qf = (Qs * firm / 100 + Qm) * (1 + loss / 100)")
                    .with("Qs", spaceKw, "kW")
                    .with("firm", in.firmPercent(), "%")
                    .with("Qm", in.hotWaterKw(), "kW")
                    .with("loss", in.lossPercent(), "%")
                    .is((spaceKw * in.firmPercent() / 100 + in.hotWaterKw()) * withLoss, "kW");
        }
        int count = 0;
        double unitKw = 0;
        for (int n = 2; n <= MOST_UNITS; n++) {
            for (double size : in.unitOutputsKw()) {
                if (n * size >= dutyKw && (n - 1) * size >= firmKw && (count == 0 || n * size < count * unitKw)) {
                    count = n;
                    unitKw = size;
                }
            }
        }
        if (count == 0) {
            throw Refusal.of(
                    "unitOutputsKw",
                    "four boilers of the largest size do not suffice; offer one of at least {} kW",
                    Math.max(dutyKw / MOST_UNITS, firmKw / (MOST_UNITS - 1)));
        }
        sheet.note("Choice", "{} x {} kW: the least installed output with n s >= Q and (n - 1) s >= Qf", count, unitKw);
        double marginPercent = sheet.step("Margin", "m = 100 * (n * s / Q - 1)")
                .with("n", count)
                .with("s", unitKw, "kW")
                .with("Q", dutyKw, "kW")
                .is(100 * (count * unitKw / dutyKw - 1), "%");
        Double summerPercent =
                in.hotWaterKw() > 0 ? summerLoadPercent(in.hotWaterKw() * withLoss, unitKw, sheet) : null;
        return new Boilers(
                dutyKw, firmKw, count, unitKw, count * unitKw, (count - 1) * unitKw, marginPercent, summerPercent);
    }

    private static double summerLoadPercent(double summerKw, double unitKw, Worksheet sheet) {
        double percent = sheet.step("Load on one boiler in summer", "x = 100 * Qsummer / s")
                .with("Qsummer", summerKw, "kW")
                .with("s", unitKw, "kW")
                .is(100 * summerKw / unitKw, "%");
        if (percent < LEAST_SUMMER_LOAD_PERCENT) {
            sheet.warn(
                    "In summer one boiler runs at {} % of its output, under 30 %: add a small summer boiler", percent);
        }
        return percent;
    }
}
