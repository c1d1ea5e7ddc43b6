package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;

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

    /** A point of the maker's curve at full speed. */
    public record CurvePoint(
            @Doc("Flow") @Range(min = 0, max = 100_000) double flowM3H,
            @Doc("Head") @Range(min = 0, max = 1000) double headM) {}
}
