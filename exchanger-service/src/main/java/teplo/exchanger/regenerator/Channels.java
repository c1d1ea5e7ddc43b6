package teplo.exchanger.regenerator;

import teplo.contracts.calculation.Worksheet;
import teplo.physics.Water;

/**
 * The flow of air and of water in the gaps of the packing. Both films follow Petukhov's equation with a factor for the
 * flow length, for Re from 4000; air up to Re = 2300 follows laminar flow between plates, with a linear join.
 *
 * @param diameterM the hydraulic diameter of a gap
 * @param freeM2 the section open to the air
 */
record Channels(Packing packing, double diameterM, double areaM2, double openAreaM2, double freeM2) {
    static final double TURBULENT_FROM = 4000;

    private static final double LAMINAR_TO = 2300;
    private static final double LAMINAR_NUSSELT = 7.54;
    private static final String NUSSELT = "Nu = z / 8 * Re * Pr / (1 + 900 / Re + 12.7 * sqrt(z / 8) * (Pr^(2/3) - 1))";

    record AirFlow(double velocityMS, double filmWM2K, double frictionPa, double localPa) {}

    record WaterFlow(double velocityMS, double reynolds, double filmWM2K, double slotM) {}

    static Channels of(Packing packing, double shutterM, Worksheet sheet) {
        sheet.section("Packing", "Geometry of the block");
        double gap = packing.gapM();
        double h = packing.heightM();
        double l = packing.lengthM();
        double diameterM = sheet.step("Hydraulic diameter of a gap", "d = 2 * S * h / (S + h)")
                .with("S", gap, "m")
                .with("h", h, "m")
                .is(2 * gap * h / (gap + h), "m");
        double areaM2 = sheet.step("Area of the plates", "F = 2 * h * B * l / s")
                .with("h", h, "m")
                .with("B", packing.depthM(), "m")
                .with("l", l, "m")
                .with("s", packing.pitchM(), "m")
                .is(2 * h * packing.depthM() * l / packing.pitchM(), "m²");
        double openM2 = sheet.step("Area open to the air", "Fo = F * (1 - b / l)")
                .with("F", areaM2, "m²")
                .with("b", shutterM, "m")
                .with("l", l, "m")
                .is(areaM2 * (1 - shutterM / l), "m²");
        double freeM2 = sheet.step("Free section", "f = h * (l - b) * S / s")
                .with("h", h, "m")
                .with("l", l, "m")
                .with("b", shutterM, "m")
                .with("S", gap, "m")
                .with("s", packing.pitchM(), "m")
                .is(h * (l - shutterM) * gap / packing.pitchM(), "m²");
        return new Channels(packing, diameterM, areaM2, openM2, freeM2);
    }

