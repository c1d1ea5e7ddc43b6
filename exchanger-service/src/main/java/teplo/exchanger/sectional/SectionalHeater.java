package teplo.exchanger.sectional;

import static teplo.text.Quantity.AREA_M2;
import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.VELOCITY_M_S;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.sectional.SectionalInput.TubeSide;
import teplo.exchanger.sizing.Sizing;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * Water-to-water sections of GOST 27590, joined in series in counterflow, with brass tubes of 16 x 1 mm. The film
 * formula is that of turbulent water; it is refused below Re = 2300 and warned of below 10000.
 */
public final class SectionalHeater {
    public static final Calculation<SectionalInput> CALCULATION = new Calculation<>(
            "sectional-heater",
            "Sectional heater",
            "Size and number of the water-to-water sections of GOST 27590, with their pressure drops (SP 41-101-95).",
            SectionalInput.class,
            SectionalHeater::size);

    static final String NORM = "GOST 27590; SP 41-101-95, appendix 7";

    private static final double TUBE_BORE_M = 0.014;
    private static final double WALL_M2KW = 0.001 / 110;
    private static final double LAMINAR_REYNOLDS = 2300;
    private static final double TURBULENT_REYNOLDS = 10_000;
    private static final double HIGH_DROP_KPA = 150;
    private static final int MANY_SECTIONS = 10;
    private static final int MOST_SECTIONS = 1_000_000;

    private static final Message UNCONFIRMED_DROPS = Message.of("sectional.assumed-drops");

    private final Shell shell;
    private final Sections build;
    private final String loadField;
    private final Worksheet sheet;

    /** One stream's way through a section, before the number of sections is known. */
    private record Passage(String name, Flow flow, double velocityMS, double reynolds, double filmWM2K) {}

    /**
     * A heater of a chosen size, ready to be given one or several duties.
     *
     * @param loadField the input to refuse if a duty does not suit the size
     */
    public SectionalHeater(Shell shell, Sections build, String loadField, Worksheet sheet) {
        this.shell = shell;
        this.build = build;
        this.loadField = loadField;
        this.sheet = sheet;
    }

    public static SectionalResult size(SectionalInput in, Worksheet sheet) {
        Balance balance =
                Balance.ofWater(in.dutyKw(), in.hot().given(), in.cold().given(), sheet);
        Shell shell = in.tubeSide() == TubeSide.COLD
                ? Shell.choose(balance.cold(), balance.hot(), in.build(), sheet)
                : Shell.choose(balance.hot(), balance.cold(), in.build(), sheet);
        return new SectionalHeater(shell, in.build(), "dutyKw", sheet)
                .rate("Heater", balance, in.tubeSide(), in.sections());
    }

    /** Rates the installed sections of a string, or with none given, as many as the duty needs. */
    public SectionalResult rate(String title, Balance balance, TubeSide tubeSide, @Nullable Integer installed) {
        boolean coldInTubes = tubeSide == TubeSide.COLD;
        Shell.Size size = shell.size();
        Passage tubes = passage(
                title, "tubes", coldInTubes ? balance.cold() : balance.hot(), size.tubeSectionM2(), TUBE_BORE_M);
        Passage outside = passage(
                title,
                "shell",
                coldInTubes ? balance.hot() : balance.cold(),
                size.shellSectionM2(),
                size.shellEquivalentDiameterM());
        sheet.section(title + ", area and pressure drops", NORM);
        double overallWM2K = Film.overallWM2K(
                (coldInTubes ? outside : tubes).filmWM2K,
                WALL_M2KW,
                (coldInTubes ? tubes : outside).filmWM2K,
                build.foulingFactor(),
                sheet);
        double differenceK = balance.meanDifferenceK(sheet);
        double requiredM2 = sheet.step("Required area", "Ar = 1000 * Q / (k * dt * mu)")
                .with("Q", balance.dutyKw(), "kW")
                .with("k", overallWM2K, "W/(m²·K)")
                .with("dt", differenceK, "K")
                .with("mu", build.surfaceFactor())
                .is(1000 * balance.dutyKw() / (overallWM2K * differenceK * build.surfaceFactor()), "m²");
        double sectionM2 = build.longSections() ? size.area4mM2() : size.area2mM2();
        int sections = installed == null ? sections(requiredM2, sectionM2) : installed;
        double areaM2 = sheet.step("Area", "A = N * n * f")
                .with("N", shell.strings())
                .with("n", sections)
                .with("f", sectionM2, "m²")
                .is(sectionM2 * shell.strings() * sections, "m²");
        double marginPercent = Sizing.marginPercent(areaM2, requiredM2, sheet);
        if (installed != null && marginPercent < 0) {
            sheet.warn(Message.of("sectional.area-short")
                    .quantity("area", AREA_M2, areaM2)
                    .quantity("required", AREA_M2, requiredM2));
        }
        double scale = Objects.requireNonNullElse(build.scaleFactor(), coldInTubes ? 2.0 : 1.0);
        Film inTubes = film(tubes, scale, build.longSections() ? 7.5 : 5, sections);
        Film inShell = film(outside, 1, build.longSections() ? size.shellDrop4mKpa() : size.shellDrop2mKpa(), sections);
        sheet.assume(UNCONFIRMED_DROPS);
        return new SectionalResult(
                balance.dutyKw(),
                size.shellDiameterMm(),
                shell.strings(),
                sections,
                overallWM2K,
                differenceK,
                requiredM2,
                areaM2,
                marginPercent,
                coldInTubes ? inShell : inTubes,
                coldInTubes ? inTubes : inShell);
    }

