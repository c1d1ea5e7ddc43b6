package teplo.exchanger.balance;

import static java.util.Objects.requireNonNull;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.text.Message;
import teplo.text.Text;

/** Finds what the user left out of a two-stream balance, and refuses what no exchanger can do. */
final class Closure {
    private static final double WATER_HEATER_MAX_C = 200;

    /** A recomputed flow that moves by less than this share is rounding, and not worth a warning. */
    private static final double ROUNDING = 0.002;

    /** The two customary forms of the balance. They differ only in what they trust first and how far. */
    enum Rules {
        WATER_HEATER(3),
        ANY_MEDIA(2);

        private final int tolerancePercent;

        Rules(int tolerancePercent) {
            this.tolerancePercent = tolerancePercent;
        }
    }

    /** A stream with its name in the input, the sign of its temperature change, and the other stream's inlet. */
    private record Side(String name, Given given, int sign, double otherInletC) {
        /** The temperature that it would reach in an endless exchanger. */
        double limitC() {
            return given.medium().nearestC(otherInletC);
        }

        double mostKw(double flowKgS) {
            return flowKgS * given.medium().heatKjKg(given.inletC(), limitC());
        }
    }

    private final Rules rules;
    private final Side hot;
    private final Side cold;
    private final Worksheet sheet;

    Closure(Rules rules, Given hot, Given cold, Worksheet sheet) {
        this.rules = rules;
        this.hot = new Side("hot", hot, -1, cold.inletC());
        this.cold = new Side("cold", cold, 1, hot.inletC());
        this.sheet = sheet;
    }

    Balance close(@Nullable Double givenKw) {
        checkInlets();
        List<Side> sides = List.of(hot, cold);
        sides.forEach(Closure::checkStated);
        sides.forEach(this::checkOutlet);
        sheet.section("Heat balance", "Conservation of energy; water and steam by IAPWS-IF97");
        double dutyKw = dutyKw(givenKw);
        sides.forEach(side -> checkAgrees(side, dutyKw));
        checkReachable(rules == Rules.WATER_HEATER ? hot : cold, dutyKw);
        checkReachable(rules == Rules.WATER_HEATER ? cold : hot, dutyKw);
        return new Balance(dutyKw, complete(hot, dutyKw), complete(cold, dutyKw));
    }

    private void checkInlets() {
        double hotC = hot.given.inletC();
        double coldC = cold.given.inletC();
        if (cold.given.medium().condenses()) {
            throw Refusal.of("cold.fluid", Message.of("heat-balance.cold-steam"));
        }
        if (rules == Rules.WATER_HEATER && !(coldC > 0 && coldC <= WATER_HEATER_MAX_C)) {
            throw Refusal.of(
                    "cold.inletC",
                    Message.of("heat-balance.cold-inlet-out-of-range")
                            .quantity("value", TEMPERATURE_C, coldC)
                            .quantity("least", TEMPERATURE_C, 0)
                            .quantity("most", TEMPERATURE_C, WATER_HEATER_MAX_C));
        }
        if (!(hotC > coldC)) {
            throw Refusal.of(
                    "hot.inletC",
                    Message.of("heat-balance.hot-inlet-not-above-cold")
                            .quantity("value", TEMPERATURE_C, hotC)
                            .quantity("coldInlet", TEMPERATURE_C, coldC));
        }
        if (rules == Rules.WATER_HEATER && hotC > WATER_HEATER_MAX_C) {
            throw Refusal.of(
                    "hot.inletC",
                    Message.of("heat-balance.hot-inlet-too-hot")
                            .quantity("value", TEMPERATURE_C, hotC)
                            .quantity("most", TEMPERATURE_C, WATER_HEATER_MAX_C));
        }
        hot.given.medium().require("hot.inletC", hotC);
        cold.given.medium().require("cold.inletC", coldC);
    }

    private static void checkStated(Side side) {
        Double flowKgS = side.given.flowKgS();
        if (flowKgS == null
                && side.given.outletC() == null
                && !side.given.medium().condenses()) {
            throw Refusal.of(
                    side.name + ".outletC",
                    Message.of("heat-balance.outlet-missing").name("stream", side.name));
        }
        if (flowKgS != null && !(flowKgS > 0)) {
            throw Refusal.of(
                    side.name + ".flowKgS",
                    Message.of("heat-balance.not-positive").number("value", flowKgS));
        }
    }

    private void checkOutlet(Side side) {
        Double outletC = side.given.outletC();
        double inletC = side.given.inletC();
        if (outletC == null) {
            return;
        }
        if (side.given.medium().condenses()) {
            if (outletC != inletC) {
                throw Refusal.of(
                        "hot.outletC",
                        Message.of("heat-balance.condensate-outlet")
                                .quantity("value", TEMPERATURE_C, outletC)
                                .quantity("steam", TEMPERATURE_C, inletC));
            }
            return;
        }
        if (!(side.sign * (outletC - inletC) > 0)) {
            throw Refusal.of(
                    side.name + ".outletC",
                    side.sign > 0
                            ? Message.of("heat-balance.outlet-not-above-inlet")
                                    .quantity("value", TEMPERATURE_C, outletC)
                                    .quantity("inlet", TEMPERATURE_C, inletC)
                            : Message.of("heat-balance.outlet-not-below-inlet")
                                    .quantity("value", TEMPERATURE_C, outletC)
                                    .quantity("inlet", TEMPERATURE_C, inletC));
        }
        side.given.medium().require(side.name + ".outletC", outletC);
        if (rules == Rules.WATER_HEATER) {
            checkUncrossed(side, outletC);
        }
    }