    AirFlow air(MoistAir air, double flowKgS, double meanC, Worksheet sheet) {
        sheet.section("Air in the gaps", "Petukhov; dry air at its mean temperature");
        double density = air.densityKgM3(meanC);
        double viscosity = MoistAir.viscosityPaS(meanC);
        double conductivity = MoistAir.conductivityWMK(meanC);
        double prandtl = viscosity * MoistAir.HEAT_CAPACITY_J_KG_K / conductivity;
        double velocity = sheet.step("Velocity", "W = G / (rho * f)")
                .with("G", flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .with("f", freeM2, "m²")
                .is(flowKgS / (density * freeM2), "m/s");
        double reynolds = reynolds(velocity, viscosity / density, sheet);
        double friction;
        double nusselt;
        if (reynolds >= TURBULENT_FROM) {
            friction = sheet.step("Friction factor", "z = 1 / (1.82 * log10(Re) - 1.64)^2")
                    .with("Re", reynolds)
                    .is(smoothFriction(reynolds));
            nusselt = nusselt(reynolds, prandtl, friction, sheet);
        } else {
            double share = Math.max(0, (reynolds - LAMINAR_TO) / (TURBULENT_FROM - LAMINAR_TO));
            double turbulent = smoothFriction(TURBULENT_FROM);
            friction = sheet.found(
                            "Friction factor",
                            "96/Re up to Re = 2300, then linear in Re to the turbulent value at 4000")
                    .is((1 - share) * 96 / Math.min(reynolds, LAMINAR_TO) + share * turbulent);
            nusselt = sheet.found(
                            "Nusselt number", "7.54 up to Re = 2300, then linear in Re to the turbulent value at 4000")
                    .is((1 - share) * LAMINAR_NUSSELT
                            + share * nusselt(TURBULENT_FROM, prandtl, turbulent, sheet.scratch()));
        }
        double film = filmWM2K(nusselt, conductivity, packing.depthM(), sheet);
        double frictionPa = sheet.step("Friction loss", "dpf = z * B / d * rho * W^2 / 2")
                .with("z", friction)
                .with("B", packing.depthM(), "m")
                .with("d", diameterM, "m")
                .with("rho", density, "kg/m³")
                .with("W", velocity, "m/s")
                .is(friction * packing.depthM() / diameterM * density * velocity * velocity / 2, "Pa");
        double faceM2 = packing.heightM() * packing.lengthM();
        double localPa = sheet.step("Entry and exit loss", "dpl = 1.5 * rho * (W * (1 + f / face) / 2)^2 / 2")
                .with("rho", density, "kg/m³")
                .with("W", velocity, "m/s")
                .with("f", freeM2, "m²")
                .with("face", faceM2, "m²")
                .is(1.5 * density * Math.pow(velocity * (1 + freeM2 / faceM2) / 2, 2) / 2, "Pa");
        return new AirFlow(velocity, film, frictionPa, localPa);
    }

    WaterFlow water(double flowKgS, double meanC, Worksheet sheet) {
        sheet.section("Water in a flooded gap", "Blasius; Petukhov");
        double nu = Water.kinematicViscosityM2S(meanC);
        double velocity = sheet.step(
                        "Velocity at which friction balances gravity",
                        "Ww = (2 * 9.81 * d * (d / nu)^0.25 / 0.3164)^(4/7)")
                .with("d", diameterM, "m")
                .with("nu", nu, "m²/s")
                .is(
                        Math.pow(2 * Water.GRAVITY_MS2 * diameterM * Math.pow(diameterM / nu, 0.25) / 0.3164, 4.0 / 7),
                        "m/s");
        double reynolds = reynolds(velocity, nu, sheet);
        double friction = sheet.step("Friction factor", "z = 0.3164 / Re^0.25")
                .with("Re", reynolds)
                .is(0.3164 / Math.pow(reynolds, 0.25));
        double nusselt = nusselt(reynolds, Water.prandtl(meanC), friction, sheet);
        double film = filmWM2K(nusselt, Water.conductivityWMK(meanC), packing.heightM(), sheet);
        double density = Water.densityKgM3(meanC);
        double slotM = sheet.step("Width of the nozzle's slot", "bs = Gw / (rho * Ww * B) * s / S")
                .with("Gw", flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .with("Ww", velocity, "m/s")
                .with("B", packing.depthM(), "m")
                .with("s", packing.pitchM(), "m")
                .with("S", packing.gapM(), "m")
                .is(flowKgS / (density * velocity * packing.depthM()) * packing.pitchM() / packing.gapM(), "m");
        return new WaterFlow(velocity, reynolds, film, slotM);
    }

    private double reynolds(double velocityMS, double kinematicM2S, Worksheet sheet) {
        return sheet.step("Reynolds number", "Re = W * d / nu")
                .with("W", velocityMS, "m/s")
                .with("d", diameterM, "m")
                .with("nu", kinematicM2S, "m²/s")
                .is(velocityMS * diameterM / kinematicM2S);
    }

    private static double smoothFriction(double reynolds) {
        return Math.pow(1.82 * Math.log10(reynolds) - 1.64, -2);
    }

    private static double nusselt(double reynolds, double prandtl, double friction, Worksheet sheet) {
        double below = 1 + 900 / reynolds + 12.7 * Math.sqrt(friction / 8) * (Math.pow(prandtl, 2.0 / 3) - 1);
        return sheet.step("Nusselt number", NUSSELT)
                .with("z", friction)
                .with("Re", reynolds)
                .with("Pr", prandtl)
                .is(friction / 8 * reynolds * prandtl / below);
    }

    private double filmWM2K(double nusselt, double conductivityWMK, double flowLengthM, Worksheet sheet) {
        return sheet.step("Film coefficient", "alpha = Nu * lambda / d * (0.86 + 0.9 * (d / X)^0.4)")
                .with("Nu", nusselt)
                .with("lambda", conductivityWMK, "W/(m·K)")
                .with("d", diameterM, "m")
                .with("X", flowLengthM, "m")
                .is(
                        nusselt * conductivityWMK / diameterM * (0.86 + 0.9 * Math.pow(diameterM / flowLengthM, 0.4)),
                        "W/(m²·K)");
    }
}
