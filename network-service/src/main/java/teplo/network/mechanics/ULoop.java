package teplo.network.mechanics;

import static teplo.text.Quantity.LENGTH_M;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeName;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.text.Message;

/** A symmetric U-loop with four bends, clamped at its guides, by the elastic-centre method. */
public final class ULoop {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "u-loop-compensator",
            "U-loop compensator",
            "The least outreach of a U-loop, or the check of a given one: elastic force, stress and stress range by the elastic-centre method.",
            Input.class,
            ULoop::compute);
    private static final int HIGHEST_DM = 200;

    /** A run and its loop. */
    public record Input(
            @Inline PipeName pipe,
            @Doc("Length between anchors") @Range(above = 0) double lengthM,
            @Inline Expansion expansion,

            @Doc(value = "Outreach", help = "Chosen, if left out") @Range(above = 0, max = 1000) @Nullable
            Double heightM,

            @Doc(value = "Width", help = "Half the outreach, if left out") @Range(above = 0, max = 1000) @Nullable
            Double widthM,

            @Doc(value = "Bend radius", help = "1.5 diameters, if left out") @Range(above = 0, max = 100) @Nullable
            Double bendRadiusM,

            @Doc(value = "Distance to the guides", help = "40 diameters, if left out")
            @Range(min = 0, max = 1000)
            @Nullable
            Double guideDistanceM,

            @Doc("Pre-stretch") @Default("50") @Range(min = 0, max = 100)
            double preStretchPercent,

            @Doc("Allowable stress") @Default("110") @Range(above = 0)
            double allowableStressMpa) {}

    /** The reply. */
    public record Result(
            double elongationMm,
            double preStretchMm,
            double heightM,
            double widthM,
            double flexibilityFactor,
            double stressFactor,
            double elasticForceN,
            double stressMpa,
            double stressRangeMpa,
            boolean acceptable) {}

    private ULoop() {}

    public static Result compute(Input in, Worksheet sheet) {
        Tube tube = Tubes.named(in.pipe, sheet);
        double radiusM = Objects.requireNonNullElse(in.bendRadiusM, 1.5 * tube.outerM());
        Message least = Message.of("mechanics.loop-under-two-radii").quantity("least", LENGTH_M, 2 * radiusM);
        new Problems()
                .require(radiusM >= tube.outerM() / 2, "bendRadiusM", Message.of("mechanics.bend-radius-too-small"))
                .require(in.heightM == null || in.heightM >= 2 * radiusM, "heightM", least)
                .require(in.widthM == null || in.widthM >= 2 * radiusM, "widthM", least)
                .throwIfAny();
        sheet.section("U-loop", "elastic-centre method");
        sheet.assume(Message.of("mechanics.bend-factors-unconfirmed"));
        if (in.heightM != null) {
            return at(in, tube, radiusM, in.heightM, sheet);
        }
        Worksheet trial = sheet.scratch();
        int heightDm = IntStream.rangeClosed((int) Math.ceil(20 * radiusM - 1e-9), HIGHEST_DM)
                .filter(dm -> at(in, tube, radiusM, dm / 10.0, trial).acceptable)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "lengthM",
                        Message.of("mechanics.no-loop-suffices").quantity("highest", LENGTH_M, HIGHEST_DM / 10.0)));
        return at(
                in,
                tube,
                radiusM,
                sheet.found("Outreach", "the least multiple of 0.1 m within the allowable stress")
                        .is(heightDm / 10.0, "m"),
                sheet);
    }

    private static Result at(Input in, Tube tube, double r, double h, Worksheet sheet) {
        double b = Objects.requireNonNullElse(in.widthM, Math.max(h / 2, 2 * r));
        double a = Objects.requireNonNullElse(in.guideDistanceM, 40 * tube.outerM());
        double wallM = tube.wallMm() / 1000;
        double elongationMm = in.expansion.elongationMm(in.lengthM, sheet);
        double n = sheet.step("Characteristic of a bend", "n = s * R / ((D - s) / 2)^2")
                .with("s", wallM, "m")
                .with("R", r, "m")
                .with("D", tube.outerM(), "m")
                .is(wallM * r / Math.pow((tube.outerM() - wallM) / 2, 2));
        double k = sheet.step("Flexibility factor", "k = max(1, 1.65 / n)")
                .with("n", n)
                .is(Math.max(1, 1.65 / n));
        double m = sheet.step("Stress factor", "m = max(1, 0.9 / n^(2 / 3))")
                .with("n", n)
                .is(Math.max(1, 0.9 / Math.pow(n, 2.0 / 3)));
        double reducedM = sheet.step("Reduced length", "Lr = 2 * a + 2 * H + B - 6 * R + 2 * pi * R * k")
                .with("a", a, "m")
                .with("H", h, "m")
                .with("B", b, "m")
                .with("R", r, "m")
                .with("k", k)
                .is(2 * a + 2 * h + b - 6 * r + 2 * Math.PI * r * k, "m");
        double centreM = sheet.step("Elastic centre", "y0 = H * (H + B - 4 * R + pi * R * k) / Lr")
                .with("H", h, "m")
                .with("B", b, "m")
                .with("R", r, "m")
                .with("k", k)
                .with("Lr", reducedM, "m")
                .is(h * (h + b - 4 * r + Math.PI * r * k) / reducedM, "m");
        double inertia = sheet.step(
                        "Inertia of the line",
                        "J = 2 * ((H - R)^3 - R^3) / 3 + (B - 2 * R) * H^2 + k * R * (pi * H^2 - (2 * pi - 4) * H * R + (3 * pi - 8) * R^2) - Lr * y0^2")
                .with("H", h, "m")
                .with("B", b, "m")
                .with("R", r, "m")
                .with("k", k)
                .with("Lr", reducedM, "m")
                .with("y0", centreM, "m")
                .is(
                        2 * (Math.pow(h - r, 3) - r * r * r) / 3
                                + (b - 2 * r) * h * h
                                + k * r * (Math.PI * h * h - (2 * Math.PI - 4) * h * r + (3 * Math.PI - 8) * r * r)
                                - reducedM * centreM * centreM,
                        "m³");
        double stretched = in.preStretchPercent / 100;
        double worse = Math.max(stretched, 1 - stretched);
        double forceN = sheet.step("Elastic force", "F = x * dL / 1000 * E * I / J")
                .with("x", worse)
                .with("dL", elongationMm, "mm")
                .with("E", Burden.STEEL_PA, "Pa")
                .with("I", tube.inertiaM4(), "m⁴")
                .with("J", inertia, "m³")
                .is(worse * elongationMm / 1000 * Burden.STEEL_PA * tube.inertiaM4() / inertia, "N");
        double stressMpa = sheet.step("Stress", "sigma = m * F * max(y0, H - y0) / W / 10^6")
                .with("m", m)
                .with("F", forceN, "N")
                .with("y0", centreM, "m")
                .with("H", h, "m")
                .with("W", tube.modulusM3(), "m³")
                .is(m * forceN * Math.max(centreM, h - centreM) / tube.modulusM3() / 1e6, "MPa");
        return new Result(
                elongationMm,
                stretched * elongationMm,
                h,
                b,
                k,
                m,
                forceN,
                stressMpa,
                stressMpa / worse,
                stressMpa <= in.allowableStressMpa);
    }
}
