package teplo.demand.load;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.SeasonCurve;
import teplo.demand.climate.City;
import teplo.demand.climate.OutdoorPoints;
import teplo.text.Message;

/** Loads against the weather, how long each lasts, and the year's heat. */
public final class LoadDuration {
    public static final Calculation<DurationInput> CALCULATION = new Calculation<>(
            "load-duration",
            "Load duration and annual heat",
            "Loads against the outdoor temperature, the hours that each lasts by Rossander's curve, and the year's heat by kind.",
            DurationInput.class,
            LoadDuration::compute);
    /** The loads at one outdoor temperature, and the hours of the season that are colder. */
    public record Row(
            double outdoorC,
            double heatingKw,
            double ventilationKw,
            double hotWaterKw,
            double totalKw,
            @Nullable Double belowHours) {}

    /** The reply; with no season given, it has the loads only. */
    public record Result(
            List<Row> points,
            double summerHotWaterKw,
            @Nullable Double seasonHours,
            @Nullable Double seasonMeanC,
            @Nullable Double hotWaterHours,
            @Nullable Double heatingMwh,
            @Nullable Double ventilationMwh,
            @Nullable Double hotWaterMwh,
            @Nullable Double totalMwh) {}

    private LoadDuration() {}

    public static Result compute(DurationInput in, Worksheet sheet) {
        if (!(in.heatingKw() + in.ventilationKw() + in.hotWaterKw() > 0)) {
            throw Refusal.of("heatingKw", Message.of("loads.all-zero"));
        }
        return tabulate(in, sheet);
    }

    /** As {@link #compute}, but no load at all is allowed. */
    public static Result tabulate(DurationInput in, Worksheet sheet) {
        City city = City.named(in.city(), sheet);
        double designC = City.designC(in.designOutdoorC(), city);
        double ventilationC = Objects.requireNonNullElse(in.ventilationOutdoorC(), designC);
        double endC = in.seasonEndC();
        new Problems()
                .require(
                        in.indoorC() > endC,
                        "indoorC",
                        Message.of("climate.not-above-season-end")
                                .quantity("given", TEMPERATURE_C, in.indoorC())
                                .quantity("end", TEMPERATURE_C, endC))
                .require(
                        designC < endC,
                        "designOutdoorC",
                        Message.of("climate.not-below-season-end")
                                .quantity("given", TEMPERATURE_C, designC)
                                .quantity("end", TEMPERATURE_C, endC))
                .require(
                        in.ventilationOutdoorC() == null || (ventilationC >= designC && ventilationC < endC),
                        "ventilationOutdoorC",
                        Message.of("climate.outside-season")
                                .quantity("design", TEMPERATURE_C, designC)
                                .quantity("end", TEMPERATURE_C, endC))
                .throwIfAny();
        sheet.section(
                "Season",
                in.warmestMonthC() == null ? "Rossander's duration curve" : "textbook fit to the warmest month");
        SeasonCurve curve = curve(in, city, designC, sheet);
        double summerKw = Objects.requireNonNullElse(in.summerHotWaterKw(), SeasonCurve.SUMMER_SHARE * in.hotWaterKw());
        List<Row> rows = new ArrayList<>();
        for (double outdoorC : OutdoorPoints.of(in.outdoorTemperaturesC(), endC, designC)) {
            rows.add(row(in, outdoorC, designC, ventilationC, summerKw, curve, sheet));
        }
        return curve == null
                ? new Result(rows, summerKw, null, null, null, null, null, null, null)
                : year(in, rows, summerKw, ventilationC, curve, sheet);
    }

    private static @Nullable SeasonCurve curve(DurationInput in, @Nullable City city, double designC, Worksheet sheet) {
        double endC = in.seasonEndC();
        Double warmestC = in.warmestMonthC();
        if (warmestC != null) {
            if (warmestC <= endC) {
                throw Refusal.of(
                        "warmestMonthC",
                        Message.of("climate.not-above-season-end")
                                .quantity("given", TEMPERATURE_C, warmestC)
                                .quantity("end", TEMPERATURE_C, endC));
            }
            return new SeasonCurve(
                    sheet.step("Hours of the season", "n = 8760 * ((te - td) / (tw - td))^2")
                            .with("te", endC, "°C")
                            .with("td", designC, "°C")
                            .with("tw", warmestC, "°C")
                            .is(8760 * Math.pow((endC - designC) / (warmestC - designC), 2), "h"),
                    2,
                    designC,
                    endC);
        }
        Double days = in.seasonDays() != null || city == null ? in.seasonDays() : city.seasonDays();
        Double meanC = in.seasonMeanC() != null || city == null ? in.seasonMeanC() : city.seasonMeanC();
        if (days == null && meanC == null) {
            return null;
        }
        if (days == null || meanC == null) {
            throw Refusal.of(days == null ? "seasonDays" : "seasonMeanC", Message.of("climate.season-incomplete"));
        }
        if (!(meanC > designC && meanC < endC)) {
            throw Refusal.of(
                    "seasonMeanC",
                    Message.of("climate.mean-outside-season")
                            .quantity("given", TEMPERATURE_C, meanC)
                            .quantity("design", TEMPERATURE_C, designC)
                            .quantity("end", TEMPERATURE_C, endC));
        }
        if (endC != City.SEASON_END_C && (in.seasonDays() == null || in.seasonMeanC() == null)) {
            sheet.warn(Message.of("climate.city-season-differs")
                    .quantity("usual", TEMPERATURE_C, City.SEASON_END_C)
                    .quantity("end", TEMPERATURE_C, endC));
        }
        double hours = sheet.step("Hours of the season", "n = 24 * days")
                .with("days", days)
                .is(24 * days, "h");
        return new SeasonCurve(
                hours,
                sheet.step("Exponent of the curve", "p = (tm - td) / (te - tm)")
                        .with("tm", meanC, "°C")
                        .with("td", designC, "°C")
                        .with("te", endC, "°C")
                        .is(SeasonCurve.exponent(meanC, designC, endC)),
                designC,
                endC);
    }

