package teplo.network.year;

import java.util.stream.IntStream;
import teplo.contracts.study.StateResult;
import teplo.network.hour.SolvedHour;
import teplo.network.state.Duties;

/**
 * What the whole network does in one hour.
 *
 * @param sourceKw by source
 * @param electricityKw by source, and then by device
 */
@SuppressWarnings("ArrayRecordComponent")
public record Powers(double demandKw, double heatKw, double lossKw, double[] sourceKw, double[] electricityKw) {
    static Powers of(SolvedHour hour) {
        StateResult.Summary sums = hour.summary();
        Duties duties = new Duties(hour.state());
        double[] sourceKw = hour.state().requireHeat().sourceKw().toArray();
        int devices = hour.state().connectivity().model().devices().size();
        double[] electricityKw = IntStream.range(0, sourceKw.length + devices)
                .mapToObj(i -> i < sourceKw.length ? duties.source(i) : duties.booster(i - sourceKw.length))
                .mapToDouble(duty -> duty.electricityKw())
                .toArray();
        return new Powers(sums.demandKw(), sums.heatKw(), sums.networkLossKw(), sourceKw, electricityKw);
    }

    static Powers none(int sources, int devices) {
        return new Powers(0, 0, 0, new double[sources], new double[sources + devices]);
    }

    Powers times(double weight) {
        return none(sourceKw.length, electricityKw.length - sourceKw.length).plus(this, weight);
    }

    Powers plus(Powers other, double weight) {
        return new Powers(
                demandKw + weight * other.demandKw,
                heatKw + weight * other.heatKw,
                lossKw + weight * other.lossKw,
                added(sourceKw.clone(), other.sourceKw, weight),
                added(electricityKw.clone(), other.electricityKw, weight));
    }

    /** Changes and gives {@code sum}. */
    static double[] added(double[] sum, double[] more, double weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * more[i];
        }
        return sum;
    }

    double unservedKw() {
        return Math.max(0, demandKw - heatKw);
    }
}
