package teplo.exchanger.boiler;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.Collections;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Boilers;
import teplo.contracts.input.Refusal;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;

/** Chooses two to four equal boilers that carry the load, and a reduced one with a boiler out (SNiP II-35-76). */
public final class BoilerChoice {
    public static final Calculation<BoilersInput> CALCULATION = new Calculation<>(
            "boilers",
            "Boiler count and size",
            "Two to four equal boilers that carry the load, and still carry hot water and a reduced heating load with"
                    + " one of them out (SNiP II-35-76).",
            BoilersInput.class,
            BoilerChoice::choose);

    static final int MOST_UNITS = 4;
    static final double LEAST_SUMMER_LOAD_PERCENT = 30;

    /** What the boilers carry: all of them, all but one, and one in summer. */
    private record Loads(double dutyKw, double firmKw, double summerKw) {
        /** The fewest boilers of a size that carry them, and never one alone. */
        int count(double unitKw) {
            double withReserve = Sizing.wholeUnits(firmKw / unitKw) + 1.0;
            return (int) Math.max(2, Math.max(Sizing.wholeUnits(dutyKw / unitKw), withReserve));
        }
    }

    private BoilerChoice() {}

    public static Boilers choose(BoilersInput in, Worksheet sheet) {
        if (leastCount(in) > MOST_UNITS) {
            Loads loads = loads(in, Worksheet.quiet());
            throw Refusal.of(
                    "unitOutputsKw",
                    Message.of("boiler.four-too-few")
                            .quantity(
                                    "output",
                                    HEAT_KW,
                                    Math.max(loads.dutyKw / MOST_UNITS, loads.firmKw / (MOST_UNITS - 1))));
        }
        return chooseAnyCount(in, sheet);
    }

    /** How many boilers of the largest size it takes. */
    static int leastCount(BoilersInput in) {
        return loads(in, Worksheet.quiet()).count(Collections.max(in.unitOutputsKw()));
    }

    private static Loads loads(BoilersInput in, Worksheet sheet) {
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
        return new Loads(dutyKw, firmKw, in.hotWaterKw() * withLoss);
    }

    /** As {@link #choose}, but where four of the largest size are too few, it takes as many as are needed. */
    static Boilers chooseAnyCount(BoilersInput in, Worksheet sheet) {
        Loads loads = loads(in, sheet);
        double dutyKw = loads.dutyKw;
        double unitKw = Collections.max(in.unitOutputsKw());
        int count = loads.count(unitKw);
        for (double size : in.unitOutputsKw()) {
            int n = loads.count(size);
            if (n <= MOST_UNITS && (n * size < count * unitKw || (n * size == count * unitKw && n < count))) {
                count = n;
                unitKw = size;
            }
        }
        sheet.note("Choice", Message.of("boiler.choice").count("count", count).quantity("output", HEAT_KW, unitKw));
        double marginPercent = sheet.step("Margin", "m = 100 * (n * s / Q - 1)")
                .with("n", count)
                .with("s", unitKw, "kW")
                .with("Q", dutyKw, "kW")
                .is(100 * (count * unitKw / dutyKw - 1), "%");
        Double summerPercent = loads.summerKw > 0 ? summerLoadPercent(loads.summerKw, unitKw, sheet) : null;
        return new Boilers(
                dutyKw,
                loads.firmKw,
                count,
                unitKw,
                count * unitKw,
                (count - 1) * unitKw,
                marginPercent,
                summerPercent);
    }

    private static double summerLoadPercent(double summerKw, double unitKw, Worksheet sheet) {
        double percent = sheet.step("Load on one boiler in summer", "x = 100 * Qsummer / s")
                .with("Qsummer", summerKw, "kW")
                .with("s", unitKw, "kW")
                .is(100 * summerKw / unitKw, "%");
        if (percent < LEAST_SUMMER_LOAD_PERCENT) {
            sheet.warn(Message.of("boiler.low-summer-load")
                    .quantity("load", SHARE_PERCENT, percent)
                    .quantity("least", SHARE_PERCENT, LEAST_SUMMER_LOAD_PERCENT));
        }
        return percent;
    }
}
