package teplo.exchanger.regenerator;

import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.regenerator.Channels.WaterFlow;
import teplo.exchanger.regenerator.PeriodicState.Cycle;
import teplo.exchanger.regenerator.PeriodicState.Pass;
import teplo.exchanger.regenerator.RegeneratorResult.Side;
import teplo.physics.Water;

/** Rates a block of wetted plates that a travelling nozzle floods with warm water, and that heats and humidifies air. */
public final class RegeneratorRating {
    public static final Calculation<RegeneratorInput> CALCULATION = new Calculation<>(
            "regenerator",
            "Wetted-plate regenerator",
            "Duty, outlets, cycle, nozzle and shutters of a plate packing that warms and humidifies air with process"
                    + " water, solved in its periodic state with both heat balances closed.",
            RegeneratorInput.class,
            RegeneratorRating::rate);

    private static final double LINEAR_SWING_TO_K = 20;
    private static final double LEAST_FOURIER = 0.3;

    private RegeneratorRating() {}

    public static RegeneratorResult rate(RegeneratorInput in, Worksheet sheet) {
        Channels channels = Channels.of(in.packing(), in.shutterWidthM(), sheet);
        Pass pass = new PeriodicState(in, channels, sheet).solve(sheet);
        Cycle cycle = pass.cycle();
        WaterFlow water = pass.water();
        if (!(in.shutterWidthM() > water.slotM())) {
            throw Refusal.of(
                    "shutterWidthM",
                    "is {} m; must be wider than the nozzle's slot, {} m for this water flow",
                    in.shutterWidthM(),
                    water.slotM());
        }
        if (!(cycle.coldestC() > 0)) {
            throw Refusal.of(
                    "cold.inletC",
                    "is {} °C, which cools the packing to {} °C, so it ices up; preheat the air,"
                            + " or give more or warmer water",
                    in.cold().inletC(),
                    cycle.coldestC());
        }
        double dutyKw = cycle.dutyW() / 1000;
        double airC = pass.outlet().celsius();
        double sensibleKw = sheet.step("Sensible heat", "Qs = G * 1.006 * (tout - t2)")
                .with("G", in.cold().flowKgS(), "kg/s")
                .with("tout", airC, "°C")
                .with("t2", in.cold().inletC(), "°C")
                .is(in.cold().flowKgS() * 1.006 * (airC - in.cold().inletC()), "kW");
        sheet.section("Carriage", "Travel of the nozzle and its shutters");
        double lengthM = in.packing().lengthM();
        double speedMS = sheet.step("Speed", "Wc = l / tau")
                .with("l", lengthM, "m")
                .with("tau", cycle.seconds(), "s")
                .is(lengthM / cycle.seconds(), "m/s");
        double heatingS = sheet.step("Heating period", "tau1 = bs / Wc")
                .with("bs", water.slotM(), "m")
                .with("Wc", speedMS, "m/s")
                .is(water.slotM() / speedMS, "s");
        double coolingS = sheet.step("Cooling period", "tau2 = (l - b) / Wc")
                .with("l", lengthM, "m")
                .with("b", in.shutterWidthM(), "m")
                .with("Wc", speedMS, "m/s")
                .is((lengthM - in.shutterWidthM()) / speedMS, "s");
        double shutterM = sheet.step("Shutter needed", "br = h / Ww * Wc + bs")
                .with("h", in.packing().heightM(), "m")
                .with("Ww", water.velocityMS(), "m/s")
                .with("Wc", speedMS, "m/s")
                .with("bs", water.slotM(), "m")
                .is(in.packing().heightM() / water.velocityMS() * speedMS + water.slotM(), "m");
        double evaporationKgS = pass.outlet().evaporationKgS();
        double driedShare = sheet.step("Share of the film that evaporates in a cycle", "y = Ge * tau / (F * film)")
                .with("Ge", evaporationKgS, "kg/s")
                .with("tau", cycle.seconds(), "s")
                .with("F", channels.areaM2(), "m²")
                .with("film", in.filmMm(), "mm")
                .is(evaporationKgS * cycle.seconds() / (channels.areaM2() * in.filmMm()));
        double lossKpa = (pass.air().frictionPa() + pass.air().localPa()) / 1000;
        RegeneratorResult result = new RegeneratorResult(
                dutyKw,
                sensibleKw,
                dutyKw - sensibleKw,
                new Side(pass.waterOutletC(), water.velocityMS(), water.filmWM2K(), null),
                new Side(airC, pass.air().velocityMS(), pass.air().filmWM2K(), lossKpa),
                pass.air().frictionPa(),
                pass.air().localPa(),
                channels.areaM2(),
                channels.openAreaM2(),
                1000 * water.slotM(),
                cycle.seconds(),
                heatingS,
                coolingS,
                cycle.coldestC(),
                cycle.coldestC() + cycle.swingK(),
                evaporationKgS,
                pass.outlet().fog(),
                driedShare < 1,
                speedMS,
                shutterM,
                marginPercent(in.hot(), dutyKw, sheet));
        review(in, pass, result, sheet);
        return result;
    }

    private static @Nullable Double marginPercent(RegeneratorInput.WaterStream water, double dutyKw, Worksheet sheet) {
        Double targetC = water.outletC();
        if (targetC == null) {
            return null;
        }
        sheet.section("Target", "Heat balance");
        double cp = Water.heatCapacityJKgK((water.inletC() + targetC) / 2);
        return sheet.step("Margin over the wanted outlet", "m = 100 * (1000 * Q / (Gw * cp * (t1 - t)) - 1)")
                .with("Q", dutyKw, "kW")
                .with("Gw", water.flowKgS(), "kg/s")
                .with("cp", cp, "J/(kg·K)")
                .with("t1", water.inletC(), "°C")
                .with("t", targetC, "°C")
                .is(100 * (1000 * dutyKw / (water.flowKgS() * cp * (water.inletC() - targetC)) - 1), "%");
    }

    private static void review(RegeneratorInput in, Pass pass, RegeneratorResult result, Worksheet sheet) {
        if (in.cycleS() != null && in.swingK() != null) {
            sheet.warn(
                    "swingK is not used, since cycleS is given; the swing is {} K",
                    pass.cycle().swingK());
        }
        if (result.fog()) {
            sheet.warn("The air leaves saturated, and carries its surplus moisture as fog");
        }
        if (!result.staysWet()) {
            sheet.warn("The film dries before the nozzle returns, so the duty is overstated: shorten the cycle");
        }
        if (in.shutterWidthM() < result.requiredShutterWidthM()) {
            sheet.warn(
                    "The shutters are narrower than the {} m needed: the air will blow falling water out",
                    result.requiredShutterWidthM());
        }
        if (pass.cycle().swingK() > LINEAR_SWING_TO_K) {
            sheet.warn(
                    "The plates swing by {} K; above 20 K the straight saturation line of the method is rough",
                    pass.cycle().swingK());
        }
        if (pass.water().reynolds() < Channels.TURBULENT_FROM) {
            sheet.warn(
                    "The water's Reynolds number is {}, under the 4000 from which its film equation holds",
                    pass.water().reynolds());
        }
        double fourier = in.packing().fourier(result.heatingPeriodS());
        if (fourier < LEAST_FOURIER) {
            sheet.warn(
                    "The Fourier number of the heating period is {}, under 0.3: a plate is not heated through as one lump",
                    fourier);
        }
        if (in.cold().inletC() < 0) {
            sheet.warn("The air enters below 0 °C: the lower windward corner is colder than packingMinC and may ice");
        }
    }
}
