package teplo.demand.design;

import static teplo.text.Quantity.TEMPERATURE_C;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Site;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.Regime;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.SiteStage;
import teplo.demand.regulation.Schedule;
import teplo.demand.regulation.ScheduleInput;
import teplo.text.Message;

/** The site stage: the regime with its defaults, and the schedule that follows from it. */
public final class Sites {
    private static final double USUAL_FLOOR_C = 70;
    private static final double USUAL_HOT_WATER_C = 60;
    private static final double APPROACH_K = 5;
    private static final double LEGIONELLA_LOW_C = 55;
    private static final double LEGIONELLA_HIGH_C = 60;
    private static final double BALANCE_FACTOR = 1.1;
    /** Colder rooms than this would end their season before the town's does. */
    private static final double LEAST_INDOOR_C = 10;

    private static final Findings.Rule NO_CLIMATE =
            Findings.Rule.warning("no-climate", Message.of("climate.not-given-remedy"));
    private static final Findings.Rule REGIME = Findings.Rule.warning("regime", Message.of("regime.doubts-remedy"));

    /** A project's site and schedule. */
    record Setting(Site site, Schedule schedule) {}

    private Sites() {}

    public static SiteStage.Answer answer(SiteStage.Request request) {
        Worksheet sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        Findings.Builder findings = new Findings.Builder();
        Setting setting = setting(request, sheet);
        JsonNode table = Json.TEXT.valueToTree(setting.schedule.tabulate(sheet));
        if (request.climate().city() == null && request.climate().designOutdoorC() == null) {
            findings.fail(
                    NO_CLIMATE,
                    ElementKind.PROJECT,
                    "climate",
                    0,
                    Message.of("climate.not-given").quantity("outdoor", TEMPERATURE_C, setting.site.designOutdoorC()));
        }
        if (!sheet.warnings().isEmpty()) {
            findings.fail(
                    REGIME,
                    ElementKind.PROJECT,
                    "regime",
                    0,
                    Message.of("regime.doubts").series("warnings", sheet.warnings()));
        }
        sheet.assumptions().forEach(findings::assume);
        SiteStage.Year year = Seasons.year(setting.site, request.loads());
        if (year == null && request.costed()) {
            throw Refusal.of("climate.seasonDays", Message.of("economics.no-season"));
        }
        return new SiteStage.Answer(setting.site, table, year, findings.build());
    }

    static Setting setting(SiteStage.Request request, Worksheet sheet) {
        Weather weather = Weather.of(request.climate(), sheet);
        try {
            return setting(request.regime(), request.loads(), weather, sheet);
        } catch (Refusal refusal) {
            throw new Refusal(new Problems().addAll("regime", null, refusal).list());
        }
    }

