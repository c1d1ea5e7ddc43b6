package teplo.exchanger.tubular;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TRANSFER_W_M2_K;
import static teplo.text.Quantity.WETTING_RATE_KG_M_S;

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
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.balance.FluidStream;
import teplo.exchanger.balance.Substance;
import teplo.exchanger.balance.Which;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;
import teplo.text.Text;

/** Sizes banks of horizontal tubes down which a liquid film runs. */
public final class IrrigationCooler {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "irrigation-cooler",
            "Irrigation cooler",
            "Rows of horizontal tubes under a falling film of water, milk or wort; evaporation is ignored, which is on the safe side.",
            Input.class,
            IrrigationCooler::size);
    static final double STEAM_FILM_WM2K = 10_000;
    private static final String SOURCE = "empirical equation of a falling film";
    private static final int MOST_ROWS = 60;
    private static final double BOILING_C = 100;
    private static final int FEW_ROWS = 4;
    private static final double LEAST_WETTING_KG_MS = 0.07;
    private static final double MOST_WETTING_KG_MS = 0.4;

    /** The liquid of the film, which sets the equation's two constants. */
    public enum Liquid {
        WATER(3590, 0.0135),
        MILK(3060, 0.0102),
        WORT(3300, 0.0101);

        private final double factor;
        private final double perK;

        Liquid(double factor, double perK) {
            this.factor = factor;
            this.perK = perK;
        }
    }

    /** A stream, with its film coefficient where that is known. */
    public record Passage(
            @Inline FluidStream stream,

            @Doc(value = "Film coefficient", help = "For the stream in the tubes") @Range(above = 0) @Nullable
            Double filmCoefficientWM2K) {}

    /** Two streams and the build. */
    public record Input(
            @Doc("Duty") @Range(above = 0) @Nullable Double dutyKw,
            @Doc("Hot stream") Passage hot,
            @Doc("Cold stream") Passage cold,
            @Doc("Stream of the film") @Default("cold") Which outside,
            @Doc("Liquid of the film") @Default("water") Liquid filmLiquid,

            @Doc("Outer diameter") @Default("57") @Range(above = 0)
            double outerDiameterMm,

            @Doc("Wall thickness") @Default("3.5") @Range(above = 0)
            double wallMm,

            @Doc("Length of a tube") @Default("3") @Range(above = 0)
            double lengthM,

            @Doc("Banks") @Default("1") @Range(min = 1) int banks,

            @Doc("Exponent of the film's height") @Default("0.067") @Range(min = 0, max = 1)
            double heightExponent,

            @Doc("Least spare area") @Default("10") @Range(min = 0)
            double minMarginPercent,

            @Inline TubeWall wall) {}

    /** One stream. */
    public record Rated(double inletC, double outletC, double flowKgS, double filmCoefficientWM2K) {}

    /** The reply. */
    public record Result(
            double dutyKw,
            int rows,
            double wettingRateKgMS,
            double overallCoefficientWM2K,
            double meanDifferenceK,
            double requiredAreaM2,
            double areaM2,
            double marginPercent,
            Rated hot,
            Rated cold) {}

    private IrrigationCooler() {}

    public static Result size(Input in, Worksheet sheet) {
        Balance balance = Balance.of(in.dutyKw, in.hot.stream.given("hot"), in.cold.stream.given("cold"), sheet);
        boolean coldFilm = in.outside == Which.COLD;
        Flow film = coldFilm ? balance.cold() : balance.hot();
        Passage outer = coldFilm ? in.cold : in.hot;
        new Problems()
                .require(
                        !outer.stream.fluid().at("").steam()
                                && Math.max(film.inletC(), film.outletC()) < BOILING_C
                                && film.meanC() > -20,
                        "outside",
                        Message.of("tubular.irrigation.film-not-liquid").quantity("boiling", TEMPERATURE_C, BOILING_C))
                .require(
                        outer.filmCoefficientWM2K == null,
                        Text.name(in.outside) + ".filmCoefficientWM2K",
                        Message.of("tubular.irrigation.film-coefficient-given"))
                .throwIfAny();
        double differenceK = balance.meanDifferenceK(sheet);
        double insideWM2K = inside(
                in,
                coldFilm ? in.hot : in.cold,
                coldFilm ? "hot" : "cold",
                coldFilm ? balance.hot() : balance.cold(),
                sheet);
        Worksheet trial = sheet.scratch();
        int rows = IntStream.rangeClosed(1, MOST_ROWS)
                .filter(n -> rate(in, balance, differenceK, insideWM2K, n, trial).marginPercent >= in.minMarginPercent)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "banks",
                        Message.of("tubular.irrigation.too-few-banks")
                                .count("mostRows", MOST_ROWS)
                                .count("banks", in.banks)
                                .quantity(
                                        "carries",
                                        HEAT_KW,
                                        balance.dutyKw()
                                                * (1
                                                        + rate(in, balance, differenceK, insideWM2K, MOST_ROWS, trial)
                                                                        .marginPercent
                                                                / 100))));
        sheet.section("Film and area", SOURCE);
        sheet.found("Rows", "the fewest that give the area with its margin").is(rows);
        Result result = rate(in, balance, differenceK, insideWM2K, rows, sheet);
        sheet.assume(Message.of("tubular.irrigation.assumed-exponent"));
        if (rows < FEW_ROWS) {
            sheet.warn(Message.of("tubular.irrigation.few-rows").count("least", FEW_ROWS));
        }
        if (result.wettingRateKgMS < LEAST_WETTING_KG_MS || result.wettingRateKgMS > MOST_WETTING_KG_MS) {
            sheet.warn(Message.of("tubular.irrigation.unusual-wetting")
                    .quantity("least", WETTING_RATE_KG_M_S, LEAST_WETTING_KG_MS)
                    .quantity("most", WETTING_RATE_KG_M_S, MOST_WETTING_KG_MS));
        }
        return result;
    }

    private static double inside(Input in, Passage tubes, String name, Flow flow, Worksheet sheet) {
        double boreM = TubeWall.boreM("wallMm", in.outerDiameterMm, in.wallMm);
        Substance fluid = tubes.stream.fluid().at(name);
        sheet.section("In the tubes", "Gnielinski (1976)");
        if (tubes.filmCoefficientWM2K != null) {
            return tubes.filmCoefficientWM2K;
        }
        if (fluid.steam()) {
            sheet.assume(Message.of("tubular.irrigation.assumed-steam-film")
                    .quantity("film", TRANSFER_W_M2_K, STEAM_FILM_WM2K));
        }
        return fluid.steam()
                ? STEAM_FILM_WM2K
                : PipeFilm.of(
                                fluid,
                                flow.meanC(),
                                flow.flowKgS() / in.banks,
                                Math.PI / 4 * boreM * boreM,
                                boreM,
                                in.lengthM,
                                sheet)
                        .filmWM2K();
    }

    private static Result rate(
            Input in, Balance balance, double differenceK, double insideWM2K, int rows, Worksheet sheet) {
        boolean coldFilm = in.outside == Which.COLD;
        Flow film = coldFilm ? balance.cold() : balance.hot();
        double outerM = in.outerDiameterMm / 1000;
        double wetting = sheet.step("Wetting rate", "W = G / (2 * L * banks)")
                .with("G", film.flowKgS(), "kg/s")
                .with("L", in.lengthM, "m")
                .with("banks", in.banks)
                .is(film.flowKgS() / (2 * in.lengthM * in.banks), "kg/(m·s)");
        double heightM = rows * Math.PI * outerM / 2;
        double outsideWM2K = sheet.step("Coefficient of the film", "a = A * W^0.267 * (1 + B * t) / H^h")
                .with("A", in.filmLiquid.factor)
                .with("W", wetting, "kg/(m·s)")
                .with("B", in.filmLiquid.perK)
                .with("t", film.meanC(), "°C")
                .with("H", heightM, "m")
                .with("h", in.heightExponent)
                .is(
                        in.filmLiquid.factor
                                * Math.pow(wetting, 0.267)
                                * (1 + in.filmLiquid.perK * film.meanC())
                                / Math.pow(heightM, in.heightExponent),
                        "W/(m²·K)");
        double overall = in.wall.overallWM2K(outsideWM2K, insideWM2K, outerM, outerM - in.wallMm / 500, sheet);
        double requiredM2 = Sizing.requiredAreaM2(balance.dutyKw(), overall, differenceK, sheet);
        double areaM2 = Math.PI * outerM * in.lengthM * rows * in.banks;
        return new Result(
                balance.dutyKw(),
                rows,
                wetting,
                overall,
                differenceK,
                requiredM2,
                areaM2,
                Sizing.marginPercent(areaM2, requiredM2, sheet),
                rated(balance.hot(), coldFilm ? insideWM2K : outsideWM2K),
                rated(balance.cold(), coldFilm ? outsideWM2K : insideWM2K));
    }

    private static Rated rated(Flow flow, double filmWM2K) {
        return new Rated(flow.inletC(), flow.outletC(), flow.flowKgS(), filmWM2K);
    }
}
