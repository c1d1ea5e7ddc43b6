package teplo.network.leastcost;

/**
 * One way to build a pipe of a tree.
 *
 * @param asksMm the size that its feeder must allow
 * @param allowsMm the widest size that it may feed
 * @param winterKpa how much less the differential is at its far end; {@code peakKpa} likewise
 */
record Option(Ladder.Rung rung, int asksMm, int allowsMm, double cost, double winterKpa, double peakKpa) {
    double harderKpa() {
        return Math.max(winterKpa, peakKpa);
    }
}
