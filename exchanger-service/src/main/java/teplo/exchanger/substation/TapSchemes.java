package teplo.exchanger.substation;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Site;
import teplo.contracts.design.Substation;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.SubstationChoices;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.Mixture;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.balance.Medium;
import teplo.exchanger.twostage.SeriesLoads;
import teplo.exchanger.twostage.SeriesScheme;
import teplo.exchanger.twostage.SeriesState;
import teplo.physics.Water;
import teplo.text.Message;

/** Chooses a building's hot-water scheme and sizes its heaters. */
final class TapSchemes {
    private static final double BATH_TAP_KW = 30;
    private static final double TWO_STAGES_FROM_KW = 100;
    private static final double TWO_UNITS_FROM_KW = 1000;
    private static final double APPROACH_K = 5;
    private static final double PEAK_HOURS = 3;

    private static final Message AS_GIVEN = Message.of("substation.hot-water.as-given");
    private static final Message SUITS_TWO_STAGES = Message.of("substation.hot-water.suits-two-stages")
            .number("least", SeriesScheme.LEAST_PEAK_RATIO)
            .number("most", SeriesScheme.MOST_PEAK_RATIO);
    private static final Message SMALL_PEAK =
            Message.of("substation.hot-water.small-peak").quantity("least", HEAT_KW, TWO_STAGES_FROM_KW);
    private static final Message SUITS_ONE_STAGE = Message.of("substation.hot-water.suits-one-stage")
            .number("least", SeriesScheme.LEAST_PEAK_RATIO)
            .number("most", SeriesScheme.MOST_PEAK_RATIO);
    private static final Message OPEN_SYSTEM = Message.of("substation.hot-water.open");

    private final Job job;
    private final HeatingCircuit heating;
    private final List<Heater> heaters;
    private final double supplyC;
    private final double coldC;
    private final double hotC;
    private final Substation.@Nullable Tank tank;
    private final double dutyKw;

    private TapSchemes(Job job, HeatingCircuit heating, List<Heater> heaters) {
        this.job = job;
        this.heating = heating;
        this.heaters = heaters;
        supplyC = job.site().breakPoint().supplyC();
        coldC = job.site().coldWaterC();
        hotC = job.site().hotWaterC();
        Demand demand = job.demand();
        double kwhM3 = Medium.WATER.heatKjKg(coldC, hotC) * Water.densityKgM3(hotC) / 3600;
        double volumeM3 = Objects.requireNonNullElse(
                job.choices().tankVolumeM3(),
                Objects.requireNonNullElse(job.choices().storageHours(), 0.0) * demand.hotWaterKw() / kwhM3);
        tank = volumeM3 > 0 ? new Substation.Tank(1, volumeM3, volumeM3 * kwhM3) : null;
        job.sheet().section("Hot water", Job.NORM);
        dutyKw = tank == null
                ? job.sheet()
                        .step("Duty, at least one bath tap's", "Qh = max(Qpeak, 30)")
                        .with("Qpeak", demand.hotWaterPeakKw(), "kW")
                        .is(Math.max(demand.hotWaterPeakKw(), BATH_TAP_KW), "kW")
                : job.sheet()
                        .step("Duty beside the tank", "Qh = max(1.2 * Qm, Qpeak - E / 3)")
                        .with("Qm", demand.hotWaterKw(), "kW")
                        .with("Qpeak", demand.hotWaterPeakKw(), "kW")
                        .with("E", tank.storedKwh(), "kWh")
                        .is(
                                Math.max(
                                        1.2 * demand.hotWaterKw(),
                                        demand.hotWaterPeakKw() - tank.storedKwh() / PEAK_HOURS),
                                "kW");
    }

    /** {@code spaceKgS} is the return from heating and ventilation, on which an open system can draw. */
    static TapCircuit of(Job job, HeatingCircuit heating, double spaceKgS, List<Heater> heaters) {
        return job.demand().hotWaterKw() == 0
                ? TapCircuit.NONE
                : new TapSchemes(job, heating, heaters).choose(spaceKgS);
    }

    /** What leaves a parallel heater. */
    static double heaterReturnC(Site site) {
        return Math.min(30, site.breakPoint().supplyC() - 2 * APPROACH_K);
    }

