package teplo.exchanger.twostage;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.SHARE_PERCENT;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.twostage.SeriesState.BalanceLoad;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * The two-stage series scheme at the break point, by Sokolov's characteristic equations. Network water passes stage 2,
 * the heating system and stage 1; tap water passes stage 1 and stage 2. The network flow is set for a balance load, so
 * at the peak the heating gets less and the building's mass bridges the gap.
 */
public final class SeriesScheme {
    /** Two stages suit a hot-water peak between these multiples of the heating load. */
    public static final double LEAST_PEAK_RATIO = 0.2;

    public static final double MOST_PEAK_RATIO = 1;

    private static final String METHOD = "Two-stage series scheme by Sokolov's characteristic equations";
    private static final String CAPACITY = "kJ/(kg·K)";
    private static final double LEAST_HEATING_PERCENT = 80;

    private final SeriesLoads in;
    private final Worksheet sheet;
    private final double b1;
    private final double b2;
    private final double tc;
    private final double th;

    /** One heat capacity serves throughout, but for the heating's design flow. */
    private final double c;

    private SeriesScheme(SeriesLoads in, Worksheet sheet) {
        this.in = in;
        this.sheet = sheet;
        b1 = in.breakSupplyC();
        b2 = in.breakReturnC();
        tc = in.coldWaterC();
        th = in.hotWaterC();
        c = Water.heatCapacityJKgK((tc + th) / 2) / 1000;
    }

    public static SeriesState solve(SeriesLoads in, Worksheet sheet) {
        in.check();
        double ratio = in.hotWaterKw() / in.heatingKw();
        if (ratio < LEAST_PEAK_RATIO || ratio > MOST_PEAK_RATIO) {
            sheet.warn(Message.of("two-stage.unusual-peak")
                    .number("ratio", ratio)
                    .number("least", LEAST_PEAK_RATIO)
                    .number("most", MOST_PEAK_RATIO));
        }
        return new SeriesScheme(in, sheet).solve();
    }

    private SeriesState solve() {
        sheet.section("At the balance load", METHOD);
        double heatingKgS = sheet.step("Design flow of the heating", "Go = Qo / (co * (t1 - t2))")
                .with("Qo", in.heatingKw(), "kW")
                .with("co", Water.heatCapacityJKgK((in.supplyC() + in.returnC()) / 2) / 1000, CAPACITY)
                .with("t1", in.supplyC(), "°C")
                .with("t2", in.returnC(), "°C")
                .is(Flow.carrying(in.heatingKw(), in.supplyC(), in.returnC()).flowKgS(), "kg/s");
        BalanceLoad balance = balanceLoad(heatingKgS);
        double parameter = sheet.step("Parameter of stage 1", "Phi = Qb1 / (dt * c * sqrt(Gb * gb))")
                .with("Qb1", balance.firstStageKw(), "kW")
                .with("dt", balance.meanDifferenceK(), "K")
                .with("c", c, CAPACITY)
                .with("Gb", balance.networkFlowKgS(), "kg/s")
                .with("gb", balance.tapFlowKgS(), "kg/s")
                .is(balance.firstStageKw()
                        / (balance.meanDifferenceK() * c * Math.sqrt(balance.networkFlowKgS() * balance.tapFlowKgS())));
        double mixing = sheet.step("Mixing ratio", "u = 1.15 * (t1 - t3) / (t3 - t2)")
                .with("t1", in.supplyC(), "°C")
                .with("t3", in.radiatorSupplyC(), "°C")
                .with("t2", in.returnC(), "°C")
                .is(1.15 * (in.supplyC() - in.radiatorSupplyC()) / (in.radiatorSupplyC() - in.returnC()));
        double uncut = (1 + mixing) * heatingKgS / balance.networkFlowKgS() - 1;
        if (uncut < 0) {
            sheet.warn(Message.of("two-stage.mixing-cut"));
        }
        double adjusted = sheet.step("Mixing ratio at the larger flow", "ua = max(0, (1 + u) * Go / Gb - 1)")
                .with("u", mixing)
                .with("Go", heatingKgS, "kg/s")
                .with("Gb", balance.networkFlowKgS(), "kg/s")
                .is(Math.max(0, uncut));
        return atPeak(balance, heatingKgS, parameter, mixing, adjusted);
    }

