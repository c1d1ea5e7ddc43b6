package teplo.contracts.stage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.design.HotWaterUse;
import teplo.contracts.design.Meter;

/**
 * What one building needs, {@code count} included.
 *
 * @param hotWaterKw the mean load
 * @param hotWaterPeakKw its own busiest hour, before any least size of heater
 */
public record Demand(
        double heatingKw,
        double ventilationKw,
        double hotWaterKw,
        double hotWaterPeakKw,
        double indoorC,
        double heightM,
        @Nullable HotWaterUse hotWater,
        @Nullable Meter meter) {}
