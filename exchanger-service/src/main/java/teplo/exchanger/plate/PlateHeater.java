package teplo.exchanger.plate;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.plate.PlateHeaterResult.StagePack;
import teplo.exchanger.sizing.Sizing;
import teplo.physics.Water;
import teplo.text.Message;

/** Sizes a hot-water heater of one or two stages by the method of SP 41-101-95, which holds for water only. */
public final class PlateHeater {
    public static final Calculation<PlateHeaterInput> CALCULATION = new Calculation<>(
            "plate-heater",
            "Plate hot-water heater",
            "A heater of one or two stages from the plates 0.3r, 0.6r or 0.5Pr, by the method of SP 41-101-95.",
            PlateHeaterInput.class,
            PlateHeater::size);

    private static final String NORM = "SP 41-101-95, appendix 8";
    private static final double USUAL_HOT_DROP_KPA = 40;
    private static final double USUAL_COLD_DROP_KPA = 100;
    private static final double HIGH_COLD_DROP_KPA = 150;

    /** A stage of more passes than this is not built, whatever the plate's largest area. */
    private static final int MOST_PASSES = 1000;

    private final PlateHeaterInput in;
    private final Balance whole;
    private final Plate plate;
    private final double filmFactor;
    private final double dropFactor;
    private final @Nullable Integer gasketCode;
    private final List<Balance> stages;

    private PlateHeater(PlateHeaterInput in, Worksheet sheet) {
        this.in = in;
        whole = Balance.ofWater(
                in.dutyKw(), in.hot().stream().given(), in.cold().stream().given(), sheet);
        plate = Plate.named(in.plate(), sheet);
        Double film = plate.limits().filmFactor();
        Double drop = plate.limits().dropFactor();
        if (film == null || drop == null) {
            throw Refusal.of("plate", Message.of("plate.heater.no-factors").name("plate", in.plate()));
        }
        filmFactor = film;
        dropFactor = drop;
        double hottestC = in.construction().hottestC(whole);
        if (!in.construction().borneBy(plate, hottestC, sheet)) {
            throw in.construction().tooMuchFor(plate, hottestC, sheet);
        }
        gasketCode = Order.gasketCode(plate, hottestC, sheet);
        sheet.section("Stages and channels", NORM);
        stages = in.intermediateC() == null ? List.of(whole) : split(whole, in.intermediateC(), sheet);
    }

    public static PlateHeaterResult size(PlateHeaterInput in, Worksheet sheet) {
        return new PlateHeater(in, sheet).choose(sheet);
    }

    private static List<Balance> split(Balance whole, double middleC, Worksheet sheet) {
        Flow hot = whole.hot();
        Flow cold = whole.cold();
        if (!(middleC > cold.inletC() && middleC < cold.outletC())) {
            throw Refusal.of(
                    "intermediateC",
                    Message.of("plate.heater.intermediate-out-of-order")
                            .quantity("value", TEMPERATURE_C, middleC)
                            .quantity("coldInlet", TEMPERATURE_C, cold.inletC())
                            .quantity("coldOutlet", TEMPERATURE_C, cold.outletC()));
        }
        double share = sheet.step("Share of stage 1", "s = (tx - tin) / (tout - tin)")
                .with("tx", middleC, "°C")
                .with("tin", cold.inletC(), "°C")
                .with("tout", cold.outletC(), "°C")
                .is((middleC - cold.inletC()) / cold.changeK());
        double hotC = sheet.step("Network water between the stages", "t = tout + s * (tin - tout)")
                .with("tout", hot.outletC(), "°C")
                .with("s", share)
                .with("tin", hot.inletC(), "°C")
                .is(hot.outletC() + share * hot.changeK(), "°C");
        return List.of(
                new Balance(
                        share * whole.dutyKw(),
                        new Flow(hotC, hot.outletC(), hot.flowKgS()),
                        new Flow(cold.inletC(), middleC, cold.flowKgS())),
                new Balance(
                        (1 - share) * whole.dutyKw(),
                        new Flow(hot.inletC(), hotC, hot.flowKgS()),
                        new Flow(middleC, cold.outletC(), cold.flowKgS())));
    }

