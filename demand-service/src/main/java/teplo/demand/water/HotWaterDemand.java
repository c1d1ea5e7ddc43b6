package teplo.demand.water;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.ConsumerGroup;
import teplo.contracts.project.Showers;
import teplo.text.Message;

/** Peak and daily water use by the probability method of SP 30.13330. */
public final class HotWaterDemand {
    public static final Calculation<HotWaterInput> CALCULATION = new Calculation<>(
            "hot-water-demand",
            "Hot-water demand",
            "Peak flow, the busiest hour, daily use and heat of groups of consumers and works showers, by the probability method of SP 30.13330.",
            HotWaterInput.class,
            HotWaterDemand::compute);
    /** The norm's own heat capacity of water, in kWh/(m³ K). */
    public static final double KWH_M3K = 1.16;
    /** The norms' litres are of water at this temperature. */
    public static final double NORM_HOT_C = 65;

    private static final String NORM = "SP 30.13330";
    private static final double LIKELY_OPEN = 0.1;
    private static final int FEW_TAPS = 200;

    /** The reply. The probability figures are absent with showers alone, and the heat for total water. */
    public record Result(
            double np,
            double hourlyNp,
            @Nullable Double fixtureFlowLS,
            @Nullable Double fixtureFlowLH,
            @Nullable Double alpha,
            @Nullable Double hourlyAlpha,
            @Nullable Draw showers,
            double peakFlowLS,
            double peakFlowM3H,
            double dailyM3Day,
            double meanFlowM3H,
            @Nullable Double meanHourKw,
            @Nullable Double peakHourKw) {}

    /** Water drawn in the busiest second, the busiest hour and a day. */
    public record Draw(double peakFlowLS, double peakFlowM3H, double dailyM3Day) {}

    /** Sums over the groups. */
    private static final class Sums {
        private double np;
        private double hourlyNp;
        private double npLS;
        private double hourlyNpLH;
        private double dailyM3;
        private double taps;
        private double greatestProbability;
    }

    private HotWaterDemand() {}

    public static Result compute(HotWaterInput in, Worksheet sheet) {
        boolean total = in.water() == HotWaterInput.Kind.TOTAL;
        Sums sums = new Sums();
        for (int i = 0; i < in.consumers().size(); i++) {
            add(in.consumers().get(i), i, total, sums, sheet);
        }
        if (sums.greatestProbability > LIKELY_OPEN && sums.taps <= FEW_TAPS) {
            sheet.warn(Message.of("hot-water.few-busy-taps")
                    .number("probability", LIKELY_OPEN)
                    .count("taps", FEW_TAPS));
        }
        Draw showers = in.showers() == null ? null : showers(in.showers(), total, sheet);
        Draw extra = showers == null ? new Draw(0, 0, 0) : showers;
        sheet.section("Flows", NORM);
        boolean groups = !in.consumers().isEmpty();
        double tapLS = groups
                ? sheet.step("Flow of the mean tap", "q0 = sumNPq0 / NP")
                        .with("sumNPq0", sums.npLS, "l/s")
                        .with("NP", sums.np)
                        .is(sums.npLS / sums.np, "l/s")
                : 0;
        double tapLH = groups
                ? sheet.step("Hourly flow of the mean tap", "q0h = sumNPhq0h / NPh")
                        .with("sumNPhq0h", sums.hourlyNpLH, "l/h")
                        .with("NPh", sums.hourlyNp)
                        .is(sums.hourlyNpLH / sums.hourlyNp, "l/h")
                : 0;
        double alpha = groups ? Alpha.of("Alpha", sums.np, sums.taps, sheet) : 0;
        double hourlyAlpha = groups ? Alpha.of("Hourly alpha", sums.hourlyNp, sums.taps, sheet) : 0;
        double peakLS = sheet.step("Peak flow", "q = 5 * q0 * alpha + qs")
                .with("q0", tapLS, "l/s")
                .with("alpha", alpha)
                .with("qs", extra.peakFlowLS, "l/s")
                .is(5 * tapLS * alpha + extra.peakFlowLS, "l/s");
        double peakM3H = sheet.step("Busiest hour", "qh = 0.005 * q0h * alphah + qsh")
                .with("q0h", tapLH, "l/h")
                .with("alphah", hourlyAlpha)
                .with("qsh", extra.peakFlowM3H, "m³/h")
                .is(0.005 * tapLH * hourlyAlpha + extra.peakFlowM3H, "m³/h");
        double dailyM3 = sheet.step("Daily use", "V = Vgroups + Vs")
                .with("Vgroups", sums.dailyM3, "m³")
                .with("Vs", extra.dailyM3Day, "m³")
                .is(sums.dailyM3 + extra.dailyM3Day, "m³/day");
        double meanM3H = sheet.step("Mean hour", "qT = V / T")
                .with("V", dailyM3, "m³")
                .with("T", in.periodHours(), "h")
                .is(dailyM3 / in.periodHours(), "m³/h");
        if (meanM3H > peakM3H) {
            sheet.warn(Message.of("hot-water.mean-over-peak"));
        }
        if (!total && in.hotWaterC() != NORM_HOT_C) {
            sheet.warn(Message.of("hot-water.other-temperature")
                    .quantity("norm", TEMPERATURE_C, NORM_HOT_C)
                    .quantity("hot", TEMPERATURE_C, in.hotWaterC()));
        }
        return new Result(
                sums.np,
                sums.hourlyNp,
                groups ? tapLS : null,
                groups ? tapLH : null,
                groups ? alpha : null,
                groups ? hourlyAlpha : null,
                showers,
                peakLS,
                peakM3H,
                dailyM3,
                meanM3H,
                total ? null : heatKw("Heat in the mean hour", meanM3H, in, sheet),
                total ? null : heatKw("Heat in the busiest hour", peakM3H, in, sheet));
    }

