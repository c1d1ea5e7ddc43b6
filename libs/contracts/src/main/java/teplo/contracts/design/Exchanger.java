package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.HeaterType;
import teplo.text.Message;

/**
 * One heater of a substation, in the state for which it is sized: the design weather for heating, and the hot-water peak
 * at the break point for hot water. Flows and areas are those of all its parallel units together.
 *
 * @param model the name under which one unit is ordered
 * @param installed whether the user gave it whole, so that it is rated and not chosen
 * @param capacityKw what it transfers, fouled, at these flows and inlet temperatures
 * @param ratingKpa the pressure that it bears
 * @param hot the network's water
 * @param warnings advice on this heater that fails no check
 * @param modelText absent, like {@code warningTexts}, in designs of the first release
 */
public record Exchanger(
        HeaterRole role,
        HeaterType type,
        String model,
        int parallelUnits,
        boolean installed,
        Build build,
        double dutyKw,
        double capacityKw,
        double areaM2,
        double marginPercent,
        double overallCoefficientWM2K,
        double meanDifferenceK,
        double ratingKpa,
        Side hot,
        Side cold,
        List<String> warnings,
        @Nullable Message modelText,
        @Nullable List<Message> warningTexts) {

    /** How one unit is built, under the names that pin it in a project. What its type lacks is absent. */
    public record Build(
            @Nullable String plate,
            @Nullable Integer channelsPerPass,
            @Nullable Integer passes,
            @Nullable String layout,
            @Nullable Integer shellDiameterMm,
            @Nullable Integer tubeOuterDiameterMm,
            @Nullable Double lengthM,
            @Nullable Integer sections) {}
}