    private PlateHeaterResult choose(Worksheet sheet) {
        Worksheet trial = sheet.scratch();
        int leastUnits = in.construction().parallelUnits();
        int mostUnits = Math.max(leastUnits, Construction.MOST_UNITS);
        for (int units = leastUnits; units <= mostUnits; units++) {
            if (Pack.largerFlowM3H(whole) / units > plate.limits().maxFlowM3H()) {
                continue;
            }
            for (int channels = leastChannels(units, trial); channels <= Plate.MOST_CHANNELS; channels++) {
                if (fits(packs(units, channels, trial))) {
                    return result(units, channels, sheet);
                }
            }
        }
        throw Refusal.of(
                "plate",
                Message.of("plate.heater.none-fits")
                        .name("plate", plate.name())
                        .count("mostUnits", mostUnits)
                        .quantity("duty", HEAT_KW, whole.dutyKw()));
    }

    private int leastChannels(int units, Worksheet sheet) {
        double flowM3S = Pack.volumeM3S(whole.cold());
        double channels = sheet.step("Channels for the wanted velocity", "m = V / (N * w * s)")
                .with("V", flowM3S, "m³/s")
                .with("N", units)
                .with("w", in.velocityMS(), "m/s")
                .with("s", plate.sectionM2(), "m²")
                .is(flowM3S / (units * in.velocityMS() * plate.sectionM2()));
        return Math.max(1, Sizing.wholeUnits(channels));
    }

    private boolean fits(List<StagePack> packs) {
        return packs.stream().allMatch(pack -> plate.holds(pack.unitAreaM2()) && pack.passes() <= MOST_PASSES)
                && dropKpa(packs, StagePack::hot)
                        <= Objects.requireNonNullElse(in.hot().allowedPressureDropKpa(), Double.MAX_VALUE)
                && dropKpa(packs, StagePack::cold)
                        <= Objects.requireNonNullElse(in.cold().allowedPressureDropKpa(), Double.MAX_VALUE);
    }

    private PlateHeaterResult result(int units, int channels, Worksheet sheet) {
        double passRatio = passRatio(sheet);
        boolean asymmetric = passRatio > 2 || passRatio < 0.5;
        if (asymmetric) {
            sheet.warn(Message.of("plate.heater.unequal-passes").number("ratio", passRatio));
        }
        leastChannels(units, sheet);
        sheet.found("Channels in a pass", "m rounded up, then raised until the drops and the areas fit")
                .is(channels);
        List<StagePack> packs = packs(units, channels, sheet);
        double coldKpa = dropKpa(packs, StagePack::cold);
        if (coldKpa > HIGH_COLD_DROP_KPA) {
            sheet.warn(Message.of("plate.heater.high-drop")
                    .quantity("drop", DIFFERENTIAL_KPA, coldKpa)
                    .quantity("most", DIFFERENTIAL_KPA, HIGH_COLD_DROP_KPA));
        }
        Order.advise(plate, sheet);
        return new PlateHeaterResult(
                whole.dutyKw(),
                plate.name(),
                units,
                channels,
                passRatio,
                asymmetric,
                gasketCode,
                packs.stream().mapToDouble(StagePack::areaM2).sum(),
                whole.hot().losing(dropKpa(packs, StagePack::hot)),
                whole.cold().losing(coldKpa),
                packs);
    }

    private double passRatio(Worksheet sheet) {
        Flow hot = stages.get(0).hot();
        Flow cold = stages.get(0).cold();
        double hotKpa = Objects.requireNonNullElse(in.hot().allowedPressureDropKpa(), USUAL_HOT_DROP_KPA);
        double coldKpa = Objects.requireNonNullElse(in.cold().allowedPressureDropKpa(), USUAL_COLD_DROP_KPA);
        return sheet.step("Pass ratio", "r = (Gc / Gh)^0.636 * (dph / dpc)^0.364 * (1000 - tc) / (1000 - th)")
                .with("Gc", cold.flowKgS(), "kg/s")
                .with("Gh", hot.flowKgS(), "kg/s")
                .with("dph", hotKpa, "kPa")
                .with("dpc", coldKpa, "kPa")
                .with("tc", cold.meanC(), "°C")
                .with("th", hot.meanC(), "°C")
                .is(Math.pow(cold.flowKgS() / hot.flowKgS(), 0.636)
                        * Math.pow(hotKpa / coldKpa, 0.364)
                        * (1000 - cold.meanC())
                        / (1000 - hot.meanC()));
    }

    private List<StagePack> packs(int units, int channels, Worksheet sheet) {
        return IntStream.range(0, stages.size())
                .mapToObj(i -> pack("Stage " + (i + 1), stages.get(i), new Pack(plate, units, channels, 1), sheet))
                .toList();
    }

