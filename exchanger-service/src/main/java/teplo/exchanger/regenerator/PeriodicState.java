package teplo.exchanger.regenerator;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import java.util.Objects;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.regenerator.Channels.AirFlow;
import teplo.exchanger.regenerator.Channels.WaterFlow;
import teplo.physics.Roots;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * Solves for the state that repeats with every sweep of the nozzle. A plate is one lump that the water heats towards
 * its inlet temperature and the air cools on the enthalpy potential. As in Merkel's method, the evaporated water is
 * left out of the water balance.
 */
final class PeriodicState {
    private static final String SOURCE = "Lumped plate in periodic state; Merkel's enthalpy potential";
    private static final double USUAL_SWING_K = 10;
    private static final double SETTLED_K = 1e-6;
    private static final int MOST_PASSES = 500;

    private final RegeneratorInput in;
    private final Channels channels;
    private final MoistAir air;
    private final double inletMoisture;
    private final double inletJKg;
    private final double limitC;
    private final double storeJK;

    /** The plates over one cycle. */
    record Cycle(double seconds, double swingK, double coldestC, double dutyW) {}

    /** The air as it leaves. */
    record Outlet(double celsius, double evaporationKgS, boolean fog) {}

    /** What follows from one set of assumed temperatures. */
    record Pass(AirFlow air, WaterFlow water, Cycle cycle, double plateC, double waterOutletC, Outlet outlet) {}

    PeriodicState(RegeneratorInput in, Channels channels, Worksheet sheet) {
        this.in = in;
        this.channels = channels;
        air = new MoistAir(1000 * in.barometricKpa());
        Packing packing = in.packing();
        storeJK = sheet.step("Heat store of plates and film", "M = F * (rho * c * delta + 4190 * film)")
                .with("F", channels.areaM2(), "m²")
                .with("rho", packing.densityKgM3(), "kg/m³")
                .with("c", packing.heatCapacityJKgK(), "J/(kg·K)")
                .with("delta", packing.halfPlateM(), "m")
                .with("film", in.filmMm(), "mm")
                .is(
                        channels.areaM2()
                                * (packing.densityKgM3() * packing.heatCapacityJKgK() * packing.halfPlateM()
                                        + 4190 * in.filmMm()),
                        "J/K");
        sheet.section("Entering air", "ASHRAE Handbook, Fundamentals");
        double airC = in.cold().inletC();
        double vapourPa = in.cold().humidityPercent() / 100 * MoistAir.saturationPa(airC);
        if (!(vapourPa < air.barometricPa())) {
            throw Refusal.of(
                    "cold.humidityPercent",
                    Message.of("regenerator.too-humid")
                            .quantity("value", SHARE_PERCENT, in.cold().humidityPercent())
                            .quantity("air", TEMPERATURE_C, airC)
                            .quantity("most", SHARE_PERCENT, 100 * air.barometricPa() / MoistAir.saturationPa(airC)));
        }
        inletMoisture = sheet.step("Moisture content", "xin = 0.621945 * pv / (p - pv)")
                .with("pv", vapourPa, "Pa")
                .with("p", air.barometricPa(), "Pa")
                .is(air.moisture(vapourPa), "kg/kg");
        inletJKg = sheet.step("Enthalpy", "iin = 1006 * t2 + xin * (2501000 + 1860 * t2)")
                .with("t2", airC, "°C")
                .with("xin", inletMoisture, "kg/kg")
                .is(MoistAir.enthalpyJKg(airC, inletMoisture), "J/kg");
        double mostJKg = air.saturatedEnthalpyJKg(MoistAir.HOTTEST_SATURATED_C);
        limitC = sheet.found("Limit to which a wet plate cools", "ts, at which saturated air has the enthalpy iin")
                .is(air.saturatedC(Math.min(inletJKg, mostJKg)), "°C");
        checkDrivingDifference();
    }

    private void checkDrivingDifference() {
        double spanK = in.hot().inletC() - limitC;
        if (!(spanK > SETTLED_K)) {
            throw Refusal.of(
                    "hot.inletC",
                    Message.of("regenerator.water-too-cold")
                            .quantity("value", TEMPERATURE_C, in.hot().inletC())
                            .quantity("least", TEMPERATURE_C, limitC));
        }
        if ((in.swingK() != null || in.cycleS() == null) && !(wantedSwingK() > 0 && wantedSwingK() < spanK)) {
            throw Refusal.of(
                    "swingK",
                    Message.of("regenerator.swing-out-of-range")
                            .quantity("value", TEMPERATURE_DIFFERENCE_K, wantedSwingK())
                            .quantity("most", TEMPERATURE_DIFFERENCE_K, spanK));
        }
    }

    private double wantedSwingK() {
        return Objects.requireNonNullElse(in.swingK(), USUAL_SWING_K);
    }

