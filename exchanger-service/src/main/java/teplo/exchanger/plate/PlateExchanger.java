package teplo.exchanger.plate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Text;

/** Sizes or rates a symmetric pack of plates, water to water, by the similarity equations of its channels. */
public final class PlateExchanger {
    public static final Calculation<PlateExchangerInput> CALCULATION = new Calculation<>(
            "plate-exchanger",
            "Plate exchanger",
            "The plate, units, passes and channels that carry a duty within the allowed pressure drops, by the similarity"
                    + " equations of the channel; or the rating of a given pack.",
            PlateExchangerInput.class,
            PlateExchanger::size);

    static final String SOURCE = "Exchanger design guide, ch. 2; album of plate exchangers";

    private static final int FEWEST_CHANNELS_OF_MANY_PASSES = 4;

    private final PlateExchangerInput in;
    private final Worksheet sheet;
    private final Balance balance;
    private final double hottestC;
    private final ChannelWater hot;
    private final ChannelWater cold;

    private PlateExchanger(PlateExchangerInput in, Worksheet sheet) {
        this.in = in;
        this.sheet = sheet;
        balance = Balance.ofWater(
                in.dutyKw(), in.hot().stream().given(), in.cold().stream().given(), sheet);
        hottestC = in.construction().hottestC(balance);
        hot = ChannelWater.of(balance.hot(), balance);
        cold = ChannelWater.of(balance.cold(), balance);
    }

    public static PlateExchangerResult size(PlateExchangerInput in, Worksheet sheet) {
        return size(in, Math.max(Construction.MOST_UNITS, in.construction().parallelUnits()), sheet);
    }

    /** As {@link #size(PlateExchangerInput, Worksheet)}, with up to so many units in parallel. */
    public static PlateExchangerResult size(PlateExchangerInput in, int mostUnits, Worksheet sheet) {
        PlateExchanger exchanger = new PlateExchanger(in, sheet);
        double differenceK = exchanger.balance.meanDifferenceK(sheet);
        return exchanger.rate(exchanger.choose(mostUnits), differenceK);
    }

    private Pack choose(int mostUnits) {
        List<Plate> plates = plates();
        Integer channels = in.channelsPerPass();
        Integer passes = in.passes();
        int leastUnits = in.construction().parallelUnits();
        boolean given = in.plate() != null && channels != null && passes != null;
        Pack pack = given
                ? new Pack(plates.get(0), leastUnits, requireNonNull(channels), requireNonNull(passes))
                : new PackSearch(in, balance, hot, cold).first(plates, mostUnits);
        if (pack == null) {
            throw Refusal.of(
                    "plate",
                    "no pack of {} in {} to {} units carries {} kW within {} kPa (hot) and {} kPa (cold); allow more"
                            + " pressure drop, passes or units, or take another plate",
                    plates.stream().map(Plate::name).collect(Collectors.joining(", ")),
                    leastUnits,
                    mostUnits,
                    balance.dutyKw(),
                    in.hot().allowedPressureDropKpa(),
                    in.cold().allowedPressureDropKpa());
        }
        sheet.section("Pack", SOURCE);
        sheet.note(
                "Pack",
                "Plate {}, N = {} in parallel, X = {} passes of m = {} channels: {}",
                pack.plate().name(),
                pack.units(),
                pack.passes(),
                pack.channels(),
                given
                        ? "as given"
                        : "the adequate pack with the fewest units, then the first plate, then the fewest plates");
        return pack;
    }

    /** The given plate, or the catalogue's in order, without those that pressure or temperature rule out. */
    private List<Plate> plates() {
        List<Plate> offered = new ArrayList<>();
        if (in.plate() != null) {
            offered.add(Plate.named(in.plate(), sheet));
        } else {
            PlateTables.UNITS.rows(sheet).forEach(unit -> offered.add(Plate.named(unit.plate(), sheet)));
        }
        Plate last = offered.get(offered.size() - 1);
        offered.removeIf(plate -> !in.construction().borneBy(plate, hottestC, sheet));
        if (offered.isEmpty()) {
            throw in.construction().tooMuchFor(last, hottestC, sheet);
        }
        return offered;
    }

