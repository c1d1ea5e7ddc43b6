package teplo.exchanger.shell;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TRANSFER_W_M2_K;
import static teplo.text.Quantity.VELOCITY_M_S;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.balance.Which;
import teplo.exchanger.shell.ShellTables.Unit;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;
import teplo.text.Text;

/** Chooses or rates a standard water-to-water unit with one shell pass, each at its own velocities. */
public final class ShellAndTube {
    public static final Calculation<ShellInput> CALCULATION = new Calculation<>(
            "shell-and-tube",
            "Shell-and-tube exchanger",
            "The smallest adequate unit of GOST 15118, 15120 and 15122, or the rating of a given one, with pressure drops, wall temperatures and insulation.",
            ShellInput.class,
            ShellAndTube::size);
    private static final String SOURCE = "Exchanger design guide, ch. 1";
    private static final double LEAST_FACTOR = 0.75;
    private static final double MOST_TUBE_MS = 3;
    private static final double MOST_SHELL_MS = 2;
    private static final double USUAL_MIN_WM2K = 800;
    private static final double USUAL_MAX_WM2K = 1700;
    private static final double FOULING_BELOW_MS = 1;
    private static final double AMPLE_MARGIN_PERCENT = 50;

    private final ShellInput in;
    private final Balance balance;
    private final boolean hotInTubes;
    private final double wallC;
    private final double metalWMK;

    /** One stream, with the temperature of the metal under its deposits. */
    public record Face(@JsonUnwrapped Film film, double wallC) {}

    /** The customary first guess, at 1 m/s on both sides and a flat wall; for comparison only. */
    public record Estimate(double overallCoefficientWM2K, double requiredAreaM2) {}

    /** The tubes, on equilateral triangles. */
    public record Bundle(double pitchMm, int hexagonRings, int tubesOnDiagonal, double estimatedShellDiameterMm) {}

    /** The reply; the construction is {@code tn}, fixed tube sheets, or {@code tk}, with an expansion joint. */
    public record Result(
            double dutyKw,
            Face hot,
            Face cold,
            Unit unit,
            String tubeRegime,
            double overallCoefficientWM2K,
            double correctionFactor,
            double meanDifferenceK,
            double heatFluxWM2,
            double requiredAreaM2,
            double areaM2,
            double marginPercent,
            boolean adequate,
            Estimate estimate,
            Bundle layout,
            double shellToTubeDifferenceK,
            String construction,
            double insulationThicknessMm) {}

    private record Rated(
            Unit unit,
            Film tubes,
            Film shell,
            double tubeM2KW,
            double shellM2KW,
            double overallWM2K,
            double factor,
            double differenceK,
            double requiredM2,
            double marginPercent) {}

    private ShellAndTube(ShellInput in, Worksheet sheet) {
        this.in = in;
        balance = Balance.ofWater(
                in.dutyKw(), in.hot().stream().given(), in.cold().stream().given(), sheet);
        hotInTubes = in.tubeSide() == Which.HOT;
        wallC = (balance.hot().meanC() + balance.cold().meanC()) / 2;
        metalWMK = ShellTables.METALS
                .require(sheet, "tubeMaterial", in.tubeMaterial())
                .conductivityWMK(wallC);
    }

    public static Result size(ShellInput in, Worksheet sheet) {
        ShellAndTube exchanger = new ShellAndTube(in, sheet);
        return exchanger.report(exchanger.rate(exchanger.choose(sheet), sheet), sheet);
    }

    private Flow tubeFlow() {
        return hotInTubes ? balance.hot() : balance.cold();
    }

    private Flow shellFlow() {
        return hotInTubes ? balance.cold() : balance.hot();
    }

    private Unit choose(Worksheet sheet) {
        List<Unit> matching = ShellTables.UNITS.rows(sheet).stream()
                .filter(in.unit()::matches)
                .sorted(Comparator.<Unit>comparingLong(unit -> Math.round(unit.areaM2() * 1e9))
                        .thenComparingInt(Unit::shellDiameterMm)
                        .thenComparingInt(Unit::passes))
                .toList();
        if (matching.isEmpty()) {
            throw Refusal.of("unit", Message.of("shell-and-tube.no-such-unit"));
        }
        boolean reachable = 2 * (balance.hot().meanC() - balance.cold().meanC())
                > Math.hypot(balance.hot().changeK(), balance.cold().changeK());
        List<Unit> possible = matching.stream()
                .filter(unit -> reachable || unit.passes() == 1)
                .toList();
        if (possible.isEmpty()) {
            throw Refusal.of("unit", Message.of("shell-and-tube.outlets-unreachable"));
        }
        Worksheet trial = sheet.scratch();
        return possible.stream()
                .filter(unit -> in.unit().pinned() || faults(rate(unit, trial)).isEmpty())
                .findFirst()
                .orElseThrow(() -> {
                    Rated nearest = possible.stream()
                            .map(unit -> rate(unit, trial))
                            .min(Comparator.<Rated>comparingInt(
                                            rated -> faults(rated).size())
                                    .thenComparingDouble(rated -> Math.abs(rated.marginPercent)))
                            .orElseThrow();
                    return Refusal.of(
                            "unit",
                            Message.of("shell-and-tube.none-adequate")
                                    .quantity("shell", LENGTH_MM, nearest.unit.shellDiameterMm())
                                    .series("faults", faults(nearest)));
                });
    }