    /** Repeats the pass until its temperatures settle, and writes the last one on the sheet. */
    Pass solve(Worksheet sheet) {
        Worksheet scratch = sheet.scratch();
        double plateC = (in.hot().inletC() + limitC) / 2;
        double waterC = in.hot().inletC();
        double airC = in.cold().inletC();
        for (int i = 0; i < MOST_PASSES; i++) {
            Pass pass = pass(plateC, waterC, airC, scratch);
            double moveK = Math.abs(pass.plateC() - plateC)
                    + Math.abs(pass.waterOutletC() - waterC)
                    + Math.abs(pass.outlet().celsius() - airC);
            if (moveK < SETTLED_K) {
                return pass(plateC, waterC, airC, sheet);
            }
            plateC = (plateC + pass.plateC()) / 2;
            waterC = pass.waterOutletC();
            airC = pass.outlet().celsius();
        }
        throw Refusal.of(
                "cold.flowKgS",
                Message.of("regenerator.no-steady-cycle")
                        .quantity("value", FLOW_KG_S, in.cold().flowKgS()));
    }

    private Pass pass(double assumedC, double waterOutletC, double airOutletC, Worksheet sheet) {
        double inletC = in.hot().inletC();
        double waterMeanC = Math.max(0, (inletC + waterOutletC) / 2);
        AirFlow airFlow = channels.air(air, in.cold().flowKgS(), (in.cold().inletC() + airOutletC) / 2, sheet);
        WaterFlow waterFlow = channels.water(in.hot().flowKgS(), waterMeanC, sheet);
        sheet.section("Periodic state", SOURCE);
        double plateC = sheet.found("Mean temperature of a cooling plate", "tp, repeated until it returns itself")
                .is(Math.max(assumedC, limitC + SETTLED_K), "°C");
        double cp = Water.heatCapacityJKgK(waterMeanC);
        double capacityWK = sheet.step("Capacity flow of the water", "Cw = Gw * cp")
                .with("Gw", in.hot().flowKgS(), "kg/s")
                .with("cp", cp, "J/(kg·K)")
                .is(in.hot().flowKgS() * cp, "W/K");
        double waterWK = waterConductanceWK(waterFlow, capacityWK, sheet);
        double airWK = airConductanceWK(airFlow, plateC, sheet);
        Cycle cycle = cycle(waterWK, airWK, sheet);
        double nextC = sheet.step("Check of the plate temperature", "tp = ts + Q / Ua")
                .with("ts", limitC, "°C")
                .with("Q", cycle.dutyW(), "W")
                .with("Ua", airWK, "W/K")
                .is(limitC + cycle.dutyW() / airWK, "°C");
        double outletC = sheet.step("Water outlet", "t = t1 - Q / Cw")
                .with("t1", inletC, "°C")
                .with("Q", cycle.dutyW(), "W")
                .with("Cw", capacityWK, "W/K")
                .is(inletC - cycle.dutyW() / capacityWK, "°C");
        return new Pass(airFlow, waterFlow, cycle, nextC, outletC, outlet(cycle.dutyW(), plateC, sheet));
    }

    private double waterConductanceWK(WaterFlow flow, double capacityWK, Worksheet sheet) {
        double lump = sheet.found("Lump factor under water", "m^2 / Bi, with m tan m = Bi")
                .is(in.packing().lumpFactor(flow.filmWM2K()));
        double lengthM = in.packing().lengthM();
        return sheet.step("Conductance from the water", "Uw = Cw * (1 - exp(-phi * alpha * F * bs / l / Cw))")
                .with("Cw", capacityWK, "W/K")
                .with("phi", lump)
                .with("alpha", flow.filmWM2K(), "W/(m²·K)")
                .with("F", channels.areaM2(), "m²")
                .with("bs", flow.slotM(), "m")
                .with("l", lengthM, "m")
                .is(
                        -capacityWK
                                * Math.expm1(-lump
                                        * flow.filmWM2K()
                                        * channels.areaM2()
                                        * flow.slotM()
                                        / lengthM
                                        / capacityWK),
                        "W/K");
    }

    private double airConductanceWK(AirFlow flow, double plateC, Worksheet sheet) {
        double saturatedJKg = air.saturatedEnthalpyJKg(plateC);
        double slope = sheet.step("Slope of the saturation line", "q = (isp - iin) / (tp - ts)")
                .with("isp", saturatedJKg, "J/kg")
                .with("iin", inletJKg, "J/kg")
                .with("tp", plateC, "°C")
                .with("ts", limitC, "°C")
                .is((saturatedJKg - inletJKg) / (plateC - limitC), "J/(kg·K)");
        double lump = sheet.found("Lump factor under air", "m^2 / Bi, with Bi of the wet coefficient alpha q / 1006")
                .is(in.packing().lumpFactor(flow.filmWM2K() * slope / MoistAir.HEAT_CAPACITY_J_KG_K));
        double flowKgS = in.cold().flowKgS();
        double units = lump * flow.filmWM2K() * channels.openAreaM2() / (MoistAir.HEAT_CAPACITY_J_KG_K * flowKgS);
        return sheet.step("Conductance to the air", "Ua = G * q * (1 - exp(-phi * alpha * Fo / (1006 * G)))")
                .with("G", flowKgS, "kg/s")
                .with("q", slope, "J/(kg·K)")
                .with("phi", lump)
                .with("alpha", flow.filmWM2K(), "W/(m²·K)")
                .with("Fo", channels.openAreaM2(), "m²")
                .is(-flowKgS * slope * Math.expm1(-units), "W/K");
    }

