package teplo.network.mechanics;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeName;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.physics.Roots;
import teplo.text.Message;

/** Two straight arms, anchored at their far ends, that take each other's elongation by bending. */
public final class NaturalBend {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "natural-bend",
            "Natural bend",
            "Stresses, deflections and anchor forces of an L-shaped run with a rigid corner, and the shortest arm that suffices.",
            Input.class,
            NaturalBend::compute);
    private static final double ROOM_MM = 50;

    /** A corner of the route. */
    public record Input(
            @Inline PipeName pipe,
            @Doc("Long arm") @Range(min = 0.01, max = 1e5) double longArmM,
            @Doc("Short arm") @Range(min = 0.01) double shortArmM,

            @Doc(value = "Angle between the arms", help = "A straighter run must be anchored")
            @Default("90")
            @Range(min = 90, max = 135)
            double angleDegrees,

            @Inline Expansion expansion,

            @Doc("Allowable stress") @Default("80") @Range(above = 0)
            double allowableStressMpa) {
        public Input {
            if (shortArmM > longArmM) {
                throw Refusal.of(
                        "shortArmM",
                        Message.of("mechanics.short-arm-too-long").quantity("longArm", LENGTH_M, longArmM));
            }
        }
    }

    /** One arm, at its anchor. */
    public record Arm(double stressMpa, double deflectionMm, double lateralForceN, double axialForceN) {}

    /** The reply; there is no least short arm if equal arms fail too. */
    public record Result(
            Arm shortArm,
            Arm longArm,
            double cornerStressMpa,
            double stressMpa,
            boolean acceptable,
            @Nullable Double minShortArmM) {}

    private NaturalBend() {}

    public static Result compute(Input in, Worksheet sheet) {
        Tube tube = Tubes.named(in.pipe, sheet);
        sheet.section("Natural bend", "slope-deflection of a rigid frame");
        sheet.assume(Burden.PRELIMINARY);
        Result frame = frame(in, tube, in.shortArmM, sheet);
        if (frame.shortArm.deflectionMm > ROOM_MM) {
            sheet.warn(Message.of("mechanics.corner-needs-room")
                    .quantity("shift", LENGTH_MM, frame.shortArm.deflectionMm));
        }
        Worksheet trial = sheet.scratch();
        DoubleUnaryOperator excess = armM -> frame(in, tube, armM, trial).stressMpa - in.allowableStressMpa;
        double shortestM = in.longArmM * 1e-6;
        Double leastM = excess.applyAsDouble(in.longArmM) > 0
                ? null
                : excess.applyAsDouble(shortestM) <= 0 ? shortestM : Roots.find(excess, shortestM, in.longArmM, 1e-5);
        return new Result(
                frame.shortArm, frame.longArm, frame.cornerStressMpa, frame.stressMpa, frame.acceptable, leastM);
    }

    private static Result frame(Input in, Tube tube, double a, Worksheet sheet) {
        double b = in.longArmM;
        double f = Math.toRadians(in.angleDegrees - 90);
        double strain = in.expansion.mmPerM() / 1000;
        double stiffness = Burden.STEEL_PA * tube.inertiaM4();
        double da = sheet.step("Shift across the short arm", "da = eps * (b + a * sin(f)) / cos(f)")
                .with("eps", strain)
                .with("a", a, "m")
                .with("b", b, "m")
                .with("f", f, "rad")
                .is(strain * (b + a * Math.sin(f)) / Math.cos(f), "m");
        double db = sheet.step("Shift across the long arm", "db = eps * (a + b * sin(f)) / cos(f)")
                .with("eps", strain)
                .with("a", a, "m")
                .with("b", b, "m")
                .with("f", f, "rad")
                .is(strain * (a + b * Math.sin(f)) / Math.cos(f), "m");
        double turn = sheet.step("Rotation of the corner", "th = 1.5 * (da / a^2 - db / b^2) / (1 / a + 1 / b)")
                .with("da", da, "m")
                .with("db", db, "m")
                .with("a", a, "m")
                .with("b", b, "m")
                .is(1.5 * (da / (a * a) - db / (b * b)) / (1 / a + 1 / b), "rad");
        double shortMoment = sheet.step("Moment at the short arm's anchor", "Ma = 2 * EI / a * (3 * da / a - th)")
                .with("EI", stiffness, "N·m²")
                .with("a", a, "m")
                .with("da", da, "m")
                .with("th", turn, "rad")
                .is(2 * stiffness / a * (3 * da / a - turn), "N·m");
        double longMoment = sheet.step("Moment at the long arm's anchor", "Mb = 2 * EI / b * (3 * db / b + th)")
                .with("EI", stiffness, "N·m²")
                .with("b", b, "m")
                .with("db", db, "m")
                .with("th", turn, "rad")
                .is(2 * stiffness / b * (3 * db / b + turn), "N·m");
        double cornerMoment = sheet.step("Moment at the corner", "Mc = 2 * EI / a * (3 * da / a - 2 * th)")
                .with("EI", stiffness, "N·m²")
                .with("a", a, "m")
                .with("da", da, "m")
                .with("th", turn, "rad")
                .is(2 * stiffness / a * (3 * da / a - 2 * turn), "N·m");
        double shortShear = (shortMoment + cornerMoment) / a;
        double longShear = (longMoment + cornerMoment) / b;
        double perMpa = tube.modulusM3() * 1e6;
        double stressMpa = sheet.step("Greatest stress", "sigma = Ma / W / 10^6")
                .with("Ma", shortMoment, "N·m")
                .with("W", tube.modulusM3(), "m³")
                .is(shortMoment / perMpa, "MPa");
        return new Result(
                new Arm(stressMpa, 1000 * da, shortShear, (longShear + shortShear * Math.sin(f)) / Math.cos(f)),
                new Arm(
                        longMoment / perMpa,
                        1000 * db,
                        longShear,
                        (shortShear + longShear * Math.sin(f)) / Math.cos(f)),
                cornerMoment / perMpa,
                stressMpa,
                stressMpa <= in.allowableStressMpa,
                null);
    }
}
