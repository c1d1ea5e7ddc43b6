package teplo.network.tree;

import teplo.contracts.stage.Consumer;

/**
 * What lies behind a pipe, in figures that add up.
 *
 * @param ends the buildings, and the sources that are joined as they are
 * @param steadyKgS for heating and ventilation, or as pinned
 * @param tapsKw the mean load of hot water, whose peak does not add up
 * @param winterKgS what counts towards a source's share
 */
record Load(int ends, double steadyKgS, double tapsKw, double winterKgS) {
    static final Load NONE = new Load(0, 0, 0, 0);

    /** An end that takes no water, and needs a pipe all the same. */
    static final Load IDLE = new Load(1, 0, 0, 0);

    static Load of(Consumer one) {
        return new Load(
                1, one.steadyFlowKgS(), one.pinnedFlowKgS() == null ? one.hotWaterKw() : 0, one.nominalFlowKgS());
    }

    Load plus(Load other) {
        return new Load(
                ends + other.ends, steadyKgS + other.steadyKgS, tapsKw + other.tapsKw, winterKgS + other.winterKgS);
    }

    Load minus(Load other) {
        return ends == other.ends
                ? NONE
                : new Load(
                        ends - other.ends,
                        steadyKgS - other.steadyKgS,
                        tapsKw - other.tapsKw,
                        winterKgS - other.winterKgS);
    }

    Load inWinter(double flowKgS) {
        return new Load(ends, steadyKgS, tapsKw, flowKgS);
    }
}
