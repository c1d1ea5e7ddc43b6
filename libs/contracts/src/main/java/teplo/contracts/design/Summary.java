package teplo.contracts.design;

import org.jspecify.annotations.Nullable;

/**
 * The key figures.
 *
 * @param hotWaterKw the mean load
 * @param sourceKw what the sources give in the winter state
 * @param annualMwh heat from the sources in a year, network losses included; absent when the season is not known
 * @param routeLengthM the sum of the pipes' lengths, each a supply and a return
 * @param errors failed checks of that severity
 */
public record Summary(
        double heatingKw,
        double ventilationKw,
        double hotWaterKw,
        double networkLossKw,
        double sourceKw,
        double flowKgS,
        @Nullable Double annualMwh,
        int buildings,
        int pipes,
        double routeLengthM,
        int errors,
        int warnings) {}
