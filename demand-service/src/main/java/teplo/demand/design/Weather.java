package teplo.demand.design;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Climate;
import teplo.contracts.stage.SeasonCurve;
import teplo.demand.climate.City;
import teplo.text.Message;

/** A project's climate with its city's figures and the defaults filled in. */
record Weather(
        @Nullable String city,
        boolean given,
        double designC,
        double ventilationC,
        @Nullable Double seasonMeanC,
        @Nullable Double seasonDays,
        double windMS,
        double groundC) {
    private static final double USUAL_DESIGN_C = -25;
    private static final double USUAL_WIND_MS = 10;
    private static final double USUAL_GROUND_C = 5;
    /** Puts the mean where the catalogue's cities have it: two thirds of the way from design to the season's end. */
    private static final double USUAL_EXPONENT = 2;

    static Weather of(Climate in, Worksheet sheet) {
        try {
            return filled(in, City.named(in.city(), sheet), sheet);
        } catch (Refusal refusal) {
            throw new Refusal(new Problems().addAll("climate", null, refusal).list());
        }
    }

    private static Weather filled(Climate in, @Nullable City city, Worksheet sheet) {
        boolean given = city != null || in.designOutdoorC() != null;
        double designC = given ? City.designC(in.designOutdoorC(), city) : USUAL_DESIGN_C;
        double ventilationC = Objects.requireNonNullElse(in.ventilationOutdoorC(), designC);
        Double meanC = in.seasonMeanC() != null || city == null ? in.seasonMeanC() : city.seasonMeanC();
        Double days = in.seasonDays() != null || city == null ? in.seasonDays() : city.seasonDays();
        Double windMS = in.windMS() != null || city == null ? in.windMS() : city.windMS();
        new Problems()
                .require(
                        ventilationC >= designC,
                        "ventilationOutdoorC",
                        Message.of("climate.below-design")
                                .quantity("given", TEMPERATURE_C, ventilationC)
                                .quantity("design", TEMPERATURE_C, designC))
                .require(
                        meanC == null || meanC > designC,
                        "seasonMeanC",
                        Message.of("climate.mean-not-above-design").quantity("design", TEMPERATURE_C, designC))
                .require(
                        (meanC == null) == (days == null),
                        days == null ? "seasonDays" : "seasonMeanC",
                        Message.of("climate.season-incomplete"))
                .throwIfAny();
        if (meanC != null && meanC >= City.SEASON_END_C) {
            throw Refusal.of(
                    "seasonMeanC",
                    Message.of("climate.mean-outside-season")
                            .quantity("given", TEMPERATURE_C, meanC)
                            .quantity("design", TEMPERATURE_C, designC)
                            .quantity("end", TEMPERATURE_C, City.SEASON_END_C));
        }
        if (in.groundC() == null) {
            sheet.assume(Message.of("climate.usual-ground").quantity("ground", TEMPERATURE_C, USUAL_GROUND_C));
        }
        if (meanC == null) {
            sheet.assume(Message.of("climate.no-season"));
        }
        return new Weather(
                city == null ? null : city.city(),
                given,
                designC,
                ventilationC,
                meanC,
                days,
                Objects.requireNonNullElse(windMS, USUAL_WIND_MS),
                Objects.requireNonNullElse(in.groundC(), USUAL_GROUND_C));
    }

    /** The temperature that this share of the season's hours stay below, by Rossander's curve as in load-duration. */
    double outdoorC(double colderShare) {
        double exponent =
                seasonMeanC == null ? USUAL_EXPONENT : SeasonCurve.exponent(seasonMeanC, designC, City.SEASON_END_C);
        return new SeasonCurve(1, exponent, designC, City.SEASON_END_C).outdoorC(colderShare);
    }
}
