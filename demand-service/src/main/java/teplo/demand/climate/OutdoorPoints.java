package teplo.demand.climate;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The outdoor temperatures at which a season is tabulated. */
public final class OutdoorPoints {
    private OutdoorPoints() {}

    /** The given list, or else the season's end, every multiple of 5 below it, and the design temperature. */
    public static List<Double> of(@Nullable List<Double> given, double seasonEndC, double designC) {
        if (given != null) {
            for (double outdoorC : given) {
                if (outdoorC < designC) {
                    throw Refusal.of(
                            "outdoorTemperaturesC",
                            Message.of("climate.colder-than-design")
                                    .quantity("outdoor", TEMPERATURE_C, outdoorC)
                                    .quantity("design", TEMPERATURE_C, designC));
                }
            }
            return given;
        }
        List<Double> points = new ArrayList<>(List.of(seasonEndC));
        for (int outdoorC = 5 * (int) Math.ceil(seasonEndC / 5) - 5; outdoorC > designC; outdoorC -= 5) {
            points.add((double) outdoorC);
        }
        points.add(designC);
        return points;
    }
}
