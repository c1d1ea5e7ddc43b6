package teplo.contracts.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.text.Message;

/**
 * The least and the highest pressures after a trip.
 *
 * @param nodes those that a source reaches
 * @param pipes those that are open and reached, each over all its points
 * @param route from a source through the place that fares worst, and on to the furthest end behind it
 */
public record SurgeResult(
        StudyKind kind,
        Summary summary,
        List<Check> checks,
        List<String> assumptions,
        List<Message> assumptionTexts,
        List<Place> nodes,
        List<Place> pipes,
        List<Station> route)
        implements StudyResult {

    /**
     * The whole network.
     *
     * @param boilsAtS when the water first boils; figures after that only warn
     * @param supplyBoilsKpa the pressure under which the supply boils, as {@code returnBoilsKpa} is the return's
     */
    public record Summary(
            double durationS,
            double leastKpa,
            double mostKpa,
            @Nullable Double boilsAtS,
            double supplyBoilsKpa,
            double returnBoilsKpa,
            double ratingKpa) {}

    /** The range of a pressure over the whole time. */
    public record Envelope(double leastKpa, double mostKpa) {}

    /** A node or a pipe. */
    public record Place(
            String id,
            Envelope supply,
            @JsonProperty("return") Envelope returnLine) {}

    /**
     * A point of the route, with its pressures before the trip.
     *
     * @param node absent inside a pipe
     */
    public record Station(
            @Nullable String node,
            double distanceM,
            double elevationM,
            double firstSupplyKpa,
            double firstReturnKpa,
            Envelope supply,
            @JsonProperty("return") Envelope returnLine) {}
}
