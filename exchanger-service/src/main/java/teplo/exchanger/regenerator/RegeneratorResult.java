package teplo.exchanger.regenerator;

import org.jspecify.annotations.Nullable;

/**
 * A regenerator in its periodic state.
 *
 * @param sensibleKw negative when the air is cooled
 * @param openAreaM2 the part of the plates' area that the shutters leave to the air
 * @param evaporationKgS mist included
 * @param marginPercent of the duty over what the wanted water outlet needs; absent without such a target
 */
public record RegeneratorResult(
        double dutyKw,
        double sensibleKw,
        double latentKw,
        Side hot,
        Side cold,
        double frictionLossPa,
        double localLossPa,
        double areaM2,
        double openAreaM2,
        double slotWidthMm,
        double cycleS,
        double heatingPeriodS,
        double coolingPeriodS,
        double packingMinC,
        double packingMaxC,
        double evaporationKgS,
        boolean fog,
        boolean staysWet,
        double carriageSpeedMS,
        double requiredShutterWidthM,
        @Nullable Double marginPercent) {
    /** One stream. The air's film coefficient is the dry one; the water falls by gravity and has no pressure drop. */
    public record Side(
            double outletC,
            double velocityMS,
            double filmCoefficientWM2K,
            @Nullable Double pressureDropKpa) {}
}