    private TapCircuit choose(double spaceKgS) {
        HotWaterScheme pinned = pinned();
        boolean open = job.site().system() == HotWaterSystem.OPEN;
        if (open && (pinned == null || pinned == HotWaterScheme.OPEN)) {
            return drawn(spaceKgS);
        }
        double heatingKw = job.demand().heatingKw();
        boolean suits = dutyKw >= TWO_STAGES_FROM_KW
                && dutyKw >= SeriesScheme.LEAST_PEAK_RATIO * heatingKw
                && dutyKw <= SeriesScheme.MOST_PEAK_RATIO * heatingKw;
        Message reason = pinned != null
                ? AS_GIVEN
                : suits ? SUITS_TWO_STAGES : dutyKw < TWO_STAGES_FROM_KW ? SMALL_PEAK : SUITS_ONE_STAGE;
        try {
            return switch (Objects.requireNonNullElse(
                    pinned, suits ? HotWaterScheme.TWO_STAGE_MIXED : HotWaterScheme.PARALLEL)) {
                case PARALLEL -> parallel(reason);
                case TWO_STAGE_MIXED -> mixed(reason);
                case TWO_STAGE_SERIES -> series(reason);
                case OPEN, NONE -> throw Refusal.of("", Message.of("substation.scheme.closed-system"));
            };
        } catch (Refusal refusal) {
            Message why = refusal.problems().get(0).reason();
            if (pinned != null) {
                job.fail(
                        Rules.CHOICE_CHANGED,
                        0,
                        Message.of("substation.parallel-for-scheme")
                                .name("building", job.id())
                                .term("scheme", pinned)
                                .message("reason", why));
            }
            return parallel(Message.of("substation.hot-water.no-other-fits").message("reason", why));
        }
    }

    private @Nullable HotWaterScheme pinned() {
        SubstationChoices own = job.building().plant().substation();
        if (job.choices().hotWaterScheme() != null) {
            return job.choices().hotWaterScheme();
        }
        if (Boolean.TRUE.equals(job.choices().flowLimiter())) {
            return HotWaterScheme.TWO_STAGE_MIXED;
        }
        return own == null || own.heaters() == null
                ? null
                : own.heaters().stream()
                        .filter(heater -> heater.role() != HeaterRole.HEATING)
                        .findFirst()
                        .map(heater -> heater.role() == HeaterRole.HOT_WATER
                                ? HotWaterScheme.PARALLEL
                                : HotWaterScheme.TWO_STAGE_MIXED)
                        .orElse(null);
    }

    private int leastUnits() {
        return dutyKw >= TWO_UNITS_FROM_KW ? 2 : 1;
    }

    private Substation.TapWater tapWater(
            @Nullable Double betweenC,
            double networkKgS,
            @Nullable Double fromReturnKgS,
            boolean limited,
            @Nullable Double heatingPercent) {
        return new Substation.TapWater(
                dutyKw,
                coldC,
                betweenC,
                hotC,
                Flow.carrying(dutyKw, coldC, hotC).flowKgS(),
                supplyC,
                networkKgS,
                fromReturnKgS,
                limited,
                heatingPercent,
                tank);
    }

    private TapCircuit parallel(Message reason) {
        double backC = heaterReturnC(job.site());
        Flow network = new Flow(supplyC, backC, job.flowKgS("Network flow at the peak", dutyKw, supplyC, backC));
        Heaters.add(
                job,
                HeaterRole.HOT_WATER,
                new Balance(dutyKw, network, Flow.carrying(dutyKw, coldC, hotC)),
                leastUnits(),
                heaters);
        return new TapCircuit(
                HotWaterScheme.PARALLEL,
                reason,
                tapWater(null, network.flowKgS(), null, false, null),
                network.flowKgS(),
                0,
                0);
    }