    private StagePack pack(String title, Balance stage, Pack onePass, Worksheet sheet) {
        sheet.section(title + ", network water", NORM);
        double hotMS = onePass.velocityMS(stage.hot(), sheet);
        double hotWM2K = filmWM2K(stage.hot(), hotMS, sheet);
        sheet.section(title + ", heated water", NORM);
        double coldMS = onePass.velocityMS(stage.cold(), sheet);
        double coldWM2K = filmWM2K(stage.cold(), coldMS, sheet);
        sheet.section(title + ", area and pressure drops", NORM);
        double overallWM2K =
                Film.overallWM2K(hotWM2K, in.construction().wallM2KW(), coldWM2K, in.foulingFactor(), sheet);
        double differenceK = stage.meanDifferenceK(sheet);
        double requiredM2 = Sizing.requiredAreaM2(stage.dutyKw(), overallWM2K, differenceK, sheet);
        double passes = sheet.step("Passes, to be rounded up", "X = (Ar / N + f) / (2 * m * f)")
                .with("Ar", requiredM2, "m²")
                .with("N", onePass.units())
                .with("f", plate.areaM2(), "m²")
                .with("m", onePass.channels())
                .is((requiredM2 / onePass.units() + plate.areaM2()) / (2 * onePass.channels() * plate.areaM2()));
        Pack pack = new Pack(
                plate, onePass.units(), onePass.channels(), Math.min(MOST_PASSES + 1, Sizing.wholeUnits(passes)));
        double areaM2 = pack.areaM2(sheet);
        double marginPercent = Sizing.marginPercent(areaM2, requiredM2, sheet);
        double hotKpa = dropKpa("Drop of the network water", stage.hot(), hotMS, 1, pack, sheet);
        double coldKpa = dropKpa(
                "Drop of the heated water", stage.cold(), drawMS(coldMS, pack, sheet), in.scaleFactor(), pack, sheet);
        return new StagePack(
                stage.dutyKw(),
                overallWM2K,
                differenceK,
                requiredM2,
                pack.passes(),
                pack.unitAreaM2(),
                areaM2,
                marginPercent,
                Order.of(pack, in.construction(), gasketCode, sheet),
                Film.of(stage.hot(), hotMS, reynolds(stage.hot(), hotMS), hotWM2K, hotKpa),
                Film.of(stage.cold(), coldMS, reynolds(stage.cold(), coldMS), coldWM2K, coldKpa));
    }

    private double filmWM2K(Flow flow, double velocityMS, Worksheet sheet) {
        double t = flow.meanC();
        return sheet.step("Film coefficient", "a = 1.16 * A * (23000 + 283 * t - 0.63 * t^2) * w^0.73")
                .with("A", filmFactor)
                .with("t", t, "°C")
                .with("w", velocityMS, "m/s")
                .is(1.16 * filmFactor * (23_000 + 283 * t - 0.63 * t * t) * Math.pow(velocityMS, 0.73), "W/(m²·K)");
    }

    /** The heated water's velocity for its drop: that of the one-second draw, where it is given. */
    private double drawMS(double meanMS, Pack pack, Worksheet sheet) {
        Double peakLS = in.cold().peakFlowLS();
        if (peakLS == null) {
            return meanMS;
        }
        return sheet.step("Velocity at the peak draw", "w = q / (1000 * N * m * s)")
                .with("q", peakLS, "l/s")
                .with("N", pack.units())
                .with("m", pack.channels())
                .with("s", plate.sectionM2(), "m²")
                .is(peakLS / (1000.0 * pack.units() * pack.channels() * plate.sectionM2()), "m/s");
    }

    private double dropKpa(String name, Flow flow, double velocityMS, double scale, Pack pack, Worksheet sheet) {
        return sheet.step(name, "dp = phi * B * (33 - 0.08 * t) * w^1.75 * X")
                .with("phi", scale)
                .with("B", dropFactor)
                .with("t", flow.meanC(), "°C")
                .with("w", velocityMS, "m/s")
                .with("X", pack.passes())
                .is(
                        scale * dropFactor * (33 - 0.08 * flow.meanC()) * Math.pow(velocityMS, 1.75) * pack.passes(),
                        "kPa");
    }

    private static double dropKpa(List<StagePack> packs, Function<StagePack, Film> side) {
        return packs.stream().map(side).mapToDouble(Film::pressureDropKpa).sum();
    }

    private double reynolds(Flow flow, double velocityMS) {
        return velocityMS * plate.diameterM() / Water.kinematicViscosityM2S(flow.meanC());
    }
}