    private Cycle cycle(double waterWK, double airWK, Worksheet sheet) {
        double inletC = in.hot().inletC();
        Double given = in.cycleS();
        double seconds = given != null
                ? given
                : sheet.found("Cycle", "tau, at which the swing below is the one wanted")
                        .with("swing", wantedSwingK(), "K")
                        .is(secondsFor(wantedSwingK() / (inletC - limitC), waterWK / storeJK, airWK / storeJK), "s");
        double heated = sheet.step("Share of its lag that a plate makes up when flooded", "a = 1 - exp(-Uw * tau / M)")
                .with("Uw", waterWK, "W/K")
                .with("tau", seconds, "s")
                .with("M", storeJK, "J/K")
                .is(-Math.expm1(-waterWK * seconds / storeJK));
        double cooled = sheet.step("Share of its lead that it loses to the air", "b = 1 - exp(-Ua * tau / M)")
                .with("Ua", airWK, "W/K")
                .with("tau", seconds, "s")
                .with("M", storeJK, "J/K")
                .is(-Math.expm1(-airWK * seconds / storeJK));
        double swingK = sheet.step("Swing of the plates", "swing = (t1 - ts) / (1 / a + 1 / b - 1)")
                .with("t1", inletC, "°C")
                .with("ts", limitC, "°C")
                .with("a", heated)
                .with("b", cooled)
                .is((inletC - limitC) / (1 / heated + 1 / cooled - 1), "K");
        double coldestC = sheet.step("Coldest plate", "tmin = t1 - swing / a")
                .with("t1", inletC, "°C")
                .with("swing", swingK, "K")
                .with("a", heated)
                .is(inletC - swingK / heated, "°C");
        double dutyW = sheet.step("Duty", "Q = M * swing / tau")
                .with("M", storeJK, "J/K")
                .with("swing", swingK, "K")
                .with("tau", seconds, "s")
                .is(storeJK * swingK / seconds, "W");
        return new Cycle(seconds, swingK, coldestC, dutyW);
    }

    /** The swing's share lies between tanh(r t/2) and 1 - exp(-r t) for the slower rate r, which brackets the time. */
    private static double secondsFor(double share, double heatingPerS, double coolingPerS) {
        double leastS = -Math.log1p(-share) / Math.min(heatingPerS, coolingPerS);
        return Roots.find(
                s -> -1 / Math.expm1(-heatingPerS * s) - 1 / Math.expm1(-coolingPerS * s) - 1 - 1 / share,
                leastS / 2,
                4 * leastS);
    }

    private Outlet outlet(double dutyW, double plateC, Worksheet sheet) {
        sheet.section("Leaving air", "ASHRAE Handbook, Fundamentals");
        double flowKgS = in.cold().flowKgS();
        double riseJKg = sheet.step("Rise of enthalpy", "di = Q / G")
                .with("Q", dutyW, "W")
                .with("G", flowKgS, "kg/s")
                .is(dutyW / flowKgS, "J/kg");
        double plateMoisture = air.saturatedMoisture(plateC);
        double plateJKg = air.saturatedEnthalpyJKg(plateC);
        double gain = sheet.step("Gain of moisture", "dx = di * (xsp - xin) / (isp - iin)")
                .with("di", riseJKg, "J/kg")
                .with("xsp", plateMoisture, "kg/kg")
                .with("xin", inletMoisture, "kg/kg")
                .with("isp", plateJKg, "J/kg")
                .with("iin", inletJKg, "J/kg")
                .is(riseJKg * (plateMoisture - inletMoisture) / (plateJKg - inletJKg), "kg/kg");
        double outletJKg = inletJKg + riseJKg;
        double clearC = sheet.step(
                        "Temperature if all moisture is vapour", "t = (iout - 2501000 * xout) / (1006 + 1860 * xout)")
                .with("iout", outletJKg, "J/kg")
                .with("xout", inletMoisture + gain, "kg/kg")
                .is(MoistAir.temperatureC(outletJKg, inletMoisture + gain), "°C");
        double saturatedC = air.saturatedC(
                Math.min(outletJKg, air.saturatedEnthalpyJKg(in.hot().inletC())));
        double outletC = sheet.step("Air outlet, never below saturation at iout", "tout = max(t, tsat)")
                .with("t", clearC, "°C")
                .with("tsat", saturatedC, "°C")
                .is(Math.max(clearC, saturatedC), "°C");
        double evaporationKgS = sheet.step("Evaporation", "Ge = G * dx")
                .with("G", flowKgS, "kg/s")
                .with("dx", gain, "kg/kg")
                .is(flowKgS * gain, "kg/s");
        return new Outlet(outletC, evaporationKgS, saturatedC > clearC);
    }
}