    private TapCircuit mixed(Message reason) {
        double backC = heating.breakReturnC();
        double betweenC = Math.min(backC, hotC) - APPROACH_K;
        if (heating.flowKgS() == 0 || betweenC <= coldC || backC >= supplyC) {
            throw Refusal.of("", Message.of("substation.scheme.return-too-cold"));
        }
        boolean limited = Boolean.TRUE.equals(job.choices().flowLimiter());
        double drawnKw = Math.max(
                dutyKw / 2,
                dutyKw
                        - (job.demand().hotWater() == null
                                ? 0
                                : job.demand().hotWater().lossKw()));
        double firstKw = job.sheet()
                .step("Stage 1, without the circulation's loss", "Q1 = Q * (tx - tc) / (th - tc)")
                .with("Q", drawnKw, "kW")
                .with("tx", betweenC, "°C")
                .with("tc", coldC, "°C")
                .with("th", hotC, "°C")
                .is(drawnKw * (betweenC - coldC) / (hotC - coldC), "kW");
        double secondKw = dutyKw - firstKw;
        double secondKgS = limited
                ? Math.max(heating.flowKgS(), job.flowKgS("Limited flow", 0.55 * dutyKw, supplyC, backC))
                : job.flowKgS("Network flow through stage 2", secondKw, supplyC, backC);
        double firstKgS = limited ? secondKgS : heating.flowKgS() + secondKgS;
        Flow second =
                new Flow(supplyC, limited ? Medium.WATER.outletC(supplyC, -secondKw / secondKgS) : backC, secondKgS);
        Flow first = new Flow(second.outletC(), Medium.WATER.outletC(second.outletC(), -firstKw / firstKgS), firstKgS);
        if (first.outletC() < coldC + 2 || first.inletC() < betweenC + 1) {
            throw Refusal.of("", Message.of("substation.scheme.return-too-little"));
        }
        TwoStages built = new TwoStages(
                        new Balance(firstKw, first, Flow.carrying(firstKw, coldC, betweenC)),
                        new Balance(secondKw, second, Flow.carrying(secondKw, betweenC, hotC)),
                        1)
                .add(job, leastUnits(), heaters);
        return new TapCircuit(
                HotWaterScheme.TWO_STAGE_MIXED,
                reason,
                tapWater(built.betweenC(), firstKgS - heating.flowKgS(), null, limited, null),
                secondKgS,
                0,
                0);
    }

    private TapCircuit series(Message reason) {
        Site site = job.site();
        if (!heating.connection().dependent()) {
            throw Refusal.of("", Message.of("substation.scheme.needs-dependent-heating"));
        }
        SeriesState state = SeriesScheme.solve(
                new SeriesLoads(
                        dutyKw,
                        job.demand().heatingKw(),
                        supplyC,
                        heating.breakReturnC(),
                        null,
                        site.supplyC(),
                        site.returnC(),
                        site.radiatorSupplyC(),
                        coldC,
                        hotC,
                        site.indoorC(),
                        dutyKw / job.demand().hotWaterKw(),
                        1.2,
                        8),
                job.sheet());
        double taken = state.heatingEffectiveness();
        TwoStages built =
                new TwoStages(state.firstStage(), state.secondStage(), 1 - taken).add(job, leastUnits(), heaters);
        // The heating takes its share of what a larger stage 1 lets stage 2 leave in the water.
        double warmerK = built.second().hot().outletC() - state.heatingInletC();
        double heatingPercent =
                state.heatingAtPeakPercent() * (1 + taken * warmerK / (state.heatingInletC() - state.heatingOutletC()));
        if (heatingPercent < 80) {
            job.fail(
                    Rules.HEATING_AT_PEAK,
                    -heatingPercent,
                    Message.of("substation.heating-at-peak")
                            .name("building", job.id())
                            .quantity("share", SHARE_PERCENT, heatingPercent));
        }
        double extraKgS = Math.max(0, state.networkFlowKgS() - heating.flowKgS());
        return new TapCircuit(
                HotWaterScheme.TWO_STAGE_SERIES,
                reason,
                tapWater(built.betweenC(), extraKgS, null, false, heatingPercent),
                heating.flowKgS() + extraKgS,
                extraKgS,
                0);
    }

    private TapCircuit drawn(double spaceKgS) {
        // By mean heat capacities, as the rest of a substation is sized.
        Mixture mixture =
                Mixture.of(dutyKw, supplyC, heating.breakReturnC(), spaceKgS, job.site(), Medium.WATER::heatKjKg);
        job.sheet()
                .found(
                        "From the supply",
                        "mixed with the building's return, or with cold water, to the taps' temperature")
                .with("return", mixture.fromReturnKgS(), "kg/s")
                .is(mixture.fromSupplyKgS(), "kg/s");
        return new TapCircuit(
                HotWaterScheme.OPEN,
                OPEN_SYSTEM,
                tapWater(null, mixture.fromSupplyKgS(), mixture.fromReturnKgS(), false, null),
                mixture.fromSupplyKgS(),
                0,
                mixture.fromSupplyKgS() + mixture.fromReturnKgS());
    }
}