    private Rated rate(Unit unit, Worksheet sheet) {
        ShellFilms films = new ShellFilms(unit, wallC, sheet);
        sheet.section("In the tubes", SOURCE);
        Film tubes = films.tubes(
                tubeFlow(),
                films.velocityMS(tubeFlow(), Math.PI / 4 * Math.pow(unit.boreM(), 2) * unit.tubes() / unit.passes()),
                unit.lengthM(),
                in.roughnessMm());
        sheet.section("In the shell", SOURCE);
        Film shell = films.shell(shellFlow(), films.velocityMS(shellFlow(), unit.crossFlowM2()));
        sheet.section("Area", SOURCE);
        double tubeM2KW =
                unit.outerM() / unit.boreM() * (1 / tubes.filmCoefficientWM2K() + in.foulingM2KW(in.tubeSide()));
        double shellM2KW = 1 / shell.filmCoefficientWM2K() + in.foulingM2KW(hotInTubes ? Which.COLD : Which.HOT);
        double overall = sheet.step(
                        "Overall coefficient, with each side's film and deposits",
                        "k = 1 / (Rt + D * ln(D / d) / (2 * lambda) + Rs)")
                .with("Rt", tubeM2KW, "m²·K/W")
                .with("D", unit.outerM(), "m")
                .with("d", unit.boreM(), "m")
                .with("lambda", metalWMK, "W/(m·K)")
                .with("Rs", shellM2KW, "m²·K/W")
                .is(
                        1
                                / (tubeM2KW
                                        + unit.outerM() * Math.log(unit.outerM() / unit.boreM()) / (2 * metalWMK)
                                        + shellM2KW),
                        "W/(m²·K)");
        double logMeanK = balance.meanDifferenceK(sheet);
        double a = Math.hypot(balance.hot().changeK(), balance.cold().changeK());
        double b = 2 * (balance.hot().meanC() - balance.cold().meanC());
        double factor = unit.passes() == 1
                ? 1
                : sheet.step("Correction for the passes", "F = A / ln((B + A) / (B - A)) / dt")
                        .with("A", a, "K")
                        .with("B", b, "K")
                        .with("dt", logMeanK, "K")
                        .is(a / Math.log((b + a) / (b - a)) / logMeanK);
        double requiredM2 = Sizing.requiredAreaM2(balance.dutyKw(), overall, factor * logMeanK, sheet);
        return new Rated(
                unit,
                tubes,
                shell,
                tubeM2KW,
                shellM2KW,
                overall,
                factor,
                factor * logMeanK,
                requiredM2,
                Sizing.marginPercent(unit.areaM2(), requiredM2, sheet));
    }

    private List<Message> faults(Rated rated) {
        List<Message> faults = new ArrayList<>();
        if (rated.marginPercent < in.minMarginPercent()) {
            faults.add(
                    Message.of("shell-and-tube.fault.margin").quantity("margin", SHARE_PERCENT, rated.marginPercent));
        }
        if (rated.factor < LEAST_FACTOR) {
            faults.add(Message.of("shell-and-tube.fault.correction-factor").number("least", LEAST_FACTOR));
        }
        if (rated.tubes.velocityMS() > MOST_TUBE_MS) {
            faults.add(Message.of("shell-and-tube.fault.fast-in-tubes").quantity("most", VELOCITY_M_S, MOST_TUBE_MS));
        }
        if (rated.shell.velocityMS() > MOST_SHELL_MS) {
            faults.add(Message.of("shell-and-tube.fault.fast-in-shell").quantity("most", VELOCITY_M_S, MOST_SHELL_MS));
        }
        if (rated.tubes.pressureDropKpa() > (hotInTubes ? in.hot() : in.cold()).allowedPressureDropKpa()) {
            faults.add(Message.of("shell-and-tube.fault.tube-drop"));
        }
        if (rated.shell.pressureDropKpa() > (hotInTubes ? in.cold() : in.hot()).allowedPressureDropKpa()) {
            faults.add(Message.of("shell-and-tube.fault.shell-drop"));
        }
        return faults;
    }

