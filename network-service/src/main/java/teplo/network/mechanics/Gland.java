package teplo.network.mechanics;

import static teplo.text.Quantity.LENGTH_MM;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.text.Message;

/** Gland (sleeve) compensators of a straight run. */
public final class Gland {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "gland-compensator",
            "Gland compensator",
            "How many sleeves a run needs, how far each is inserted, and the packing's friction and the pressure thrust (SNiP 2.04.07-86).",
            Input.class,
            Gland::compute);
    private static final int LEAST_NOMINAL_MM = 100;

    /** A run and its sleeves. */
    public record Input(
            @Inline AxialRun run,

            @Doc("Stroke of one sleeve") @Default("250") @Range(above = 0)
            double strokeMm,

            @Doc("Reserve") @Default("50") @Range(min = 0) double reserveMm,

            @Doc(value = "Length of the packing", help = "70 mm under a 200 mm pipe, else 120")
            @Range(above = 0)
            @Nullable
            Double packingLengthMm,

            @Doc("Friction of the packing") @Default("0.15") @Range(above = 0, max = 1)
            double packingFriction,

            @Doc("Bolts") @Range(min = 1) @Nullable Integer boltCount,

            @Doc("Bore of the packing box") @Range(above = 0) @Nullable
            Double packingBoreMm) {
        public Input {
            new Problems()
                    .require(
                            strokeMm - reserveMm >= 0.1,
                            "strokeMm",
                            Message.of("mechanics.stroke-within-reserve").quantity("reserve", LENGTH_MM, reserveMm))
                    .require(
                            (boltCount == null) == (packingBoreMm == null),
                            boltCount == null ? "boltCount" : "packingBoreMm",
                            Message.of("mechanics.bolts-need-packing-bore"))
                    .throwIfAny();
        }
    }

    /** The reply. */
    public record Result(
            double elongationMm,
            double maxLengthM,
            int count,
            double travelMm,
            double insertionMm,
            double frictionForceN,
            double pressureThrustN,
            double reactionN) {}

    private Gland() {}

    public static Result compute(Input in, Worksheet sheet) {
        Tube tube = Tubes.named(in.run.pipe(), sheet);
        double outerMm = tube.outerMm();
        double pressureMpa = in.run.pressureMpa();
        sheet.section("Gland", "SNiP 2.04.07-86");
        sheet.assume(Message.of("mechanics.glands-unconfirmed"));
        if (Tubes.nearestNominalMm(tube, sheet) < LEAST_NOMINAL_MM) {
            sheet.warn(Message.of("mechanics.gland-too-small").count("dn", LEAST_NOMINAL_MM));
        }
        double boltsMpa = 0;
        if (in.boltCount != null && in.packingBoreMm != null) {
            if (in.packingBoreMm <= outerMm) {
                throw Refusal.of(
                        "packingBoreMm",
                        Message.of("mechanics.must-exceed-pipe").quantity("outer", LENGTH_MM, outerMm));
            }
            boltsMpa =
                    4000.0 * in.boltCount / (Math.PI / 4 * (in.packingBoreMm * in.packingBoreMm - outerMm * outerMm));
        }
        AxialRun.Share share = in.run.share(in.strokeMm - in.reserveMm, sheet);
        double contactMpa = sheet.step("Contact pressure", "pc = max(max(2 * p, 1), pb)")
                .with("p", pressureMpa, "MPa")
                .with("pb", boltsMpa, "MPa")
                .is(Math.max(Math.max(2 * pressureMpa, 1), boltsMpa), "MPa");
        double packingMm = Objects.requireNonNullElse(in.packingLengthMm, outerMm < 200 ? 70.0 : 120.0);
        double frictionN = sheet.step("Friction of the packing", "F = pc * pi * D * l * mu")
                .with("pc", contactMpa, "MPa")
                .with("D", outerMm, "mm")
                .with("l", packingMm, "mm")
                .with("mu", in.packingFriction)
                .is(contactMpa * Math.PI * outerMm * packingMm * in.packingFriction, "N");
        double thrustN = sheet.step("Pressure thrust", "P = p * pi * D^2 / 4")
                .with("p", pressureMpa, "MPa")
                .with("D", outerMm, "mm")
                .is(pressureMpa * Math.PI * outerMm * outerMm / 4, "N");
        return new Result(
                share.elongationMm(),
                share.maxLengthM(),
                share.count(),
                share.travelMm(),
                share.travelMm() * in.run.fittedShare(),
                frictionN,
                thrustN,
                frictionN + thrustN);
    }
}