    private static Row row(
            DurationInput in,
            double outdoorC,
            double designC,
            double ventilationC,
            double summerKw,
            @Nullable SeasonCurve curve,
            Worksheet sheet) {
        if (outdoorC > in.seasonEndC()) {
            return new Row(outdoorC, 0, 0, summerKw, summerKw, curve == null ? null : curve.hours());
        }
        double ti = in.indoorC();
        sheet.section(Message.of("climate.at-outdoor").quantity("outdoor", TEMPERATURE_C, outdoorC), "SP 124.13330");
        double heatingKw = sheet.step("Heating", "Q = Qo * (ti - t) / (ti - td)")
                .with("Qo", in.heatingKw(), "kW")
                .with("ti", ti, "°C")
                .with("t", outdoorC, "°C")
                .with("td", designC, "°C")
                .is(in.heatingKw() * (ti - outdoorC) / (ti - designC), "kW");
        double ventilationKw = sheet.step("Ventilation", "Q = Qv * min(1, (ti - t) / (ti - tv))")
                .with("Qv", in.ventilationKw(), "kW")
                .with("ti", ti, "°C")
                .with("t", outdoorC, "°C")
                .with("tv", ventilationC, "°C")
                .is(in.ventilationKw() * Math.min(1, (ti - outdoorC) / (ti - ventilationC)), "kW");
        Double hours = curve == null
                ? null
                : sheet.step("Hours that are colder", "h = n * ((t - td) / (te - td))^p")
                        .with("n", curve.hours(), "h")
                        .with("t", outdoorC, "°C")
                        .with("td", designC, "°C")
                        .with("te", curve.endC(), "°C")
                        .with("p", curve.exponent())
                        .is(curve.hours() * curve.shareBelow(outdoorC), "h");
        return new Row(
                outdoorC,
                heatingKw,
                ventilationKw,
                in.hotWaterKw(),
                heatingKw + ventilationKw + in.hotWaterKw(),
                hours);
    }

    private static Result year(
            DurationInput in,
            List<Row> rows,
            double summerKw,
            double ventilationC,
            SeasonCurve curve,
            Worksheet sheet) {
        sheet.section("The year", "integrals of the loads over the duration curve");
        double ti = in.indoorC();
        double td = curve.designC();
        double p = curve.exponent();
        double meanC = sheet.step("Mean of the season", "tm = td + (te - td) * p / (p + 1)")
                .with("td", td, "°C")
                .with("te", curve.endC(), "°C")
                .with("p", p)
                .is(td + (curve.endC() - td) * p / (p + 1), "°C");
        double heating = sheet.step("Heating", "E = Qo * n * (ti - tm) / (ti - td) / 1000")
                .with("Qo", in.heatingKw(), "kW")
                .with("n", curve.hours(), "h")
                .with("ti", ti, "°C")
                .with("tm", meanC, "°C")
                .with("td", td, "°C")
                .is(in.heatingKw() * curve.hours() * (ti - meanC) / (ti - td) / 1000, "MWh");
        double cappedC = sheet.step("Mean that the ventilation sees", "m = tm + (tv - td) * F / (p + 1)")
                .with("tm", meanC, "°C")
                .with("tv", ventilationC, "°C")
                .with("td", td, "°C")
                .with("F", curve.shareBelow(ventilationC))
                .with("p", p)
                .is(meanC + (ventilationC - td) * curve.shareBelow(ventilationC) / (p + 1), "°C");
        double ventilation = sheet.step("Ventilation", "E = Qv * n * (ti - m) / (ti - tv) * z / 24 / 1000")
                .with("Qv", in.ventilationKw(), "kW")
                .with("n", curve.hours(), "h")
                .with("ti", ti, "°C")
                .with("m", cappedC, "°C")
                .with("tv", ventilationC, "°C")
                .with("z", in.ventilationDailyHours(), "h")
                .is(
                        in.ventilationKw()
                                * curve.hours()
                                * (ti - cappedC)
                                / (ti - ventilationC)
                                * in.ventilationDailyHours()
                                / 24
                                / 1000,
                        "MWh");
        double hotWater = sheet.step("Hot water", "E = (Qm * n + Qs * max(0, 24 * days - n)) / 1000")
                .with("Qm", in.hotWaterKw(), "kW")
                .with("n", curve.hours(), "h")
                .with("Qs", summerKw, "kW")
                .with("days", in.hotWaterDays())
                .is(
                        (in.hotWaterKw() * curve.hours()
                                        + summerKw * Math.max(0, 24 * in.hotWaterDays() - curve.hours()))
                                / 1000,
                        "MWh");
        return new Result(
                rows,
                summerKw,
                curve.hours(),
                meanC,
                Math.max(curve.hours(), 24 * in.hotWaterDays()),
                heating,
                ventilation,
                hotWater,
                heating + ventilation + hotWater);
    }
}