    private Passage passage(String title, String name, Flow flow, double sectionM2, double diameterM) {
        sheet.section(title + ", in the " + name, NORM);
        double t = flow.meanC();
        double velocityMS = sheet.step("Velocity", "w = G / (rho * N * s)")
                .with("G", flow.flowKgS(), "kg/s")
                .with("rho", Water.densityKgM3(t), "kg/m³")
                .with("N", shell.strings())
                .with("s", sectionM2, "m²")
                .is(Shell.velocityMS(flow, shell.strings(), sectionM2), "m/s");
        double viscosityM2S = Water.kinematicViscosityM2S(t);
        double reynolds = sheet.step("Reynolds number", "Re = w * d / nu")
                .with("w", velocityMS, "m/s")
                .with("d", diameterM, "m")
                .with("nu", viscosityM2S, "m²/s")
                .is(velocityMS * diameterM / viscosityM2S);
        if (reynolds < LAMINAR_REYNOLDS) {
            throw Refusal.of(
                    loadField,
                    Message.of("sectional.laminar")
                            .term("passage", name)
                            .quantity("shell", LENGTH_MM, shell.size().shellDiameterMm())
                            .number("reynolds", reynolds)
                            .number("least", LAMINAR_REYNOLDS));
        }
        if (reynolds < TURBULENT_REYNOLDS) {
            sheet.warn(Message.of("sectional.transitional")
                    .number("reynolds", reynolds)
                    .term("passage", name)
                    .number("least", TURBULENT_REYNOLDS));
        }
        if (build.shellDiameterMm() != null && velocityMS > build.maxVelocityMS()) {
            sheet.warn(Message.of("sectional.fast-water")
                    .quantity("velocity", VELOCITY_M_S, velocityMS)
                    .term("passage", name)
                    .quantity("most", VELOCITY_M_S, build.maxVelocityMS()));
        }
        double filmWM2K = sheet.step("Film coefficient", "a = (1630 + 21 * t - 0.041 * t^2) * w^0.8 / d^0.2")
                .with("t", t, "°C")
                .with("w", velocityMS, "m/s")
                .with("d", diameterM, "m")
                .is((1630 + 21 * t - 0.041 * t * t) * Math.pow(velocityMS, 0.8) / Math.pow(diameterM, 0.2), "W/(m²·K)");
        return new Passage(name, flow, velocityMS, reynolds, filmWM2K);
    }

    private int sections(double requiredM2, double sectionM2) {
        double needed = sheet.step("Sections in a string, to be rounded up", "n = Ar / (N * f)")
                .with("Ar", requiredM2, "m²")
                .with("N", shell.strings())
                .with("f", sectionM2, "m²")
                .is(requiredM2 / (shell.strings() * sectionM2));
        if (needed > MOST_SECTIONS) {
            throw Refusal.of(loadField, Message.of("sectional.endless-string"));
        }
        int sections = Sizing.wholeUnits(needed);
        if (sections > MANY_SECTIONS) {
            sheet.warn(Message.of("sectional.long-string")
                    .count("sections", sections)
                    .count("most", MANY_SECTIONS)
                    .quantity("longSection", LENGTH_M, Sections.LONG_M));
        }
        return sections;
    }

    private Film film(Passage passage, double scale, double sectionKpa, int sections) {
        double dropKpa = sheet.step("Pressure drop in the " + passage.name, "dp = phi * B * w^2 * n")
                .with("phi", scale)
                .with("B", sectionKpa, "kPa")
                .with("w", passage.velocityMS, "m/s")
                .with("n", sections)
                .is(scale * sectionKpa * passage.velocityMS * passage.velocityMS * sections, "kPa");
        if (dropKpa > HIGH_DROP_KPA) {
            sheet.warn(Message.of("sectional.high-drop")
                    .term("passage", passage.name)
                    .quantity("drop", DIFFERENTIAL_KPA, dropKpa)
                    .quantity("most", DIFFERENTIAL_KPA, HIGH_DROP_KPA));
        }
        return Film.of(passage.flow, passage.velocityMS, passage.reynolds, passage.filmWM2K, dropKpa);
    }
}
