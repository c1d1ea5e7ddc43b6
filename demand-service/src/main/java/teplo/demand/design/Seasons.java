package teplo.demand.design;

import static teplo.text.Quantity.TIME_DAYS;

import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.json.Json;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.stage.SeasonStage;
import teplo.contracts.stage.SiteStage;
import teplo.demand.climate.City;
import teplo.demand.load.DurationInput;
import teplo.demand.load.LoadDuration;
import teplo.demand.regulation.HotWaterReturn;
import teplo.demand.regulation.Schedule;
import teplo.demand.regulation.VentilationInput;
import teplo.demand.regulation.VentilationReturn;
import teplo.physics.Water;
import teplo.text.Message;

/** The season stage: flows and return temperatures against the weather, summer, and the year's heat. */
public final class Seasons {
    private static final double HOT_WATER_DAYS = SeasonCurve.HOT_WATER_DAYS;
    private static final int VENTILATION_DAILY_HOURS = 24;
    private static final double SUMMER_COLD_C = 15;
    private static final double APPROACH_K = 5;

    private final Site site;
    private final Loads loads;
    private final Loads delivered;
    private final double twoStageKw;
    private final Schedule schedule;
    private final Worksheet quiet = Worksheet.quiet();

    /** Network water for the taps: from the supply, drawn for good, and the heat taken from the return besides. */
    private record Taps(
            double flowKgS,
            @Nullable Double returnC,
            double drawKgS,
            double fromReturnKw,
            @Nullable Double parallelReturnC) {}

    private Seasons(SeasonStage.Request request, Schedule schedule) {
        site = request.site();
        loads = request.project().loads();
        delivered = request.delivered();
        twoStageKw = request.twoStageHotWaterKw();
        this.schedule = schedule;
    }

    public static SeasonStage.Answer answer(SeasonStage.Request request) {
        Worksheet sheet = new Worksheet(Overrides.of(request.project().catalogues()), false);
        return new Seasons(request, Sites.setting(request.project(), sheet).schedule()).answer(request.meanLossKw());
    }

    private SeasonStage.Answer answer(double meanLossKw) {
        Findings.Builder findings = new Findings.Builder();
        LoadDuration.Result year = tabulate(site, loads);
        Season.Annual annual = null;
        if (year.seasonHours() != null) {
            double lossMwh = meanLossKw * lossHours(year, loads) / 1000;
            LoadDuration.Result served = delivered.equals(loads) ? year : tabulate(site, delivered);
            annual = new Season.Annual(
                    Objects.requireNonNull(served.heatingMwh()),
                    Objects.requireNonNull(served.ventilationMwh()),
                    Objects.requireNonNull(served.hotWaterMwh()),
                    lossMwh,
                    Objects.requireNonNull(served.totalMwh()) + lossMwh);
            findings.assume(Message.of("loads.running-times")
                    .count("hours", VENTILATION_DAILY_HOURS)
                    .quantity("days", TIME_DAYS, HOT_WATER_DAYS));
            if (!delivered.equals(loads)) {
                findings.assume(Message.of("loads.year-as-delivered"));
            }
        }
        Set<Double> outdoors = new TreeSet<>(Comparator.<Double>reverseOrder());
        outdoors.addAll(schedule.outdoorPoints(null));
        outdoors.add(site.ventilationOutdoorC());
        double breakC = Math.min(City.SEASON_END_C, site.breakPoint().outdoorC());
        if (outdoors.stream().allMatch(outdoorC -> Math.abs(outdoorC - breakC) > 0.1)) {
            outdoors.add(breakC);
        }
        double summerKw = year.summerHotWaterKw();
        double summerKgS = summerKw == 0
                ? 0
                : Schedule.flowKgS(
                        summerKw,
                        site.breakPoint().supplyC(),
                        site.system() == HotWaterSystem.OPEN ? SUMMER_COLD_C : heaterReturnC(),
                        quiet);
        return new SeasonStage.Answer(
                new Season(outdoors.stream().map(this::state).toList(), summerKw, summerKgS, annual),
                Json.TEXT.valueToTree(year),
                findings.build());
    }

    /** None if the season is not known. */
    static SiteStage.@Nullable Year year(Site site, Loads loads) {
        LoadDuration.Result year = tabulate(site, loads);
        return year.seasonHours() == null
                ? null
                : new SiteStage.Year(Objects.requireNonNull(year.totalMwh()), lossHours(year, loads));
    }

    private static double lossHours(LoadDuration.Result year, Loads loads) {
        return Objects.requireNonNull(loads.hotWaterKw() > 0 ? year.hotWaterHours() : year.seasonHours());
    }

