package teplo.demand.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Overrides;
import teplo.contracts.design.Site;
import teplo.contracts.design.Worked;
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
import teplo.text.Language;
import teplo.text.Text;

/** The site stage: the regime with its defaults, and the schedule that follows from it. */
public final class Sites {
    private static final double USUAL_FLOOR_C = 70;
    private static final double USUAL_HOT_WATER_C = 60;
    private static final double APPROACH_K = 5;
    /** Colder rooms than this would end their season before the town's does. */
    private static final double LEAST_INDOOR_C = 10;

    private static final Findings.Rule NO_CLIMATE =
            Findings.Rule.warning("no-climate", "Give climate.city or climate.designOutdoorC.");
    private static final Findings.Rule REGIME = Findings.Rule.warning("regime", "Review the regime's temperatures.");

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
                    "climate",
                    0,
                    () -> Text.fill(
                            "No climate is given; the schedule, the compensators and the boilers' reserve are for {} °C outdoors.",
                            setting.site.designOutdoorC()));
        }
        if (!sheet.warnings().isEmpty()) {
            findings.fail(
                    REGIME, "regime", 0, () -> String.join(". ", Language.ENGLISH.render(sheet.warnings())) + ".");
        }
        return new SiteStage.Answer(
                setting.site,
                table,
                findings.take(sheet, Worked.Kind.SOURCE, "", "").build());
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
        double supplyC = given(regime.supplyC(), 150, "The design supply is {} °C (regime.supplyC).", sheet);
        double returnC = given(regime.returnC(), 70, "The design return is {} °C (regime.returnC).", sheet);
        double radiatorC = given(
                regime.radiatorSupplyC(),
                returnC < 95 ? Math.min(95, supplyC) : supplyC,
                "The radiators take {} °C (regime.radiatorSupplyC).",
                sheet);
        boolean taps = loads.hotWaterKw() > 0;
        double floorC = !taps
                ? Objects.requireNonNullElse(regime.minSupplyC(), 0.0)
                : given(
                        regime.minSupplyC(),
                        Math.min(USUAL_FLOOR_C, supplyC),
                        "For hot water the supply never falls below {} °C (regime.minSupplyC).",
                        sheet);
        double hotC = !taps
                ? Objects.requireNonNullElse(regime.hotWaterC(), USUAL_HOT_WATER_C)
                : given(
                        regime.hotWaterC(),
                        Math.min(USUAL_HOT_WATER_C, floorC - APPROACH_K),
                        "Hot water is delivered at {} °C (regime.hotWaterC).",
                        sheet);
        double indoorC = Math.max(LEAST_INDOOR_C, loads.indoorC());
        new Problems()
                .require(
                        !taps || floorC > Math.max(indoorC, 29),
                        "minSupplyC",
                        "is {} °C, too cool to make hot water",
                        floorC)
                .require(
                        !taps || hotC < floorC,
                        "hotWaterC",
                        "is {} °C; must be below the lowest supply of {} °C",
                        hotC,
                        floorC)
                .throwIfAny();
        if (taps && hotC < 55) {
            sheet.warn("Hot water at {} °C is below the 55-60 °C that keeps legionella down", hotC);
        }
        HotWaterSystem system = Objects.requireNonNullElse(regime.system(), HotWaterSystem.CLOSED);
        if (taps && regime.system() == null) {
            sheet.assume("The system is closed: tap water is heated in the substations (regime.system).");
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
        Schedule.State mean = schedule.at(weather.typicalC(), sheet);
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
                    new ScheduleInput.Open(loads.heatingKw(), loads.hotWaterKw(), 1.1, hotC, TapPeak.COLD_C);
            if (open.drawPerK() * (supplyC - returnC) < 0.5) {
                sheet.assume("The open system runs on the corrected schedule, with a balance factor of 1.1.");
                return open;
            }
        }
        sheet.assume(
                "The open system runs on the heating schedule: its taps take too much, or its return is too cool, for the corrected one.");
        return null;
    }

    private static double given(@Nullable Double value, double usual, String assumption, Worksheet sheet) {
        if (value == null) {
            sheet.assume(assumption, usual);
        }
        return Objects.requireNonNullElse(value, usual);
    }
}
