package teplo.contracts.design;

/**
 * A building's draw of hot water.
 *
 * @param basis what the peak was found from, in words
 * @param lossKw heat lost from the supply and circulation pipes; part of the loads
 */
public record HotWaterUse(String basis, double peakFlowLS, double peakFlowM3H, double dailyM3Day, double lossKw) {}
