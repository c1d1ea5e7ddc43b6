package teplo.contracts.stage;

import java.util.Optional;
import teplo.contracts.design.Site;

/**
 * How the hours of a heating season spread over the outdoor temperatures, by Rossander's curve.
 *
 * @param designC the coldest, as {@code endC} is the warmest
 */
public record SeasonCurve(double hours, double exponent, double designC, double endC) {
    /** The outdoor temperature over which heating stops, unless another is given. */
    public static final double END_C = 8;

    /** Summer's hot-water load over winter's: cold water at 15 °C in place of 5. */
    public static final double SUMMER_SHARE = 5.0 / 6;

    /** The rest of the year is the yearly shutdown. */
    public static final int HOT_WATER_DAYS = 350;

    /** That of the curve which has this mean. */
    public static double exponent(double meanC, double designC, double endC) {
        return (meanC - designC) / (endC - meanC);
    }

    /** Empty if the season's length and mean are not known. */
    public static Optional<SeasonCurve> of(Site site) {
        Double days = site.seasonDays();
        Double meanC = site.seasonMeanC();
        double designC = site.designOutdoorC();
        return days == null || meanC == null
                ? Optional.empty()
                : Optional.of(new SeasonCurve(24 * days, exponent(meanC, designC, END_C), designC, END_C));
    }

    /** The share of the season that is colder; none is colder than the design. */
    public double shareBelow(double outdoorC) {
        return Math.pow(Math.max(0, Math.min(1, (outdoorC - designC) / (endC - designC))), exponent);
    }

    public double belowHours(double outdoorC) {
        return hours * shareBelow(outdoorC);
    }

    /** The temperature that this share of the season stays below. */
    public double outdoorC(double colderShare) {
        return designC + (endC - designC) * Math.pow(colderShare, 1 / exponent);
    }
}