    private static LoadDuration.Result tabulate(Site site, Loads counted) {
        return LoadDuration.tabulate(
                new DurationInput(
                        counted.heatingKw(),
                        counted.ventilationKw(),
                        counted.hotWaterKw(),
                        null,
                        null,
                        site.designOutdoorC(),
                        site.ventilationOutdoorC(),
                        site.indoorC(),
                        City.SEASON_END_C,
                        VENTILATION_DAILY_HOURS,
                        HOT_WATER_DAYS,
                        site.seasonDays(),
                        site.seasonMeanC(),
                        null,
                        null),
                Worksheet.quiet());
    }

    private double heaterReturnC() {
        return BuildingModel.heaterReturnC(site.breakPoint().supplyC());
    }

    private Season.State state(double outdoorC) {
        Schedule.State now = schedule.at(outdoorC, quiet);
        double heatingKgS =
                now.relativeFlow() * Schedule.flowKgS(loads.heatingKw(), site.supplyC(), site.returnC(), quiet);
        Schedule.State rated = schedule.at(site.ventilationOutdoorC(), quiet);
        VentilationReturn.Row air = new VentilationReturn.Heater(
                        new VentilationInput.Reference(rated.outdoorC(), rated.supplyC(), rated.returnC()),
                        site.indoorC(),
                        VentilationInput.ColdAir.RECIRCULATED,
                        loads.ventilationKw())
                .at(schedule, outdoorC, quiet);
        double airKgS = Objects.requireNonNull(air.flowKgS());
        double spaceKgS = heatingKgS + airKgS;
        double spaceReturnC =
                spaceKgS > 0 ? (heatingKgS * now.returnC() + airKgS * air.returnC()) / spaceKgS : now.returnC();
        Taps taps = loads.hotWaterKw() == 0
                ? new Taps(0, null, 0, 0, null)
                : site.system() == HotWaterSystem.OPEN
                        ? drawn(now.supplyC(), spaceReturnC, spaceKgS)
                        : heated(now.supplyC(), spaceReturnC);
        double flowKgS = spaceKgS + taps.flowKgS;
        double returnC = taps.returnC == null
                ? spaceReturnC
                : (spaceKgS * spaceReturnC
                                + taps.flowKgS * taps.returnC
                                - taps.fromReturnKw * 1000 / Water.heatCapacityJKgK(spaceReturnC))
                        / flowKgS;
        return new Season.State(
                outdoorC,
                now.supplyC(),
                loads.heatingKw() > 0 ? now.returnC() : null,
                loads.ventilationKw() > 0 ? air.returnC() : null,
                taps.returnC == null ? null : Objects.requireNonNullElse(taps.parallelReturnC, returnC),
                returnC,
                heatingKgS,
                airKgS,
                taps.flowKgS,
                flowKgS,
                Math.max(0, flowKgS - taps.drawKgS));
    }

    /** Parallel heaters throttle the supply; a first stage warms the tap water to 5 K below the heating's return. */
    private Taps heated(double supplyC, double spaceReturnC) {
        HotWaterReturn.Row parallel = new HotWaterReturn.Heater(
                        site.breakPoint().supplyC(),
                        heaterReturnC(),
                        site.hotWaterC(),
                        site.coldWaterC(),
                        Math.max(0, loads.hotWaterKw() - twoStageKw))
                .at(null, supplyC, quiet);
        double firstShare = Math.max(
                0,
                Math.min(1, (spaceReturnC - APPROACH_K - site.coldWaterC()) / (site.hotWaterC() - site.coldWaterC())));
        double parallelKgS = Objects.requireNonNull(parallel.flowKgS());
        double secondKgS = Schedule.flowKgS(twoStageKw * (1 - firstShare), supplyC, spaceReturnC, quiet);
        double flowKgS = parallelKgS + secondKgS;
        double returnC =
                flowKgS > 0 ? (parallelKgS * parallel.returnC() + secondKgS * spaceReturnC) / flowKgS : spaceReturnC;
        return new Taps(flowKgS, returnC, 0, twoStageKw * firstShare, parallelKgS > 1e-9 ? parallel.returnC() : null);
    }

    /** Taps mix supply and return; where the return is too little, the supply makes up the heat. */
    private Taps drawn(double supplyC, double returnC, double returnKgS) {
        double supplyShare = Math.max(0, (site.hotWaterC() - returnC) / (supplyC - returnC));
        double wantedKgS = (1 - supplyShare)
                * Schedule.flowKgS(loads.hotWaterKw(), Math.max(site.hotWaterC(), returnC), site.coldWaterC(), quiet);
        double fromReturnKgS = Math.min(wantedKgS, returnKgS);
        double fromReturnKw = fromReturnKgS / Schedule.flowKgS(1, returnC, site.coldWaterC(), quiet);
        double fromSupplyKgS =
                Schedule.flowKgS(Math.max(0, loads.hotWaterKw() - fromReturnKw), supplyC, site.coldWaterC(), quiet);
        return new Taps(fromSupplyKgS, null, fromSupplyKgS + fromReturnKgS, 0, null);
    }
}
