package teplo.network.mechanics;

import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.project.PipeName;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.text.Message;

/** The span between sliding supports, as of a continuous beam. */
public final class SupportSpan {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "pipe-supports",
            "Span between supports",
            "The longest span by bending stress, sag and drainage, and the loads on a sliding support; a continuous beam with equal spans.",
            Input.class,
            (in, sheet) -> compute(Tubes.named(in.pipe, sheet), in.burden, in.rules, sheet));
    private static final double SAG_SHARE_OF_BORE = 0.02;
    private static final double END_SPAN_SHARE = 0.8;

    /** A pipe, its load and the rules. */
    public record Input(
            @Inline PipeName pipe,
            @Inline Burden burden,
            @Inline Rules rules) {}

    /** The wind, the limits, and any span to check. */
    public record Rules(
            @Doc(value = "Design gust", help = "25-30 m/s overhead") @Default("0") @Range(min = 0, max = 100)
            double windMS,

            @Doc("Allowable bending stress") @Default("35") @Range(above = 0)
            double allowableStressMpa,

            @Doc(value = "Greatest sag", help = "2 % of the bore, if left out") @Range(above = 0) @Nullable
            Double maxDeflectionMm,

            @Doc(value = "Fall of the route", help = "0 drops this limit") @Default("0.002") @Range(min = 0, max = 1)
            double slope,

            @Doc("Friction on a support") @Default("0.3") @Range(min = 0, max = 1)
            double frictionCoefficient,

            @Doc("Span to check") @Range(above = 0) @Nullable
            Double spanM) {}

    /** The reply. */
    public record Result(
            double verticalLoadNM,
            double windLoadNM,
            double totalLoadNM,
            double stressSpanM,
            double deflectionSpanM,
            @Nullable Double slopeSpanM,
            double maxSpanM,
            String governedBy,
            double bendingStressMpa,
            double deflectionMm,
            double supportLoadN,
            double frictionLoadN,
            boolean acceptable) {}

    private SupportSpan() {}

    public static Result compute(Tube tube, Burden burden, Rules rules, Worksheet sheet) {
        sheet.section("Supports", "continuous beam with equal spans");
        sheet.assume(Burden.PRELIMINARY);
        if (rules.maxDeflectionMm == null) {
            sheet.assume(Message.of("mechanics.usual-sag")
                    .quantity("sag", SHARE_PERCENT, 100 * SAG_SHARE_OF_BORE)
                    .number("endShare", END_SPAN_SHARE));
        }
        double weight = burden.weightNM(tube, sheet);
        double wind = sheet.step("Wind load", "qh = 1.5 * 1.2 * w^2 / 2 * Do")
                .with("w", rules.windMS, "m/s")
                .with("Do", burden.outsideM(tube), "m")
                .is(0.9 * rules.windMS * rules.windMS * burden.outsideM(tube), "N/m");
        double total = sheet.step("Total load", "q = sqrt(qv^2 + qh^2)")
                .with("qv", weight, "N/m")
                .with("qh", wind, "N/m")
                .is(Math.hypot(weight, wind), "N/m");
        double stiffness = sheet.step("Bending stiffness", "EI = E * pi * (D^4 - d^4) / 64")
                .with("E", Burden.STEEL_PA, "Pa")
                .with("D", tube.outerM(), "m")
                .with("d", tube.boreM(), "m")
                .is(Burden.STEEL_PA * tube.inertiaM4(), "N·m²");
        double byStress = sheet.step("Span by stress", "l = sqrt(12 * sigma * W / q)")
                .with("sigma", rules.allowableStressMpa * 1e6, "Pa")
                .with("W", tube.modulusM3(), "m³")
                .with("q", total, "N/m")
                .is(Math.sqrt(12e6 * rules.allowableStressMpa * tube.modulusM3() / total), "m");
        double sagM = Objects.requireNonNullElse(rules.maxDeflectionMm, SAG_SHARE_OF_BORE * tube.boreMm()) / 1000;
        double bySag = sheet.step("Span by sag", "l = (384 * EI * y / qv)^0.25")
                .with("EI", stiffness, "N·m²")
                .with("y", sagM, "m")
                .with("qv", weight, "N/m")
                .is(Math.pow(384 * stiffness * sagM / weight, 0.25), "m");
        Double bySlope = rules.slope == 0
                ? null
                : sheet.step("Span that still drains", "l = (72 * sqrt(3) * EI * i / qv)^(1 / 3)")
                        .with("EI", stiffness, "N·m²")
                        .with("i", rules.slope)
                        .with("qv", weight, "N/m")
                        .is(Math.cbrt(72 * Math.sqrt(3) * stiffness * rules.slope / weight), "m");
        double longestM = Math.min(Math.min(byStress, bySag), Objects.requireNonNullElse(bySlope, Double.MAX_VALUE));
        double spanM = Objects.requireNonNullElse(rules.spanM, longestM);
        double stressMpa = sheet.step("Bending stress", "sigma = q * l^2 / (12 * W) / 10^6")
                .with("q", total, "N/m")
                .with("l", spanM, "m")
                .with("W", tube.modulusM3(), "m³")
                .is(total * spanM * spanM / (12e6 * tube.modulusM3()), "MPa");
        double loadN = sheet.step("Load on a support", "F = qv * l")
                .with("qv", weight, "N/m")
                .with("l", spanM, "m")
                .is(weight * spanM, "N");
        return new Result(
                weight,
                wind,
                total,
                byStress,
                bySag,
                bySlope,
                longestM,
                longestM == byStress ? "stress" : longestM == bySag ? "deflection" : "slope",
                stressMpa,
                1000 * weight * Math.pow(spanM, 4) / (384 * stiffness),
                loadN,
                rules.frictionCoefficient * loadN,
                spanM <= longestM);
    }
}
