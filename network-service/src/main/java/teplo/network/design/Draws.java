package teplo.network.design;

import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.stage.Consumer;

/** What the buildings take from the supply in one state, and what of it they keep, in kg/s. */
@SuppressWarnings("ArrayRecordComponent") // working arrays, which are never compared
record Draws(double[] flowKgS, double[] keptKgS) {
    static double nominalKgS(Consumer consumer) {
        return Objects.requireNonNullElse(
                consumer.pinnedFlowKgS(), consumer.spaceFlowKgS() + consumer.hotWaterFlowKgS());
    }

    static Draws winter(Grid grid) {
        Draws draws = new Draws(new double[grid.consumers.length], new double[grid.consumers.length]);
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            draws.flowKgS[tap] = grid.reached(tap) ? nominalKgS(grid.consumers[tap]) : 0;
            draws.keptKgS[tap] = Math.min(draws.flowKgS[tap], grid.consumers[tap].drawKgS());
        }
        return draws;
    }

    /** Each building takes its share, by mean load, of the diversified hot-water peak of its whole network. */
    static Draws peak(Grid grid) {
        int taps = grid.consumers.length;
        double[] meanKw = new double[grid.holders.length];
        IntStream.range(0, taps)
                .filter(grid::reached)
                .forEach(tap -> meanKw[grid.part(tap)] += grid.consumers[tap].hotWaterKw());
        Draws draws = new Draws(new double[taps], new double[taps]);
        for (int tap = 0; tap < taps; tap++) {
            Consumer consumer = grid.consumers[tap];
            if (grid.reached(tap)) {
                double wholeKw = meanKw[grid.part(tap)];
                double peakKw =
                        wholeKw > 0 ? consumer.hotWaterKw() * grid.site.diversifiedPeakKw(wholeKw) / wholeKw : 0;
                draws.flowKgS[tap] = Objects.requireNonNullElse(
                        consumer.pinnedFlowKgS(), consumer.peakSpaceFlowKgS() + consumer.peakFlowKgSKw() * peakKw);
                draws.keptKgS[tap] = Math.min(draws.flowKgS[tap], consumer.peakDrawKgSKw() * peakKw);
            }
        }
        return draws;
    }
}
