package teplo.exchanger.shell;

import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.physics.Interpolation;
import teplo.text.Message;

/** The catalogues of standard shell-and-tube units. */
public final class ShellTables {
    public static final Catalogue<Unit> UNITS = new Catalogue<>(
            "shell-and-tube-units",
            "Shell-and-tube units (GOST 15118, 15120, 15122)",
            Unit.class,
            "checked against its own geometry",
            "shellDiameterMm",
            "tubeOuterDiameterMm",
            "passes",
            "lengthM");
    public static final Catalogue<Pitch> PITCHES =
            new Catalogue<>("shell-and-tube-pitches", "Tube pitches", Pitch.class, "textbook", "tubeOuterDiameterMm");
    public static final Catalogue<Metal> METALS = new Catalogue<>(
            "exchanger-wall-metals", "Conductivity of tube metals", Metal.class, "textbook", "material");
    public static final Catalogue<Fouling> FOULING =
            new Catalogue<>("exchanger-fouling", "Conductance of deposits", Fouling.class, "textbook", "fluid");
    public static final Catalogue<Typical> TYPICAL = new Catalogue<>(
            "exchanger-typical-coefficients", "Usual overall coefficients", Typical.class, "textbook", "service");

    /** A standard unit. */
    public record Unit(
            @Range(min = 1) int shellDiameterMm,
            @Range(min = 1) int tubeOuterDiameterMm,
            @Range(min = 1) int tubeWallMm,
            @Range(min = 1) int passes,
            @Range(min = 1) int tubes,
            @Range(above = 0) double lengthM,
            @Nullable Double nominalAreaM2,
            @Nullable Double baffleWindowM2,
            @Range(above = 0) double crossFlowM2,
            @Nullable Double listedTubePassM2,
            @Range(min = 0) int baffles,
            @Range(min = 1) int tubeNozzleMm,
            @Range(min = 1) int shellNozzleMm) {
        public Unit {
            if (2 * tubeWallMm >= tubeOuterDiameterMm) {
                throw Refusal.of("tubeWallMm", Message.of("shell-and-tube.no-bore"));
            }
        }

        double outerM() {
            return tubeOuterDiameterMm / 1000.0;
        }

        double boreM() {
            return (tubeOuterDiameterMm - 2 * tubeWallMm) / 1000.0;
        }

        double areaM2() {
            return Math.PI * outerM() * lengthM * tubes;
        }
    }

    /** The pitch of rolled tubes. */
    public record Pitch(
            int tubeOuterDiameterMm, @Range(above = 0) double pitchMm) {}

    /** A metal's conductivity against its temperature. */
    public record Metal(
            String material,
            @Range(above = 0) double at0CWMK,
            @Range(above = 0) double at100CWMK,
            @Range(above = 0) double at200CWMK) {
        double conductivityWMK(double celsius) {
            return Interpolation.linear(
                    new double[] {0, 100, 200}, new double[] {at0CWMK, at100CWMK, at200CWMK}, celsius);
        }
    }

    /** For reference: a fouling resistance is the reciprocal of such a figure. */
    public record Fouling(String fluid) {}

    /** The usual coefficients of a service in forced flow. */
    public record Typical(
            String service,
            @Nullable Double forcedMinWM2K,
            @Nullable Double forcedMaxWM2K) {}

    private ShellTables() {}
}