    private BalanceLoad balanceLoad(double heatingKgS) {
        double dutyKw = sheet.step("Balance load", "Qb = kb * Qh / kp")
                .with("kb", in.balanceFactor())
                .with("Qh", in.hotWaterKw(), "kW")
                .with("kp", in.peakFactor())
                .is(in.balanceFactor() * in.hotWaterKw() / in.peakFactor(), "kW");
        double warmedC = sheet.step("Tap water after stage 1", "tp = b2 - du")
                .with("b2", b2, "°C")
                .with("du", in.underheatK(), "K")
                .is(b2 - in.underheatK(), "°C");
        double firstKw = sheet.step("Duty of stage 1", "Qb1 = Qb * (tp - tc) / (th - tc)")
                .with("Qb", dutyKw, "kW")
                .with("tp", warmedC, "°C")
                .with("tc", tc, "°C")
                .with("th", th, "°C")
                .is(dutyKw * (warmedC - tc) / (th - tc), "kW");
        double networkKgS = sheet.step("Network flow", "Gb = Go + (Qb - Qb1) / (c * (b1 - b2))")
                .with("Go", heatingKgS, "kg/s")
                .with("Qb", dutyKw, "kW")
                .with("Qb1", firstKw, "kW")
                .with("c", c, CAPACITY)
                .with("b1", b1, "°C")
                .with("b2", b2, "°C")
                .is(heatingKgS + (dutyKw - firstKw) / (c * (b1 - b2)), "kg/s");
        double outletC = sheet.step("Network water leaving", "tb = b2 - Qb1 / (c * Gb)")
                .with("b2", b2, "°C")
                .with("Qb1", firstKw, "kW")
                .with("c", c, CAPACITY)
                .with("Gb", networkKgS, "kg/s")
                .is(b2 - firstKw / (c * networkKgS), "°C");
        require(outletC > tc && warmedC < b2, Message.of("two-stage.reason.overcooled"));
        return new BalanceLoad(
                dutyKw,
                firstKw,
                networkKgS,
                tapKgS(dutyKw),
                outletC,
                Balance.logMeanK(b2, warmedC, outletC, tc, sheet));
    }

    private SeriesState atPeak(
            BalanceLoad balance, double heatingKgS, double parameter, double mixing, double adjusted) {
        sheet.section("At the peak", METHOD);
        double peakKw = in.hotWaterKw();
        double ti = in.indoorC();
        double flowKgS = sheet.step("Network flow", "G = 1.1 * Gb")
                .with("Gb", balance.networkFlowKgS(), "kg/s")
                .is(1.1 * balance.networkFlowKgS(), "kg/s");
        double tapKgS = tapKgS(peakKw);
        double leastKgS = Math.min(flowKgS, tapKgS);
        double r = sheet.step("Ratio of the flows", "r = min(G, g) / max(G, g)")
                .with("G", flowKgS, "kg/s")
                .with("g", tapKgS, "kg/s")
                .is(leastKgS / Math.max(flowKgS, tapKgS));
        double e1 = sheet.step("Effectiveness of stage 1", "e1 = min(1, 1 / (0.65 + 0.35 * r + sqrt(r) / Phi))")
                .with("r", r)
                .with("Phi", parameter)
                .is(Math.min(1, 1 / (0.65 + 0.35 * r + Math.sqrt(r) / parameter)));
        double eo = heatingEffectiveness(flowKgS, heatingKgS, adjusted);
        double coolingK = sheet.step("Cooling by the whole hot-water load", "dt = Qh / (c * G)")
                .with("Qh", peakKw, "kW")
                .with("c", c, CAPACITY)
                .with("G", flowKgS, "kg/s")
                .is(peakKw / (c * flowKgS), "K");
        double a = sheet.step("Share of stage 1 in the cooling", "a = e1 * Gmin / G")
                .with("e1", e1)
                .with("Gmin", leastKgS, "kg/s")
                .with("G", flowKgS, "kg/s")
                .is(e1 * leastKgS / flowKgS);
        double outletC = sheet.step(
                        "Water after the heating",
                        "tout = ((b1 - dt - a * tc) * (1 - eo) + ti * eo) / (1 - a * (1 - eo))")
                .with("b1", b1, "°C")
                .with("dt", coolingK, "K")
                .with("a", a)
                .with("tc", tc, "°C")
                .with("eo", eo)
                .with("ti", ti, "°C")
                .is(((b1 - coolingK - a * tc) * (1 - eo) + ti * eo) / (1 - a * (1 - eo)), "°C");
        double firstKw = sheet.step("Duty of stage 1", "Q1 = e1 * c * Gmin * (tout - tc)")
                .with("e1", e1)
                .with("c", c, CAPACITY)
                .with("Gmin", leastKgS, "kg/s")
                .with("tout", outletC, "°C")
                .with("tc", tc, "°C")
                .is(e1 * c * leastKgS * (outletC - tc), "kW");
        double secondKw = sheet.step("Duty of stage 2", "Q2 = Qh - Q1")
                .with("Qh", peakKw, "kW")
                .with("Q1", firstKw, "kW")
                .is(peakKw - firstKw, "kW");
        double inletC = cooledC("Water before the heating", b1, secondKw, flowKgS);
        require(inletC > ti, Message.of("two-stage.reason.heating-too-cold"));
        require(firstKw > 0 && secondKw > 0, Message.of("two-stage.reason.idle-stage"));
        require(e1 < 1 - 1e-9, Message.of("two-stage.reason.endless-stage"));
        double leavingC = cooledC("Network water leaving", outletC, firstKw, flowKgS);
        double middleC = sheet.step("Tap water between the stages", "tx = tc + Q1 / (c * g)")
                .with("tc", tc, "°C")
                .with("Q1", firstKw, "kW")
                .with("c", c, CAPACITY)
                .with("g", tapKgS, "kg/s")
                .is(tc + firstKw / (c * tapKgS), "°C");
        require(inletC > middleC && outletC > middleC && leavingC > tc, Message.of("two-stage.reason.crossed"));
        return new SeriesState(
                balance,
                heatingKgS,
                flowKgS,
                tapKgS,
                parameter,
                e1,
                mixing,
                adjusted,
                eo,
                coolingK,
                inletC,
                outletC,
                leavingC,
                middleC,
                heatingPercent(flowKgS, inletC - outletC, heatingKgS),
                new Balance(firstKw, new Flow(outletC, leavingC, flowKgS), new Flow(tc, middleC, tapKgS)),
                new Balance(secondKw, new Flow(b1, inletC, flowKgS), new Flow(middleC, th, tapKgS)));
    }

