package teplo.contracts.design;

/**
 * What the network gives a building at ground level.
 *
 * @param staticKpa with the pumps stopped
 * @param peakFlowKgS the building's flow in the peak state
 */
public record Pressures(
        double supplyKpa,
        double returnKpa,
        double peakSupplyKpa,
        double peakReturnKpa,
        double staticKpa,
        double peakFlowKgS) {}
