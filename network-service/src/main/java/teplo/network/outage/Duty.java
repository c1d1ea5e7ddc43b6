package teplo.network.outage;

import java.util.List;
import teplo.network.model.Values;

/**
 * What is asked of the network, and what its sources offer, in every outage alike.
 *
 * @param wantedKgS by tap, as are the shares
 * @param keptShare what an open system keeps of a building's flow
 * @param mostShare the most that a building takes of what it wants
 * @param offers by source
 */
record Duty(Values wantedKgS, Values keptShare, Values mostShare, List<Offer> offers, double supplyC, double returnC) {
    /**
     * The highest differential that a source gives: what it holds, or less on the curve of its pumps.
     *
     * @param heldPa infinite if it runs on its curve, as {@code shutOffPa} is with no pumps
     * @param bendPa the curve's fall at 1 kg/s, with the plant's loss
     */
    record Offer(double heldPa, double shutOffPa, double bendPa, double mostKgS) {
        double risePa(double flowKgS) {
            return Math.min(heldPa, shutOffPa - bendPa * flowKgS * flowKgS);
        }

        /** How fast the rise falls with the flow. */
        double slope(double flowKgS) {
            return risePa(flowKgS) < heldPa ? 2 * bendPa * flowKgS : 0;
        }
    }

    boolean keepsWater() {
        return keptShare.stream().anyMatch(share -> share > 0);
    }
}