    private Result report(Rated rated, Worksheet sheet) {
        Unit unit = rated.unit;
        sheet.section("Construction", SOURCE);
        sheet.note(
                "Unit",
                Message.of("shell-and-tube.unit")
                        .quantity("shell", LENGTH_MM, unit.shellDiameterMm())
                        .count("tubes", unit.tubes())
                        .quantity("tube", LENGTH_MM, unit.tubeOuterDiameterMm())
                        .quantity("length", LENGTH_M, unit.lengthM())
                        .count("passes", unit.passes()));
        double flux =
                rated.overallWM2K * (balance.hot().meanC() - balance.cold().meanC());
        double hotM2KW = hotInTubes ? rated.tubeM2KW : rated.shellM2KW;
        double coldM2KW = hotInTubes ? rated.shellM2KW : rated.tubeM2KW;
        Face hot = new Face(
                hotInTubes ? rated.tubes : rated.shell,
                sheet.step("Metal on the hot side", "tw = t - q * R")
                        .with("t", balance.hot().meanC(), "°C")
                        .with("q", flux, "W/m²")
                        .with("R", hotM2KW, "m²·K/W")
                        .is(balance.hot().meanC() - flux * hotM2KW, "°C"));
        Face cold = new Face(
                hotInTubes ? rated.shell : rated.tubes,
                sheet.step("Metal on the cold side", "tw = t + q * R")
                        .with("t", balance.cold().meanC(), "°C")
                        .with("q", flux, "W/m²")
                        .with("R", coldM2KW, "m²·K/W")
                        .is(balance.cold().meanC() + flux * coldM2KW, "°C"));
        double strainK = Math.abs((hot.wallC + cold.wallC) / 2 - shellFlow().meanC());
        ShellFilms guess = new ShellFilms(unit, wallC, sheet.scratch());
        ShellFilms.TubeRegime regime = guess.regime(tubeFlow(), rated.tubes.reynolds());
        double guessed = 1
                / (1 / guess.tubes(tubeFlow(), 1, 3, in.roughnessMm()).filmCoefficientWM2K()
                        + 1 / guess.shell(shellFlow(), 1).filmCoefficientWM2K()
                        + in.foulingM2KW(Which.HOT)
                        + in.foulingM2KW(Which.COLD)
                        + unit.tubeWallMm() / 1000.0 / metalWMK);
        advise(rated, regime, sheet);
        return new Result(
                balance.dutyKw(),
                hot,
                cold,
                unit,
                Text.name(regime),
                rated.overallWM2K,
                rated.factor,
                rated.differenceK,
                rated.overallWM2K * rated.differenceK,
                rated.requiredM2,
                unit.areaM2(),
                rated.marginPercent,
                faults(rated).isEmpty(),
                new Estimate(guessed, 1000 * balance.dutyKw() / (guessed * balance.meanDifferenceK())),
                bundle(unit, sheet),
                strainK,
                strainK <= in.maxRigidDifferenceK() ? "tn" : "tk",
                in.insulation().thicknessMm(shellFlow().meanC(), sheet));
    }

    private void advise(Rated rated, ShellFilms.TubeRegime regime, Worksheet sheet) {
        if (!faults(rated).isEmpty()) {
            sheet.warn(Message.of("shell-and-tube.inadequate").series("faults", faults(rated)));
        }
        if (rated.overallWM2K < USUAL_MIN_WM2K || rated.overallWM2K > USUAL_MAX_WM2K) {
            sheet.warn(Message.of("shell-and-tube.unusual-coefficient")
                    .quantity("least", TRANSFER_W_M2_K, USUAL_MIN_WM2K)
                    .quantity("most", TRANSFER_W_M2_K, USUAL_MAX_WM2K));
        }
        if (regime != ShellFilms.TubeRegime.TURBULENT) {
            sheet.warn(Message.of("shell-and-tube.not-turbulent"));
        }
        if (Math.min(rated.tubes.velocityMS(), rated.shell.velocityMS()) < FOULING_BELOW_MS) {
            sheet.warn(Message.of("shell-and-tube.slow-water").quantity("least", VELOCITY_M_S, FOULING_BELOW_MS));
        }
        if (rated.marginPercent > AMPLE_MARGIN_PERCENT) {
            sheet.warn(Message.of("shell-and-tube.oversized").quantity("most", SHARE_PERCENT, AMPLE_MARGIN_PERCENT));
        }
    }

    private static Bundle bundle(Unit unit, Worksheet sheet) {
        double pitchMm = ShellTables.PITCHES
                .find(sheet, String.valueOf(unit.tubeOuterDiameterMm()))
                .map(ShellTables.Pitch::pitchMm)
                .orElse(1.3 * unit.tubeOuterDiameterMm());
        int rings = (int) Math.ceil((Math.sqrt(12.0 * unit.tubes() - 3) - 3) / 6 - 1e-9);
        return new Bundle(
                pitchMm,
                rings,
                2 * rings + 1,
                1.1 * pitchMm * Math.sqrt(unit.tubes() / (unit.passes() == 1 ? 1 : 0.7)));
    }
}
