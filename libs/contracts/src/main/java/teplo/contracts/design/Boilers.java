package teplo.contracts.design;

import org.jspecify.annotations.Nullable;

/**
 * A source's boilers.
 *
 * @param firmKw what must be carried with one boiler out
 */
public record Boilers(
        double dutyKw,
        double firmKw,
        int unitCount,
        double unitOutputKw,
        double installedKw,
        double remainingKw,
        double marginPercent,
        @Nullable Double summerLoadPercent) {}
