package teplo.network.mechanics;

import static teplo.text.Quantity.LENGTH_MM;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.text.Message;

/** Bellows compensators of a straight run, and what they do to its anchors. */
public final class Bellows {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "bellows-compensator",
            "Bellows compensator",
            "How many bellows a run needs, their preset, and the spring force and full pressure thrust that reach the anchors.",
            Input.class,
            Bellows::compute);
    public static final Catalogue<Size> SIZES =
            new Catalogue<>("bellows", "Axial bellows", Size.class, "unconfirmed", "nominalDiameterMm");

    /** A row of the catalogue. */
    public record Size(
            int nominalDiameterMm,
            @Range(min = 0.1) double amplitudeMm,
            @Range(above = 0) double stiffnessNMm,
            @Range(above = 0) double effectiveAreaM2,
            String status) {}

    /** A run, and the maker's figures where they are known. */
    public record Input(
            @Inline AxialRun run,

            @Doc(value = "Amplitude", help = "Half the full travel") @Range(min = 0.1) @Nullable
            Double amplitudeMm,

            @Doc("Stiffness") @Range(above = 0) @Nullable Double stiffnessNMm,

            @Doc("Effective area") @Range(above = 0) @Nullable
            Double effectiveAreaM2,

            @Doc("Outer diameter of the waves") @Range(above = 0) @Nullable
            Double waveDiameterMm) {}

    /** The reply; a positive preset is a stretch. */
    public record Result(
            double elongationMm,
            double maxLengthM,
            int count,
            double travelMm,
            double presetMm,
            double springForceN,
            double workingSpringForceN,
            double pressureThrustN,
            double reactionN,
            @Nullable Double corrugationThrustN) {}

    private Bellows() {}

    public static Optional<Size> find(Tube tube, Worksheet sheet) {
        return SIZES.find(sheet, String.valueOf(tube.nominalDiameterMm()));
    }

    static Size row(Tube tube, String field, Worksheet sheet) {
        Size size = find(tube, sheet)
                .orElseThrow(() ->
                        Refusal.of(field, Message.of("mechanics.no-bellows").message("pipe", tube.name())));
        if (size.status.equals("unconfirmed")) {
            sheet.assume(Message.of("mechanics.bellows-unconfirmed"));
        }
        return size;
    }

    public static Result compute(Input in, Worksheet sheet) {
        Tube tube = Tubes.named(in.run.pipe(), sheet);
        sheet.section("Bellows", "statics of an axial bellows");
        double amplitudeMm = in.amplitudeMm != null ? in.amplitudeMm : row(tube, "amplitudeMm", sheet).amplitudeMm;
        double stiffness = in.stiffnessNMm != null ? in.stiffnessNMm : row(tube, "stiffnessNMm", sheet).stiffnessNMm;
        Double waveMm = in.waveDiameterMm;
        if (waveMm != null && waveMm <= tube.outerMm()) {
            throw Refusal.of(
                    "waveDiameterMm",
                    Message.of("mechanics.must-exceed-pipe").quantity("outer", LENGTH_MM, tube.outerMm()));
        }
        double areaM2 = in.effectiveAreaM2 != null
                ? in.effectiveAreaM2
                : waveMm != null
                        ? Math.PI / 4 * Math.pow((waveMm + tube.outerMm()) / 2000, 2)
                        : row(tube, "effectiveAreaM2", sheet).effectiveAreaM2;
        AxialRun.Share share = in.run.share(
                sheet.step("Usable travel", "X = 0.9 * 2 * a")
                        .with("a", amplitudeMm, "mm")
                        .is(1.8 * amplitudeMm, "mm"),
                sheet);
        double presetMm = sheet.step("Stretch at fitting", "s = x * (0.5 - u)")
                .with("x", share.travelMm(), "mm")
                .with("u", in.run.fittedShare())
                .is(share.travelMm() * (0.5 - in.run.fittedShare()), "mm");
        double springN = sheet.step("Spring force", "Fs = c * a")
                .with("c", stiffness, "N/mm")
                .with("a", amplitudeMm, "mm")
                .is(stiffness * amplitudeMm, "N");
        double thrustN = sheet.step("Pressure thrust", "P = p * 10^6 * A")
                .with("p", in.run.pressureMpa(), "MPa")
                .with("A", areaM2, "m²")
                .is(in.run.pressureMpa() * 1e6 * areaM2, "N");
        return new Result(
                share.elongationMm(),
                share.maxLengthM(),
                share.count(),
                share.travelMm(),
                presetMm,
                springN,
                stiffness * share.travelMm() / 2,
                thrustN,
                springN + thrustN,
                waveMm == null
                        ? null
                        : Math.PI / 8 * (waveMm * waveMm - tube.outerMm() * tube.outerMm()) * in.run.pressureMpa());
    }
}
