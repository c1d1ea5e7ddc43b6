package teplo.contracts.design;

import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * A building's draw of hot water.
 *
 * @param basis what the peak was found from, in words
 * @param lossKw heat lost from the supply and circulation pipes; part of the loads
 */
public record HotWaterUse(
        String basis,
        double peakFlowLS,
        double peakFlowM3H,
        double dailyM3Day,
        double lossKw,
        @Nullable Message basisText) {}
