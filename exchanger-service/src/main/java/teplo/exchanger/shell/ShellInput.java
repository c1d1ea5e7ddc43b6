package teplo.exchanger.shell;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.WaterStream;
import teplo.exchanger.balance.Which;
import teplo.text.Message;

/** The input of {@code shell-and-tube}. */
public record ShellInput(
        @Doc("Duty") @Range(above = 0) @Nullable Double dutyKw,
        @Doc("Hot stream") Passage hot,
        @Doc("Cold stream") Passage cold,

        @Doc(value = "Unit", help = "Each field narrows the catalogue; all four pin it") @Default("{}")
        Wanted unit,

        @Doc("Stream in the tubes") @Default("hot") Which tubeSide,

        @Doc("Metal of the tubes") @Key("exchanger-wall-metals") @Default("carbon-steel")
        String tubeMaterial,

        @Doc("Least spare area") @Default("10") @Range(min = 0)
        double minMarginPercent,

        @Doc("Roughness in the tubes") @Default("0.2") @Range(min = 0, max = 5)
        double roughnessMm,

        @Doc("Greatest difference for fixed tube sheets") @Default("20") @Range(above = 0)
        double maxRigidDifferenceK,

        @Doc("Insulation") @Default("{}") Lagging insulation) {
    /** One stream and what its side allows. */
    public record Passage(
            @Inline WaterStream stream,

            @Doc("Allowed pressure drop") @Default("100") @Range(above = 0)
            double allowedPressureDropKpa,

            @Doc(value = "Fouling resistance", help = "1/5800 hot and 1/2900 cold, if left out")
            @Range(min = 0)
            @Nullable
            Double foulingM2KW) {}

    /** What the user fixes about the unit. */
    public record Wanted(
            @Doc("Shell diameter") @Range(min = 1) @Nullable Integer shellDiameterMm,

            @Doc("Outer diameter of the tubes") @Range(min = 1) @Nullable
            Integer tubeOuterDiameterMm,

            @Doc("Passes") @Range(min = 1) @Nullable Integer passes,

            @Doc("Length of the tubes") @Range(above = 0) @Nullable
            Double lengthM) {
        public boolean pinned() {
            return shellDiameterMm != null && tubeOuterDiameterMm != null && passes != null && lengthM != null;
        }

        boolean matches(ShellTables.Unit unit) {
            return (shellDiameterMm == null || shellDiameterMm == unit.shellDiameterMm())
                    && (tubeOuterDiameterMm == null || tubeOuterDiameterMm == unit.tubeOuterDiameterMm())
                    && (passes == null || passes == unit.passes())
                    && (lengthM == null || lengthM == unit.lengthM());
        }
    }

    /** Where the unit stands. */
    public enum Location {
        INDOOR,
        OUTDOOR_SUMMER,
        OUTDOOR_WINTER
    }

    /** The glass mat that keeps the shell safe to touch. */
    public record Lagging(
            @Doc("Location") @Default("indoor") Location location,

            @Doc("Ambient temperature") @Default("20") @Range(min = -70, below = 45)
            double ambientC,

            @Doc(value = "Surface temperature", help = "15 K above the ambient, if left out") @Range(max = 45) @Nullable
            Double surfaceC,

            @Doc("Surface coefficient") @Default("10") @Range(above = 0)
            double surfaceCoefficientWM2K) {
        public Lagging {
            if (surfaceC != null && surfaceC <= ambientC) {
                throw Refusal.of(
                        "surfaceC",
                        Message.of("shell-and-tube.surface-not-above-ambient")
                                .quantity("ambient", TEMPERATURE_C, ambientC));
            }
        }

        double thicknessMm(double shellC, Worksheet sheet) {
            double touchC = Objects.requireNonNullElse(surfaceC, Math.min(ambientC + 15, 45));
            double conductivity = 0.047 + 0.00023 * (location == Location.OUTDOOR_WINTER ? shellC : shellC + 40) / 2;
            return sheet.step("Insulation", "s = max(0, 1000 * lambda * (t - ts) / (h * (ts - ta)))")
                    .with("lambda", conductivity, "W/(m·K)")
                    .with("t", shellC, "°C")
                    .with("ts", touchC, "°C")
                    .with("h", surfaceCoefficientWM2K, "W/(m²·K)")
                    .with("ta", ambientC, "°C")
                    .is(
                            Math.max(
                                    0,
                                    1000
                                            * conductivity
                                            * (shellC - touchC)
                                            / (surfaceCoefficientWM2K * (touchC - ambientC))),
                            "mm");
        }
    }

    double foulingM2KW(Which stream) {
        return stream == Which.HOT
                ? Objects.requireNonNullElse(hot.foulingM2KW, 1.0 / 5800)
                : Objects.requireNonNullElse(cold.foulingM2KW, 1.0 / 2900);
    }
}
