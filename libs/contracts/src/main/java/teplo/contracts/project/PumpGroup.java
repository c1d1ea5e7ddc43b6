package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** Equal pumps in parallel, as they are installed. */
public record PumpGroup(
        @Doc("Curve of one pump") @Items(min = 1, max = 100) List<CurvePoint> curve,

        @Doc("Pumps in parallel, without spares") @Default("1") @Range(min = 1, max = 100)
        int count,

        @Doc("Speed control") @Default("true") boolean variableSpeed,

        @Doc(value = "Efficiency at the rated flow", help = "The network's pumpEfficiency, if left out")
        @Range(min = 0.1, max = 1)
        @Nullable
        Double efficiency,

        @Doc("Full speed") @Default("1450") @Range(min = 100, max = 20_000)
        double speedRpm,

        @Doc("Moment of inertia of one pump and its motor") @Range(above = 0, max = 100_000) @Nullable
        Double inertiaKgM2,

        @Doc("Bypass with a check valve") @Default("false") boolean bypass) {

    public PumpGroup {
        if (!falls(curve)) {
            throw Refusal.of("curve", Message.of("operation.curve-does-not-fall"));
        }
        if (curve.get(curve.size() / 2).flowM3H == 0) {
            throw Refusal.of("curve", Message.of("operation.no-rated-flow").count("point", curve.size() / 2 + 1));
        }
    }

    /** Whether the least-squares line of the head against the square of the flow does. */
    private static boolean falls(List<CurvePoint> curve) {
        if (curve.size() == 1) {
            return curve.get(0).flowM3H > 0 && curve.get(0).headM > 0;
        }
        double covariance = 0;
        for (CurvePoint one : curve) {
            for (CurvePoint other : curve) {
                covariance += (one.flowM3H * one.flowM3H - other.flowM3H * other.flowM3H) * (one.headM - other.headM);
            }
        }
        return covariance < 0;
    }

    /** A point of the maker's curve at full speed. */
    public record CurvePoint(
            @Doc("Flow") @Range(min = 0, max = 100_000) double flowM3H,
            @Doc("Head") @Range(min = 0, max = 1000) double headM) {}
}