    private PlateExchangerResult rate(Pack pack, double differenceK) {
        Film hotFilm = hot.rate(pack, "Hot side", sheet);
        Film coldFilm = cold.rate(pack, "Cold side", sheet);
        sheet.section("Area", SOURCE);
        double overallWM2K = sheet.step(
                        "Overall coefficient", "k = 1 / (1 / ah + rh + s / 1000 / lambda + rc + 1 / ac)")
                .with("ah", hotFilm.filmCoefficientWM2K(), "W/(m²·K)")
                .with("rh", in.hot().foulingM2KW(), "m²·K/W")
                .with("s", in.construction().plateThicknessMm(), "mm")
                .with("lambda", in.construction().plateConductivityWMK(), "W/(m·K)")
                .with("rc", in.cold().foulingM2KW(), "m²·K/W")
                .with("ac", coldFilm.filmCoefficientWM2K(), "W/(m²·K)")
                .is(
                        1 / (1 / hotFilm.filmCoefficientWM2K() + in.solidM2KW() + 1 / coldFilm.filmCoefficientWM2K()),
                        "W/(m²·K)");
        double requiredM2 = Sizing.requiredAreaM2(balance.dutyKw(), overallWM2K, differenceK, sheet);
        double areaM2 = pack.areaM2(sheet);
        double marginPercent = Sizing.marginPercent(areaM2, requiredM2, sheet);
        List<String> faults = faults(pack, marginPercent, hotFilm, coldFilm);
        if (!faults.isEmpty()) {
            sheet.warn("The pack is not adequate: {}", String.join("; ", faults));
        }
        if (pack.passes() > 1 && pack.channels() < FEWEST_CHANNELS_OF_MANY_PASSES) {
            sheet.warn(
                    "With under 4 channels a pass, the plates between passes work in parallel flow and give less than calculated");
        }
        Order.advise(pack.plate(), sheet);
        Integer gasketCode = Order.gasketCode(pack.plate(), hottestC, sheet);
        return new PlateExchangerResult(
                balance.dutyKw(),
                pack.plate().name(),
                pack.units(),
                pack.channels(),
                pack.passes(),
                Order.of(pack, in.construction(), gasketCode, sheet),
                gasketCode,
                overallWM2K,
                differenceK,
                requiredM2,
                pack.unitAreaM2(),
                areaM2,
                marginPercent,
                faults.isEmpty(),
                hotFilm,
                coldFilm);
    }

    private List<String> faults(Pack pack, double marginPercent, Film hotFilm, Film coldFilm) {
        List<String> faults = new ArrayList<>();
        PlateTables.Limits limits = pack.plate().limits();
        if (marginPercent < in.minMarginPercent()) {
            faults.add(Text.fill("its margin is {} %, under {} %", marginPercent, in.minMarginPercent()));
        }
        exceeds(faults, "the hot drop", hotFilm.pressureDropKpa(), in.hot().allowedPressureDropKpa(), "kPa");
        exceeds(faults, "the cold drop", coldFilm.pressureDropKpa(), in.cold().allowedPressureDropKpa(), "kPa");
        exceeds(faults, "a unit's flow", Pack.largerFlowM3H(balance) / pack.units(), limits.maxFlowM3H(), "m³/h");
        if (!pack.plate().holds(pack.unitAreaM2())) {
            exceeds(faults, "a unit's area", pack.unitAreaM2(), limits.maxAreaM2(), "m²");
        }
        return faults;
    }

    private static void exceeds(List<String> faults, String what, double value, double most, String unit) {
        if (value > most) {
            faults.add(Text.fill("{} is {} {}, over {}", what, value, unit, most));
        }
    }
}
