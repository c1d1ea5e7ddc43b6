package teplo.exchanger.elevator;

import org.jspecify.annotations.Nullable;

/**
 * A water-jet elevator and its nozzle.
 *
 * @param mixingRatio return water drawn in for each kilogram of network water
 * @param throttledKpa the surplus that an orifice ahead of the elevator must take; absent when there is none
 */
public record ElevatorResult(
        double mixingRatio,
        double networkFlowTH,
        double systemFlowTH,
        double requiredKpa,
        double requiredHeadM,
        double requiredThroatMm,
        int number,
        double throatDiameterMm,
        double requiredNozzleMm,
        double nozzleDiameterMm,
        @Nullable Double throttledKpa,
        @Nullable Double orificeDiameterMm) {}
