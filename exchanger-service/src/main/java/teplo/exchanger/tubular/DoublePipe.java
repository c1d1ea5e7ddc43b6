package teplo.exchanger.tubular;

import static teplo.text.Quantity.AREA_M2;
import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.VELOCITY_M_S;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.balance.Fluid;
import teplo.exchanger.balance.FluidStream;
import teplo.exchanger.balance.Substance;
import teplo.exchanger.balance.Which;
import teplo.exchanger.sizing.Sizing;
import teplo.physics.Friction;
import teplo.text.Message;

/** Sizes a tube-in-tube exchanger from straight sections in series. */
public final class DoublePipe {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "double-pipe",
            "Double-pipe exchanger",
            "Tube sizes, sections and pressure drops of a tube-in-tube exchanger (sizes of GOST 9930; Gnielinski's film coefficient).",
            Input.class,
            DoublePipe::size);
    public static final Catalogue<Design> DESIGNS = new Catalogue<>(
            "double-pipe-gost-9930", "Double-pipe exchangers (GOST 9930)", Design.class, "textbook", "design");
    private static final String SOURCE = "GOST 9930; Gnielinski (1976)";
    private static final double LEAST_GAP_MM = 6;
    private static final int MOST_SECTIONS = 100_000;
    private static final double LARGE_AREA_M2 = 50;
    private static final double STANDARD_UP_TO_C = 450;

    /** A design of the standard; each cell lists its sizes. */
    public record Design(String design, String tubeOuterDiametersMm, String casingOuterDiametersMm, String lengthsM) {}

    /** Two liquid streams and the build. */
    public record Input(
            @Doc("Duty") @Range(above = 0) @Nullable Double dutyKw,
            @Doc("Hot stream") FluidStream hot,
            @Doc("Cold stream") FluidStream cold,
            @Doc("Stream in the inner tube") @Default("hot") Which inside,
            @Doc("Arrangement") @Default("counter") Direction arrangement,

            @Doc(value = "Inner tube", help = "Both pipes are chosen, if left out") @Range(above = 0) @Nullable
            Double outerDiameterMm,

            @Doc("Outer tube") @Range(above = 0) @Nullable Double casingDiameterMm,

            @Doc("Wall of the inner tube") @Default("4") @Range(above = 0)
            double wallMm,

            @Doc("Wall of the outer tube") @Default("4") @Range(above = 0)
            double casingWallMm,

            @Doc("Length of a section") @Default("6") @Range(above = 0)
            double sectionLengthM,

            @Doc("Parallel branches") @Default("1") @Range(min = 1)
            int branches,

            @Doc("Greatest velocity") @Default("1.5") @Range(above = 0)
            double maxVelocityMS,

            @Doc("Least spare area") @Default("10") @Range(min = 0)
            double minMarginPercent,

            @Doc("Roughness") @Default("0.2") @Range(min = 0)
            double roughnessMm,

            @Inline TubeWall wall) {
        public Input {
            new Problems()
                    .require(
                            hot.fluid().fluid() != Fluid.Kind.STEAM,
                            "hot.fluid",
                            Message.of("tubular.double-pipe.steam"))
                    .require(
                            (outerDiameterMm == null) == (casingDiameterMm == null),
                            outerDiameterMm == null ? "outerDiameterMm" : "casingDiameterMm",
                            Message.of("tubular.double-pipe.one-diameter"))
                    .throwIfAny();
        }
    }

    /** How the streams run along each other. */
    public enum Direction {
        COUNTER,
        PARALLEL
    }

    /** The reply. */
    public record Result(
            double dutyKw,
            double outerDiameterMm,
            double casingDiameterMm,
            int sectionsPerBranch,
            double overallCoefficientWM2K,
            double meanDifferenceK,
            double requiredAreaM2,
            double areaM2,
            double marginPercent,
            Film hot,
            Film cold) {}

    private record Pair(double tubeMm, double casingMm) {}

    /** One stream's way through a branch. */
    private record Duct(Substance fluid, Flow flow, double areaM2, double diameterM, boolean annulus) {}

    private DoublePipe() {}

    public static Result size(Input in, Worksheet sheet) {
        Balance balance = Balance.of(in.dutyKw, in.hot.given("hot"), in.cold.given("cold"), sheet);
        double differenceK = in.arrangement == Direction.COUNTER
                ? balance.meanDifferenceK(sheet)
                : balance.parallelMeanDifferenceK("arrangement", sheet);
        Pair pair = in.outerDiameterMm == null
                ? choose(in, balance, sheet)
                : new Pair(in.outerDiameterMm, Objects.requireNonNull(in.casingDiameterMm));
        if (pair.casingMm - 2 * in.casingWallMm <= pair.tubeMm) {
            throw Refusal.of(
                    "casingDiameterMm",
                    Message.of("tubular.double-pipe.no-annulus").quantity("tube", LENGTH_MM, pair.tubeMm));
        }
        List<Duct> ducts = ducts(in, balance, pair);
        PipeFilm tube = film(in, ducts.get(0), sheet);
        PipeFilm annulus = film(in, ducts.get(1), sheet);
        sheet.section("Area and pressure drops", SOURCE);
        double overall = in.wall.overallWM2K(
                annulus.filmWM2K(), tube.filmWM2K(), pair.tubeMm / 1000, ducts.get(0).diameterM, sheet);
        double requiredM2 = Sizing.requiredAreaM2(balance.dutyKw(), overall, differenceK, sheet);
        double rowM2 = Math.PI * pair.tubeMm / 1000 * in.sectionLengthM * in.branches;
        double needed = sheet.step("Sections in a branch, to be rounded up", "n = Ar * (1 + m / 100) / f")
                .with("Ar", requiredM2, "m²")
                .with("m", in.minMarginPercent, "%")
                .with("f", rowM2, "m²")
                .is(requiredM2 * (1 + in.minMarginPercent / 100) / rowM2);
        if (needed > MOST_SECTIONS) {
            throw Refusal.of(
                    "branches",
                    Message.of("tubular.double-pipe.too-many-sections").count("most", MOST_SECTIONS));
        }
        int sections = Sizing.wholeUnits(needed);
        if (sections * rowM2 > LARGE_AREA_M2) {
            sheet.warn(Message.of("tubular.double-pipe.large-area").quantity("most", AREA_M2, LARGE_AREA_M2));
        }
        if (DESIGNS.rows(sheet).stream()
                .noneMatch(row -> listed(row.tubeOuterDiametersMm).contains(pair.tubeMm)
                        && listed(row.casingOuterDiametersMm).contains(pair.casingMm)
                        && listed(row.lengthsM).contains(in.sectionLengthM))) {
            sheet.warn(Message.of("tubular.double-pipe.not-standard"));
        }
        if (in.hot.inletC() > STANDARD_UP_TO_C) {
            sheet.warn(Message.of("tubular.double-pipe.too-hot").quantity("most", TEMPERATURE_C, STANDARD_UP_TO_C));
        }
        Film inTube = losing(in, ducts.get(0), tube, sections, sheet);
        Film outside = losing(in, ducts.get(1), annulus, sections, sheet);
        return new Result(
                balance.dutyKw(),
                pair.tubeMm,
                pair.casingMm,
                sections,
                overall,
                differenceK,
                requiredM2,
                sections * rowM2,
                Sizing.marginPercent(sections * rowM2, requiredM2, sheet),
                in.inside == Which.HOT ? inTube : outside,
                in.inside == Which.HOT ? outside : inTube);
    }

    private static List<Double> listed(String cell) {
        return Stream.of(cell.strip().split(" +"))
                .filter(word -> word.matches("\\d+(\\.\\d+)?"))
                .map(Double::valueOf)
                .toList();
    }

    private static Pair choose(Input in, Balance balance, Worksheet sheet) {
        return DESIGNS.rows(sheet).stream()
                .flatMap(row -> listed(row.tubeOuterDiametersMm).stream()
                        .flatMap(tube ->
                                listed(row.casingOuterDiametersMm).stream().map(casing -> new Pair(tube, casing))))
                .sorted(Comparator.comparingDouble(Pair::tubeMm).thenComparingDouble(Pair::casingMm))
                .filter(pair -> pair.tubeMm > 2 * in.wallMm
                        && pair.casingMm - 2 * in.casingWallMm - pair.tubeMm >= LEAST_GAP_MM)
                .filter(pair -> ducts(in, balance, pair).stream()
                        .allMatch(duct -> duct.flow.flowKgS()
                                        / in.branches
                                        / duct.areaM2
                                        / duct.fluid.densityKgM3(duct.flow.meanC())
                                <= in.maxVelocityMS))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "branches",
                        Message.of("tubular.double-pipe.too-few-branches")
                                .count("branches", in.branches)
                                .quantity("mostVelocity", VELOCITY_M_S, in.maxVelocityMS)));
    }

    /** The tube, then the annulus. */
    private static List<Duct> ducts(Input in, Balance balance, Pair pair) {
        double boreM = TubeWall.boreM("wallMm", pair.tubeMm, in.wallMm);
        double tubeM = pair.tubeMm / 1000;
        double casingM = (pair.casingMm - 2 * in.casingWallMm) / 1000;
        boolean hotInside = in.inside == Which.HOT;
        Substance hot = in.hot.fluid().at("hot");
        Substance cold = in.cold.fluid().at("cold");
        return List.of(
                new Duct(
                        hotInside ? hot : cold,
                        hotInside ? balance.hot() : balance.cold(),
                        Math.PI / 4 * boreM * boreM,
                        boreM,
                        false),
                new Duct(
                        hotInside ? cold : hot,
                        hotInside ? balance.cold() : balance.hot(),
                        Math.PI / 4 * (casingM * casingM - tubeM * tubeM),
                        casingM - tubeM,
                        true));
    }

    private static PipeFilm film(Input in, Duct duct, Worksheet sheet) {
        sheet.section(duct.annulus ? "In the annulus" : "In the tube", SOURCE);
        return PipeFilm.of(
                duct.fluid,
                duct.flow.meanC(),
                duct.flow.flowKgS() / in.branches,
                duct.areaM2,
                duct.diameterM,
                in.sectionLengthM,
                sheet);
    }

    private static Film losing(Input in, Duct duct, PipeFilm film, int sections, Worksheet sheet) {
        double friction = film.reynolds() <= Friction.LAMINAR_LIMIT
                ? (duct.annulus ? 96 : 64) / film.reynolds()
                : 0.11 * Math.pow(in.roughnessMm / 1000 / duct.diameterM + 68 / film.reynolds(), 0.25);
        double turn = duct.annulus ? 2.5 : 2;
        double density = duct.fluid.densityKgM3(duct.flow.meanC());
        double dropKpa = sheet.step(
                        duct.annulus ? "Drop in the annulus" : "Drop in the tube",
                        "dp = (f * n * L / d + z * (n - 1) + 1.5) * rho * w^2 / 2000")
                .with("f", friction)
                .with("n", sections)
                .with("L", in.sectionLengthM, "m")
                .with("d", duct.diameterM, "m")
                .with("z", turn)
                .with("rho", density, "kg/m³")
                .with("w", film.velocityMS(), "m/s")
                .is(
                        (friction * sections * in.sectionLengthM / duct.diameterM + turn * (sections - 1) + 1.5)
                                * density
                                * Math.pow(film.velocityMS(), 2)
                                / 2000,
                        "kPa");
        return Film.of(duct.flow, film.velocityMS(), film.reynolds(), film.filmWM2K(), dropKpa);
    }
}
