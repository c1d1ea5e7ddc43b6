package teplo.network.control;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.project.SourceOperation;
import teplo.network.plant.Curve;
import teplo.network.plant.PumpSet;

/**
 * How one source runs. A limit that is not set is infinite. The differential that it gives where it holds the pressure is the
 * operating point's.
 *
 * @param returnKpa what it keeps where it holds the pressure; NaN while that is still to be chosen, and then no device in
 *     its part works to a setting
 * @param mostDifferentialKpa where another source holds the pressure, as are {@code flowKgS} and {@code share}
 * @param share of what its part draws
 * @param limitKgS stands for {@code maxHeatKw} where only hydraulics are solved
 */
public record SourceSetting(
        double returnKpa,
        boolean followsWorstBuilding,
        @Nullable PumpSet pumps,
        double mostDifferentialKpa,
        double flowKgS,
        double share,
        @Nullable Integer priority,
        double maxHeatKw,
        double limitKgS) {

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /**
     * As the project sets it.
     *
     * @param usualShare what it feeds if nothing says how much
     */
    public static SourceSetting of(Source source, @Nullable PumpSet pumps, double returnKpa, double usualShare) {
        SourceOperation run = source.operation();
        boolean onCurve = run.control() == SourceControl.CURVE;
        double share = source.flowKgS() != null || run.priority() != null || onCurve ? NO_LIMIT : usualShare;
        return new SourceSetting(
                returnKpa,
                run.control() == SourceControl.WORST_BUILDING,
                pumps,
                onCurve ? NO_LIMIT : Objects.requireNonNullElse(source.differentialKpa(), NO_LIMIT),
                Objects.requireNonNullElse(source.flowKgS(), NO_LIMIT),
                source.sharePercent() == null ? share : source.sharePercent() / 100,
                run.priority(),
                Objects.requireNonNullElse(run.maxHeatKw(), NO_LIMIT),
                NO_LIMIT);
    }

    /** What a source gives where it holds the pressure: no limit on its curve, else its own differential, else this one. */
    public static double heldKpa(Source source, double usualKpa) {
        return source.operation().control() == SourceControl.CURVE
                ? NO_LIMIT
                : Objects.requireNonNullElse(source.differentialKpa(), usualKpa);
    }

    public SourceSetting withLimitKgS(double limit) {
        return new SourceSetting(
                returnKpa,
                followsWorstBuilding,
                pumps,
                mostDifferentialKpa,
                flowKgS,
                share,
                priority,
                maxHeatKw,
                limit);
    }

    public SourceSetting followingWorstBuilding(boolean follows) {
        return new SourceSetting(
                returnKpa, follows, pumps, mostDifferentialKpa, flowKgS, share, priority, maxHeatKw, limitKgS);
    }

    /** The most differential that its pumps leave at its node, with water of this density. */
    public Curve curve(double plantLossKpa, double densityKgM3) {
        return pumps == null ? Curve.UNLIMITED : pumps.curve(plantLossKpa, densityKgM3);
    }
}