    private static void add(ConsumerGroup group, int index, boolean total, Sums sums, Worksheet sheet) {
        String path = "consumers[" + index + "]";
        WaterNorm.Rates rates = WaterNorm.rates(group, total, path, sheet);
        if (sheet.explains()) {
            sheet.section(
                    group.type() == null
                            ? Message.of("hot-water.group").count("number", index + 1)
                            : Message.of("hot-water.typed-group")
                                    .count("number", index + 1)
                                    .name("type", group.type()),
                    NORM);
        }
        double np = sheet.step("Taps open at once", "NP = qhu * U / (3600 * q0)")
                .with("qhu", rates.peakHourL(), "l/h")
                .with("U", group.count())
                .with("q0", rates.tapLS(), "l/s")
                .is(rates.peakHourL() * group.count() / (3600 * rates.tapLS()));
        double hourlyNp = sheet.step("Taps in use in the hour", "NPh = qhu * U / q0h")
                .with("qhu", rates.peakHourL(), "l/h")
                .with("U", group.count())
                .with("q0h", rates.tapLH(), "l/h")
                .is(rates.peakHourL() * group.count() / rates.tapLH());
        double served = Objects.requireNonNullElse(group.dailyCount(), group.count());
        sums.dailyM3 += sheet.step("Daily use", "V = qu * Uday / 1000")
                .with("qu", rates.dailyL(), "l")
                .with("Uday", served)
                .is(rates.dailyL() * served / 1000, "m³/day");
        double taps = group.fixtures() == null ? Double.POSITIVE_INFINITY : group.fixtures();
        if (hourlyNp > taps) {
            throw Refusal.of(
                    path + ".fixtures",
                    Message.of("hot-water.too-few-taps")
                            .count("taps", (long) taps)
                            .number("least", Math.ceil(hourlyNp)));
        }
        sums.np += np;
        sums.hourlyNp += hourlyNp;
        sums.npLS += np * rates.tapLS();
        sums.hourlyNpLH += hourlyNp * rates.tapLH();
        sums.taps += taps;
        sums.greatestProbability = Math.max(sums.greatestProbability, Math.max(np, hourlyNp) / taps);
    }

    private static Draw showers(Showers showers, boolean total, Worksheet sheet) {
        sheet.section("Works showers", NORM);
        double headLS = total ? 0.2 : 0.14;
        double headM3H = total ? 0.5 : 0.27;
        double flowLS = sheet.step("Peak flow", "qs = n * q")
                .with("n", showers.heads())
                .with("q", headLS, "l/s")
                .is(showers.heads() * headLS, "l/s");
        double flowM3H = sheet.step("Busiest hour", "qsh = n * qh")
                .with("n", showers.heads())
                .with("qh", headM3H, "m³/h")
                .is(showers.heads() * headM3H, "m³/h");
        return new Draw(
                flowLS,
                flowM3H,
                sheet.step("Daily use", "Vs = qsh * shifts * minutes / 60")
                        .with("qsh", flowM3H, "m³/h")
                        .with("shifts", showers.shifts())
                        .with("minutes", showers.minutes(), "min")
                        .is(flowM3H * showers.shifts() * showers.minutes() / 60, "m³/day"));
    }

    private static double heatKw(String name, double flowM3H, HotWaterInput in, Worksheet sheet) {
        return sheet.step(name, "Q = 1.16 * q * (th - tc) + Qloss")
                .with("q", flowM3H, "m³/h")
                .with("th", in.hotWaterC(), "°C")
                .with("tc", in.coldWaterC(), "°C")
                .with("Qloss", in.heatLossKw(), "kW")
                .is(KWH_M3K * flowM3H * (in.hotWaterC() - in.coldWaterC()) + in.heatLossKw(), "kW");
    }
}
