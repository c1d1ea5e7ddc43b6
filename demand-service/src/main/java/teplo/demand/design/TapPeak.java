package teplo.demand.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.project.ConsumerGroup;
import teplo.contracts.project.Showers;
import teplo.demand.water.HotWaterDemand;
import teplo.demand.water.HotWaterInput;
import teplo.demand.water.WaterNorm;

/** The busiest hour of a mean hot-water load whose consumers are not known: that of as many residents as give it. */
final class TapPeak {
    static final double COLD_C = 5;
    static final double RISE_K = HotWaterDemand.NORM_HOT_C - COLD_C;
    static final double USUAL_LOSS_PERCENT = 20;
    static final String RESIDENT = "apartment-bath";
    private static final double LARGEST_MEAN_KW = 1500;
    private static final double LEAST_PEAK_FACTOR = 1.2;
    private static final int CURVE_POINTS = 160;

    private TapPeak() {}

    static ConsumerGroup group(String type, double count) {
        return new ConsumerGroup(type, count, null, null, null, null, null, null);
    }

    /** The residents whose taps take {@code drawnKw} on average. */
    static ConsumerGroup residents(double drawnKw, Worksheet sheet) {
        double dailyL =
                Math.max(1, WaterNorm.ALL.require(sheet, "use", RESIDENT).dailyL());
        return group(
                RESIDENT,
                sheet.step("Residents that give this load", "U = Q * 24000 / (1.16 * qu * dt)")
                        .with("Q", drawnKw, "kW")
                        .with("qu", dailyL, "l/day")
                        .with("dt", RISE_K, "K")
                        .is(drawnKw * 24_000 / (HotWaterDemand.KWH_M3K * dailyL * RISE_K)));
    }

    static HotWaterDemand.Result draw(
            List<ConsumerGroup> groups, @Nullable Showers showers, double lossKw, Worksheet sheet) {
        return HotWaterDemand.compute(
                new HotWaterInput(
                        groups, showers, HotWaterInput.Kind.HOT, 24, HotWaterDemand.NORM_HOT_C, COLD_C, lossKw),
                sheet);
    }

    /** The diversified peak against the summed mean: the probability method up to 1500 kW, then at least 1.2 times the mean. */
    static List<Site.Peak> diversity(Worksheet sheet) {
        Worksheet quiet = sheet.scratch();
        List<Site.Peak> curve = new ArrayList<>(List.of(new Site.Peak(0, 0)));
        double peakKw = 0;
        for (int i = CURVE_POINTS; i >= 0; i--) {
            double meanKw = LARGEST_MEAN_KW * Math.pow(1e-5, (double) i / CURVE_POINTS);
            double drawnKw = meanKw / (1 + USUAL_LOSS_PERCENT / 100);
            peakKw = Math.max(
                    Math.max(peakKw, LEAST_PEAK_FACTOR * meanKw),
                    Objects.requireNonNull(draw(List.of(residents(drawnKw, quiet)), null, meanKw - drawnKw, quiet)
                            .peakHourKw()));
            curve.add(new Site.Peak(meanKw, peakKw));
        }
        double kneeKw = Math.max(peakKw / LEAST_PEAK_FACTOR, LARGEST_MEAN_KW + 1);
        curve.add(new Site.Peak(kneeKw, LEAST_PEAK_FACTOR * kneeKw));
        curve.add(new Site.Peak(2 * kneeKw, 2 * LEAST_PEAK_FACTOR * kneeKw));
        return curve;
    }
}
