package teplo.exchanger.regenerator;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.regenerator.Channels.WaterFlow;
import teplo.exchanger.regenerator.PeriodicState.Cycle;
import teplo.exchanger.regenerator.PeriodicState.Pass;
import teplo.exchanger.regenerator.RegeneratorResult.Side;
import teplo.physics.Water;
import teplo.text.Message;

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
                    Message.of("regenerator.shutter-within-slot")
                            .quantity("value", LENGTH_M, in.shutterWidthM())
                            .quantity("slot", LENGTH_M, water.slotM()));
        }
        if (!(cycle.coldestC() > 0)) {
            throw Refusal.of(
                    "cold.inletC",
                    Message.of("regenerator.ices-up")
                            .quantity("value", TEMPERATURE_C, in.cold().inletC())
                            .quantity("packing", TEMPERATURE_C, cycle.coldestC()));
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
            sheet.warn(Message.of("regenerator.swing-unused")
                    .quantity("swing", TEMPERATURE_DIFFERENCE_K, pass.cycle().swingK()));
        }
        if (result.fog()) {
            sheet.warn(Message.of("regenerator.fog"));
        }
        if (!result.staysWet()) {
            sheet.warn(Message.of("regenerator.film-dries"));
        }
        if (in.shutterWidthM() < result.requiredShutterWidthM()) {
            sheet.warn(Message.of("regenerator.narrow-shutters")
                    .quantity("needs", LENGTH_M, result.requiredShutterWidthM()));
        }
        if (pass.cycle().swingK() > LINEAR_SWING_TO_K) {
            sheet.warn(Message.of("regenerator.large-swing")
                    .quantity("swing", TEMPERATURE_DIFFERENCE_K, pass.cycle().swingK())
                    .quantity("most", TEMPERATURE_DIFFERENCE_K, LINEAR_SWING_TO_K));
        }
        if (pass.water().reynolds() < Channels.TURBULENT_FROM) {
            sheet.warn(Message.of("regenerator.slow-water")
                    .number("reynolds", pass.water().reynolds())
                    .number("least", Channels.TURBULENT_FROM));
        }
        double fourier = in.packing().fourier(result.heatingPeriodS());
        if (fourier < LEAST_FOURIER) {
            sheet.warn(Message.of("regenerator.not-one-lump")
                    .number("fourier", fourier)
                    .number("least", LEAST_FOURIER));
        }
        if (in.cold().inletC() < 0) {
            sheet.warn(Message.of("regenerator.may-ice").quantity("freezing", TEMPERATURE_C, 0));
        }
    }
}
