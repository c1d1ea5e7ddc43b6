package teplo.exchanger.sectional;

import teplo.exchanger.balance.Film;

/**
 * A sectional heater.
 *
 * @param sections in each of the parallel strings
 * @param requiredAreaM2 with the surface factor
 */
public record SectionalResult(
        double dutyKw,
        int shellDiameterMm,
        int parallelUnits,
        int sections,
        double overallCoefficientWM2K,
        double meanDifferenceK,
        double requiredAreaM2,
        double areaM2,
        double marginPercent,
        Film hot,
        Film cold) {}