    private static void checkUncrossed(Side side, double outletC) {
        if (!(side.sign * (side.otherInletC - outletC) > 0)) {
            throw Refusal.of(
                    side.name + ".outletC",
                    Message.of("heat-balance.outlet-crosses")
                            .quantity("value", TEMPERATURE_C, outletC)
                            .quantity("otherInlet", TEMPERATURE_C, side.otherInletC));
        }
    }

    private double dutyKw(@Nullable Double givenKw) {
        if (givenKw != null) {
            if (!(givenKw > 0)) {
                throw Refusal.of(
                        "dutyKw", Message.of("heat-balance.not-positive").number("value", givenKw));
            }
            return givenKw;
        }
        for (Side side : rules == Rules.WATER_HEATER ? List.of(cold, hot) : List.of(hot, cold)) {
            Double dutyKw = side.given.dutyKw();
            if (dutyKw != null) {
                return step("Duty, from the {} stream", side, "Q = G * r", "Q = G * c * abs(tout - tin)")
                        .with("G", requireNonNull(side.given.flowKgS()), "kg/s")
                        .is(dutyKw, "kW");
            }
        }
        throw Refusal.of("dutyKw", Message.of("heat-balance.duty-missing"));
    }

    private void checkAgrees(Side side, double dutyKw) {
        Double ownKw = side.given.dutyKw();
        double gap = ownKw == null ? 0 : Math.abs(ownKw / dutyKw - 1);
        if (ownKw == null || gap <= ROUNDING) {
            return;
        }
        if (100 * gap > rules.tolerancePercent) {
            throw Refusal.of(
                    rules == Rules.WATER_HEATER ? "dutyKw" : side.name + ".flowKgS",
                    Message.of("heat-balance.duty-disagrees")
                            .term("stream", side.name)
                            .quantity("carries", HEAT_KW, ownKw)
                            .quantity("duty", HEAT_KW, dutyKw)
                            .quantity("tolerance", SHARE_PERCENT, rules.tolerancePercent));
        }
        sheet.warn(Message.of("heat-balance.flow-recomputed")
                .term("stream", side.name)
                .quantity("carries", HEAT_KW, ownKw)
                .quantity("duty", HEAT_KW, dutyKw));
    }

    private void checkReachable(Side side, double dutyKw) {
        Double outletC = side.given.outletC();
        Double flowKgS = side.given.flowKgS();
        if (outletC != null) {
            checkUncrossed(side, outletC);
        } else if (flowKgS != null && !side.given.medium().condenses()) {
            double mostKw = side.mostKw(flowKgS);
            if (!(dutyKw < mostKw * (1 - 1e-9))) {
                throw Refusal.of(
                        side.name + (rules == Rules.WATER_HEATER ? ".flowKgS" : ".outletC"),
                        Message.of("heat-balance.flow-too-small")
                                .quantity("flow", FLOW_KG_S, flowKgS)
                                .quantity("most", HEAT_KW, mostKw)
                                .quantity("limit", TEMPERATURE_C, side.limitC())
                                .quantity("duty", HEAT_KW, dutyKw)
                                .quantity("needs", FLOW_KG_S, flowKgS * dutyKw / mostKw));
            }
        }
    }

    private Flow complete(Side side, double dutyKw) {
        Medium medium = side.given.medium();
        double inletC = side.given.inletC();
        Double givenOutletC = medium.condenses() ? Double.valueOf(inletC) : side.given.outletC();
        if (givenOutletC != null) {
            double flowKgS = step("Flow of the {} stream", side, "G = Q / r", "G = Q / (c * abs(tout - tin))")
                    .with("Q", dutyKw, "kW")
                    .is(dutyKw / medium.heatKjKg(inletC, givenOutletC), "kg/s");
            return new Flow(inletC, givenOutletC, flowKgS);
        }
        double flowKgS = requireNonNull(side.given.flowKgS());
        double outletC = medium.outletC(inletC, side.sign * dutyKw / flowKgS);
        (side.sign > 0
                        ? sheet.step("Outlet of the cold stream", "tout = tin + Q / (G * c)")
                        : sheet.step("Outlet of the hot stream", "tout = tin - Q / (G * c)"))
                .with("tin", inletC, "°C")
                .with("Q", dutyKw, "kW")
                .with("G", flowKgS, "kg/s")
                .with("c", medium.heatCapacityJKgK((inletC + outletC) / 2) / 1000, "kJ/(kg·K)")
                .is(outletC, "°C");
        return new Flow(inletC, outletC, flowKgS);
    }

    /** Starts a step on a stream whose two temperatures are known, in its latent or its sensible form. */
    private Worksheet.Entry step(String name, Side side, String latent, String sensible) {
        String title = sheet.explains() ? Text.fill(name, side.name) : name;
        Medium medium = side.given.medium();
        double inletC = side.given.inletC();
        if (medium.condenses()) {
            return sheet.step(title, latent).with("r", medium.heatKjKg(inletC, inletC), "kJ/kg");
        }
        double outletC = requireNonNull(side.given.outletC());
        return sheet.step(title, sensible)
                .with("c", medium.heatCapacityJKgK((inletC + outletC) / 2) / 1000, "kJ/(kg·K)")
                .with("tin", inletC, "°C")
                .with("tout", outletC, "°C");
    }
}
