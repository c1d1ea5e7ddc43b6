package teplo.contracts.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.text.Message;

/**
 * Who goes short in each outage, and how reliably each building is fed.
 *
 * @param pipes those that are open, as {@code sources} are those that run
 * @param buildings absent if the climate has no season
 * @param resized absent unless it was asked for
 */
public record OutagesResult(
        StudyKind kind,
        Summary summary,
        List<Check> checks,
        List<String> assumptions,
        List<Message> assumptionTexts,
        List<Outage> pipes,
        List<Outage> sources,
        @Nullable List<Building> buildings,
        @Nullable List<Resized> resized)
        implements StudyResult {

    /**
     * The whole network.
     *
     * @param holds whether no pipe's outage leaves anyone short
     * @param addedM2 the bore times the length that resizing added
     */
    public record Summary(
            double failuresPerYear, boolean holds, @Nullable Double addedM2) {}

    /**
     * One pipe or source out of service.
     *
     * @param cutOff the ids of the worst 100 buildings, as are {@code shortOfFlow}
     * @param leastSharePercent of the flow that it wants, of any building that is not cut off; absent if there is none
     * @param lostKw the design load of those that are cut off, and that of the short ones by the share of flow that they lack
     */
    public record Outage(
            String id,
            double failuresPerYear,
            double repairH,
            List<String> cutOff,
            @JsonProperty("short") List<String> shortOfFlow,
            int cutOffCount,
            int shortCount,
            @Nullable Double leastSharePercent,
            double lostKw) {}

    /** Over one heating season. */
    public record Building(String id, double failureFreeProbability, double shortHours, double availability) {}

    /** A pipe that was widened; one whose series has no nominal sizes has only its outer diameter. */
    public record Resized(String id, @Nullable Integer nominalDiameterMm, double outerDiameterMm) {}
}