    private static Setting setting(Regime regime, Loads loads, Weather weather, Worksheet sheet) {
        double supplyC = given(
                regime.supplyC(),
                150,
                usualC -> Message.of("regime.usual-supply").quantity("supply", TEMPERATURE_C, usualC),
                sheet);
        double returnC = given(
                regime.returnC(),
                Regime.USUAL_RETURN_C,
                usualC -> Message.of("regime.usual-return").quantity("return", TEMPERATURE_C, usualC),
                sheet);
        double radiatorC = given(
                regime.radiatorSupplyC(),
                returnC < 95 ? Math.min(95, supplyC) : supplyC,
                usualC -> Message.of("regime.usual-radiator-supply").quantity("supply", TEMPERATURE_C, usualC),
                sheet);
        boolean taps = loads.hotWaterKw() > 0;
        double floorC = !taps
                ? Objects.requireNonNullElse(regime.minSupplyC(), 0.0)
                : given(
                        regime.minSupplyC(),
                        Math.min(USUAL_FLOOR_C, supplyC),
                        usualC -> Message.of("regime.usual-lowest-supply").quantity("supply", TEMPERATURE_C, usualC),
                        sheet);
        double hotC = !taps
                ? Objects.requireNonNullElse(regime.hotWaterC(), USUAL_HOT_WATER_C)
                : given(
                        regime.hotWaterC(),
                        Math.min(USUAL_HOT_WATER_C, floorC - APPROACH_K),
                        usualC -> Message.of("regime.usual-hot-water").quantity("hot", TEMPERATURE_C, usualC),
                        sheet);
        double indoorC = Math.max(LEAST_INDOOR_C, loads.indoorC());
        new Problems()
                .require(
                        !taps || floorC > Math.max(indoorC, 29),
                        "minSupplyC",
                        Message.of("regime.too-cool-for-hot-water").quantity("given", TEMPERATURE_C, floorC))
                .require(
                        !taps || hotC < floorC,
                        "hotWaterC",
                        Message.of("regime.hot-water-not-below-supply")
                                .quantity("given", TEMPERATURE_C, hotC)
                                .quantity("lowest", TEMPERATURE_C, floorC))
                .throwIfAny();
        if (taps && hotC < LEGIONELLA_LOW_C) {
            sheet.warn(Message.of("regime.legionella")
                    .quantity("hot", TEMPERATURE_C, hotC)
                    .quantity("low", TEMPERATURE_C, LEGIONELLA_LOW_C)
                    .quantity("high", TEMPERATURE_C, LEGIONELLA_HIGH_C));
        }
        HotWaterSystem system = Objects.requireNonNullElse(regime.system(), HotWaterSystem.CLOSED);
        if (taps && regime.system() == null) {
            sheet.assume(Message.of("regime.usual-system"));
        }
        boolean held = floorC == supplyC;
        ScheduleInput.Open open = system == HotWaterSystem.OPEN && taps && !held
                ? correction(loads, supplyC, returnC, hotC, sheet)
                : null;
        ScheduleInput input = new ScheduleInput(
                null, weather.designC(), indoorC, supplyC, returnC, radiatorC, held ? 0 : floorC, 0, open, null);
        Schedule schedule = held ? Schedule.held(input, sheet) : Schedule.of(input, sheet);
        Schedule.State knee =
                taps ? Objects.requireNonNull(schedule.breakPoint()) : schedule.at(weather.designC(), sheet);
        MeanWater mean = MeanWater.of(schedule, weather);
        return new Setting(
                new Site(
                        weather.city(),
                        weather.designC(),
                        weather.ventilationC(),
                        weather.seasonMeanC(),
                        weather.seasonDays(),
                        weather.windMS(),
                        weather.groundC(),
                        indoorC,
                        system,
                        supplyC,
                        returnC,
                        radiatorC,
                        TapPeak.COLD_C,
                        hotC,
                        new Site.BreakPoint(
                                knee.outdoorC(),
                                knee.relativeLoad(),
                                knee.supplyC(),
                                knee.returnC(),
                                knee.radiatorSupplyC()),
                        mean.supplyC(),
                        mean.returnC(),
                        TapPeak.diversity(sheet)),
                schedule);
    }

    /** The corrected schedule keeps the design supply only if the design return is hot enough for the taps. */
    private static ScheduleInput.@Nullable Open correction(
            Loads loads, double supplyC, double returnC, double hotC, Worksheet sheet) {
        if (loads.heatingKw() > 0 && returnC >= hotC) {
            ScheduleInput.Open open =
                    new ScheduleInput.Open(loads.heatingKw(), loads.hotWaterKw(), BALANCE_FACTOR, hotC, TapPeak.COLD_C);
            if (open.drawPerK() * (supplyC - returnC) < 0.5) {
                sheet.assume(Message.of("regime.corrected-schedule").number("factor", BALANCE_FACTOR));
                return open;
            }
        }
        sheet.assume(Message.of("regime.heating-schedule"));
        return null;
    }

    private static double given(
            @Nullable Double givenC, double usualC, DoubleFunction<Message> assumption, Worksheet sheet) {
        if (givenC == null) {
            sheet.assume(assumption.apply(usualC));
        }
        return Objects.requireNonNullElse(givenC, usualC);
    }
}