    private double heatingEffectiveness(double flowKgS, double heatingKgS, double adjusted) {
        double b3 = in.breakRadiatorC();
        return sheet.step(
                        "Effectiveness of the heating system",
                        "eo = min(1, 1 / ((0.5 + ua) / (1 + ua) + G / Go * ((b3 + b2) / 2 - ti) / (b1 - b2)))")
                .with("ua", adjusted)
                .with("G", flowKgS, "kg/s")
                .with("Go", heatingKgS, "kg/s")
                .with("b3", b3, "°C")
                .with("b2", b2, "°C")
                .with("ti", in.indoorC(), "°C")
                .with("b1", b1, "°C")
                .is(Math.min(
                        1,
                        1
                                / ((0.5 + adjusted) / (1 + adjusted)
                                        + flowKgS / heatingKgS * ((b3 + b2) / 2 - in.indoorC()) / (b1 - b2))));
    }

    private double heatingPercent(double flowKgS, double coolingK, double heatingKgS) {
        double percent = sheet.step("Share of its need that the heating gets", "x = 100 * G * dto / (Go * (b1 - b2))")
                .with("G", flowKgS, "kg/s")
                .with("dto", coolingK, "K")
                .with("Go", heatingKgS, "kg/s")
                .with("b1", b1, "°C")
                .with("b2", b2, "°C")
                .is(100 * flowKgS * coolingK / (heatingKgS * (b1 - b2)), "%");
        if (percent < LEAST_HEATING_PERCENT) {
            sheet.warn(Message.of("two-stage.heating-at-peak")
                    .quantity("share", SHARE_PERCENT, percent)
                    .quantity("least", SHARE_PERCENT, LEAST_HEATING_PERCENT));
        }
        return percent;
    }

    private double tapKgS(double dutyKw) {
        return sheet.step("Tap flow", "g = Q / (c * (th - tc))")
                .with("Q", dutyKw, "kW")
                .with("c", c, CAPACITY)
                .with("th", th, "°C")
                .with("tc", tc, "°C")
                .is(dutyKw / (c * (th - tc)), "kg/s");
    }

    private double cooledC(String name, double fromC, double dutyKw, double flowKgS) {
        return sheet.step(name, "t = t0 - Q / (c * G)")
                .with("t0", fromC, "°C")
                .with("Q", dutyKw, "kW")
                .with("c", c, CAPACITY)
                .with("G", flowKgS, "kg/s")
                .is(fromC - dutyKw / (c * flowKgS), "°C");
    }

    private void require(boolean holds, Message otherwise) {
        if (!holds) {
            throw Refusal.of(
                    "hotWaterKw",
                    Message.of("two-stage.unsuited")
                            .quantity("value", HEAT_KW, in.hotWaterKw())
                            .quantity("heating", HEAT_KW, in.heatingKw())
                            .message("reason", otherwise));
        }
    }
}
