package teplo.exchanger.tubular;

import static teplo.text.Quantity.LENGTH_MM;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.exchanger.balance.Fluid;
import teplo.exchanger.balance.Substance;
import teplo.text.Message;

/** The shell side of an exchanger with segmental baffles. */
public final class BaffledShell {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "baffled-shell",
            "Baffled shell side",
            "Film coefficient (Zukauskas) and pressure drop (Bell-Delaware with Taborek's ideal bank) of a shell with segmental baffles.",
            Input.class,
            BaffledShell::rate);
    public static final Catalogue<Bank> BANKS = new Catalogue<>(
            "tube-bank-friction",
            "Friction of ideal tube banks (Taborek)",
            Bank.class,
            "two-sources",
            "layout",
            "fromReynolds");
    private static final double TURBULENT_WINDOW_REYNOLDS = 100;
    private static final double MOST_REYNOLDS = 200_000;

    /** How the tubes stand, with the transverse, row and gap pitches as multiples of the tube pitch. */
    public enum Layout {
        TRIANGULAR(1, 0.866, 1),
        ROTATED_SQUARE(1.414, 0.707, 0.707),
        SQUARE(1, 1, 1);

        private final double across;
        private final double along;
        private final double gap;

        Layout(double across, double along, double gap) {
            this.across = across;
            this.along = along;
            this.gap = gap;
        }
    }

    /** The constants of the friction factor from a Reynolds number on. */
    public record Bank(Layout layout, double fromReynolds, double b1, double b2, double b3, double b4) {}

    /** A shell and its stream. */
    public record Input(
            @Doc("Bore of the shell") @Range(above = 0) double shellDiameterMm,
            @Doc("Length of the tubes") @Range(above = 0) double lengthM,
            @Doc("Baffles") @Range(min = 1, max = 1000) int baffleCount,
            @Doc("Flow") @Range(above = 0) double flowKgS,
            @Doc("Mean temperature") double meanC,
            @Doc("Wall temperature") @Nullable Double wallC,
            @Doc("Properties, if not water") Fluid.@Nullable Constants properties,

            @Doc("Outer diameter of the tubes") @Default("25") @Range(above = 0)
            double outerDiameterMm,

            @Doc(value = "Pitch", help = "1.28 diameters, if left out") @Range(above = 0) @Nullable
            Double pitchMm,

            @Doc("Layout") @Default("triangular") Layout layout,

            @Doc("Baffle cut") @Default("25") @Range(min = 15, max = 45)
            double baffleCutPercent,

            @Doc("Circle through the outermost tubes") @Range(above = 0) @Nullable
            Double tubeCircleMm,

            @Doc("Flow factor") @Default("0.6") @Range(above = 0, max = 1)
            double flowFactor,

            @Doc("Leakage factor") @Default("1") @Range(above = 0, max = 1)
            double leakageFactor,

            @Doc("Bypass factor") @Default("1") @Range(above = 0, max = 1)
            double bypassFactor,

            @Doc("Net area of a window") @Range(above = 0) @Nullable
            Double windowAreaM2) {
        public Input {
            new Problems()
                    .require(
                            pitchMm == null || pitchMm > outerDiameterMm,
                            "pitchMm",
                            Message.of("tubular.baffled.pitch-too-small").quantity("tube", LENGTH_MM, outerDiameterMm))
                    .require(
                            tubeCircleMm == null || tubeCircleMm <= shellDiameterMm - outerDiameterMm,
                            "tubeCircleMm",
                            Message.of("tubular.baffled.circle-too-large")
                                    .quantity("most", LENGTH_MM, shellDiameterMm - outerDiameterMm))
                    .require(
                            tubeCircleMm != null || shellDiameterMm > outerDiameterMm + 20,
                            "shellDiameterMm",
                            Message.of("tubular.baffled.shell-too-small").quantity("tube", LENGTH_MM, outerDiameterMm))
                    .throwIfAny();
        }

        double pitchM() {
            return Objects.requireNonNullElse(pitchMm, 1.28 * outerDiameterMm) / 1000;
        }
    }

    /** The reply; nozzles are not in the drop. */
    public record Result(
            double pathLengthM,
            double flowAreaM2,
            double velocityMS,
            double reynolds,
            double filmCoefficientWM2K,
            double crossFlowAreaM2,
            double windowRows,
            double endLossKpa,
            double crossLossKpa,
            double windowLossKpa,
            double pressureDropKpa) {}

    private BaffledShell() {}

    public static Result rate(Input in, Worksheet sheet) {
        Substance fluid = new Substance("", false, in.properties);
        fluid.medium().require("meanC", in.meanC);
        fluid.medium().require("wallC", Objects.requireNonNullElse(in.wallC, in.meanC));
        sheet.section("Film", "Zukauskas (1972)");
        double shellM = in.shellDiameterMm / 1000;
        double tubeM = in.outerDiameterMm / 1000;
        double cutM = shellM * in.baffleCutPercent / 100;
        double open = (in.pitchM() - tubeM) / (in.layout.gap * in.pitchM());
        double spacingM = in.lengthM / (in.baffleCount + 1);
        double density = fluid.densityKgM3(in.meanC);
        double viscosity = fluid.viscosityPaS(in.meanC) / density;
        double pathM = sheet.step("Length of the path", "Le = L - Lb + L / Lb * (D - 4 * b / 3) + 4 * b / 3")
                .with("L", in.lengthM, "m")
                .with("Lb", spacingM, "m")
                .with("D", shellM, "m")
                .with("b", cutM, "m")
                .is(in.lengthM - spacingM + (in.baffleCount + 1) * (shellM - 4 * cutM / 3) + 4 * cutM / 3, "m");
        double areaM2 = sheet.step("Mean flow area", "f = pi * D^2 * L / 4 / Le * o")
                .with("D", shellM, "m")
                .with("L", in.lengthM, "m")
                .with("Le", pathM, "m")
                .with("o", open)
                .is(Math.PI * shellM * shellM * in.lengthM / 4 / pathM * open, "m²");
        double velocityMS = in.flowKgS / (density * areaM2);
        double reynolds = sheet.step("Reynolds number", "Re = M / (rho * f) * d / nu")
                .with("M", in.flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .with("f", areaM2, "m²")
                .with("d", tubeM, "m")
                .with("nu", viscosity, "m²/s")
                .is(velocityMS * tubeM / viscosity);
        double filmWM2K =
                PipeFilm.filmWM2K(nusselt(in, fluid, reynolds, sheet), fluid.conductivityWMK(in.meanC), tubeM, sheet);
        sheet.section("Pressure drop", "Bell-Delaware; Heat Exchanger Design Handbook 3.3.7");
        double circleM =
                Objects.requireNonNullElse(in.tubeCircleMm, in.shellDiameterMm - in.outerDiameterMm - 20) / 1000;
        double crossM2 = sheet.step("Cross-flow area", "fm = Lb * Dc * o")
                .with("Lb", spacingM, "m")
                .with("Dc", circleM, "m")
                .with("o", open)
                .is(spacingM * circleM * open, "m²");
        double crossMS = in.flowKgS / (density * crossM2);
        double crossReynolds = crossMS * tubeM / viscosity;
        double windowRows = Math.max(0, 0.8 / (in.layout.along * in.pitchM()) * (cutM - (shellM - circleM) / 2));
        double crossRows = (shellM - 2 * cutM) / (in.layout.along * in.pitchM());
        Bank bank = BANKS.rows(sheet).stream()
                .filter(row -> row.layout == in.layout && row.fromReynolds <= crossReynolds)
                .max(Comparator.comparingDouble(Bank::fromReynolds))
                .orElseThrow();
        double friction = sheet.step(
                        "Friction of the ideal bank", "f = b1 * (1.33 * d / p)^(b3 / (1 + 0.14 * Re^b4)) * Re^b2")
                .with("b1", bank.b1)
                .with("b2", bank.b2)
                .with("b3", bank.b3)
                .with("b4", bank.b4)
                .with("d", tubeM, "m")
                .with("p", in.pitchM(), "m")
                .with("Re", crossReynolds)
                .is(bank.b1
                        * Math.pow(1.33 * tubeM / in.pitchM(), bank.b3 / (1 + 0.14 * Math.pow(crossReynolds, bank.b4)))
                        * Math.pow(crossReynolds, bank.b2));
        double headKpa = density * crossMS * crossMS / 2000;
        double rowKpa = sheet.step("Loss of a row", "r = 2 * f * rho * v^2 / 1000")
                .with("f", friction)
                .with("rho", density, "kg/m³")
                .with("v", crossMS, "m/s")
                .is(4 * friction * headKpa, "kPa");
        double endKpa = sheet.step("End spaces", "dp = 2 * (nc + nw) * r * Rb")
                .with("nc", crossRows)
                .with("nw", windowRows)
                .with("r", rowKpa, "kPa")
                .with("Rb", in.bypassFactor)
                .is(2 * (crossRows + windowRows) * rowKpa * in.bypassFactor, "kPa");
        double crossKpa = sheet.step("Between the baffles", "dp = (N - 1) * nc * r * Rl * Rb")
                .with("N", in.baffleCount)
                .with("nc", crossRows)
                .with("r", rowKpa, "kPa")
                .with("Rl", in.leakageFactor)
                .with("Rb", in.bypassFactor)
                .is((in.baffleCount - 1) * crossRows * rowKpa * in.leakageFactor * in.bypassFactor, "kPa");
        double narrowing = crossM2 / Objects.requireNonNullElse(in.windowAreaM2, crossM2);
        double windowKpa = sheet.step("Windows", "dp = N * (2 + 0.6 * nw) * h * Rl * x")
                .with("N", in.baffleCount)
                .with("nw", windowRows)
                .with("h", headKpa, "kPa")
                .with("Rl", in.leakageFactor)
                .with("x", narrowing)
                .is(in.baffleCount * (2 + 0.6 * windowRows) * headKpa * in.leakageFactor * narrowing, "kPa");
        if (crossReynolds < TURBULENT_WINDOW_REYNOLDS) {
            sheet.warn(Message.of("tubular.baffled.laminar-windows").number("least", TURBULENT_WINDOW_REYNOLDS));
        }
        if (in.leakageFactor == 1 && in.bypassFactor == 1) {
            sheet.warn(Message.of("tubular.baffled.upper-bound"));
        }
        return new Result(
                pathM,
                areaM2,
                velocityMS,
                reynolds,
                filmWM2K,
                crossM2,
                windowRows,
                endKpa,
                crossKpa,
                windowKpa,
                endKpa + crossKpa + windowKpa);
    }

    private static double nusselt(Input in, Substance fluid, double reynolds, Worksheet sheet) {
        if (reynolds > MOST_REYNOLDS) {
            sheet.warn(Message.of("tubular.baffled.beyond-equation").number("most", MOST_REYNOLDS));
        }
        boolean square = in.layout == Layout.SQUARE;
        boolean slow = reynolds < (square ? 100 : 500);
        double factor = slow
                ? (square ? 0.9 : 1.04)
                : reynolds < 1000
                        ? (square ? 0.52 : 0.71)
                        : square ? 0.27 : 0.35 * Math.pow(in.layout.across / in.layout.along, 0.2);
        double power = slow ? 0.4 : reynolds < 1000 ? 0.5 : square ? 0.63 : 0.6;
        double prandtl = fluid.prandtl(in.meanC);
        double atWall = fluid.prandtl(Objects.requireNonNullElse(in.wallC, in.meanC));
        return sheet.step("Nusselt number", "Nu = x * C * Re^m * Pr^0.36 * (Pr / Prw)^0.25")
                .with("x", in.flowFactor)
                .with("C", factor)
                .with("Re", reynolds)
                .with("m", power)
                .with("Pr", prandtl)
                .with("Prw", atWall)
                .is(in.flowFactor
                        * factor
                        * Math.pow(reynolds, power)
                        * Math.pow(prandtl, 0.36)
                        * Math.pow(prandtl / atWall, 0.25));
    }
}
