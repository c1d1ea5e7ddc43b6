package teplo.exchanger.plate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Side;
import teplo.exchanger.balance.Film;

/**
 * A heater of one or two stages. Area and drops are those of all stages.
 *
 * @param passRatio passes of the network water for each pass of the heated water, as the norm would have them
 * @param stages the first is the one that meets the cold water
 */
public record PlateHeaterResult(
        double dutyKw,
        String plate,
        int parallelUnits,
        int channelsPerPass,
        double passRatio,
        boolean asymmetricAdvised,
        @Nullable Integer gasketCode,
        double areaM2,
        Side hot,
        Side cold,
        List<StagePack> stages) {

    /** The pack of one stage. */
    public record StagePack(
            double dutyKw,
            double overallCoefficientWM2K,
            double meanDifferenceK,
            double requiredAreaM2,
            int passes,
            double unitAreaM2,
            double areaM2,
            double marginPercent,
            @JsonUnwrapped Order order,
            Film hot,
            Film cold) {}
}
