package teplo.exchanger.plate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import teplo.exchanger.balance.Film;

/**
 * A pack, rated.
 *
 * @param adequate whether it has its margin and keeps to the allowed drops and the plate's limits
 */
public record PlateExchangerResult(
        double dutyKw,
        String plate,
        int parallelUnits,
        int channelsPerPass,
        int passes,
        @JsonUnwrapped Order order,
        @Nullable Integer gasketCode,
        double overallCoefficientWM2K,
        double meanDifferenceK,
        double requiredAreaM2,
        double unitAreaM2,
        double areaM2,
        double marginPercent,
        boolean adequate,
        Film hot,
        Film cold) {}
