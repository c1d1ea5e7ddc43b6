package teplo.exchanger.tubular;

import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.balance.Substance;
import teplo.physics.Friction;
import teplo.text.Message;

/** A single-phase flow along a straight duct: Gnielinski's equation from Re = 10000, the laminar entry solution to 2300. */
record PipeFilm(double velocityMS, double reynolds, double filmWM2K) {
    static final double TURBULENT = 10_000;

    static PipeFilm of(
            Substance fluid,
            double meanC,
            double flowKgS,
            double areaM2,
            double diameterM,
            double lengthM,
            Worksheet sheet) {
        double density = fluid.densityKgM3(meanC);
        double viscosity = fluid.viscosityPaS(meanC);
        double prandtl = fluid.prandtl(meanC);
        double velocityMS = sheet.step("Velocity", "w = G / (rho * s)")
                .with("G", flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .with("s", areaM2, "m²")
                .is(flowKgS / (density * areaM2), "m/s");
        double reynolds = sheet.step("Reynolds number", "Re = w * d * rho / mu")
                .with("w", velocityMS, "m/s")
                .with("d", diameterM, "m")
                .with("rho", density, "kg/m³")
                .with("mu", viscosity, "Pa·s")
                .is(velocityMS * diameterM * density / viscosity);
        double turbulentAt = Math.max(reynolds, TURBULENT);
        double eighth = Math.pow(1.82 * Math.log10(turbulentAt) - 1.64, -2) / 8;
        double nusselt = eighth
                * (turbulentAt - 1000)
                * prandtl
                / (1 + 12.7 * Math.sqrt(eighth) * (Math.pow(prandtl, 2.0 / 3) - 1));
        if (reynolds >= TURBULENT) {
            sheet.step("Nusselt number", "Nu = f / 8 * (Re - 1000) * Pr / (1 + 12.7 * sqrt(f / 8) * (Pr^(2 / 3) - 1))")
                    .with("f", 8 * eighth)
                    .with("Re", reynolds)
                    .with("Pr", prandtl)
                    .norm("Gnielinski (1976)")
                    .is(nusselt);
        } else {
            sheet.warn(Message.of("tubular.not-turbulent").number("least", TURBULENT));
            double laminar = Math.cbrt(Math.pow(3.66, 3)
                    + Math.pow(1.61, 3) * Math.min(reynolds, Friction.LAMINAR_LIMIT) * prandtl * diameterM / lengthM);
            double share = Math.max(0, (reynolds - Friction.LAMINAR_LIMIT) / (TURBULENT - Friction.LAMINAR_LIMIT));
            nusselt = sheet.found(
                            "Nusselt number",
                            "(3.66^3 + 1.61^3 Re Pr d/L)^(1/3) up to Re = 2300, then linear to Gnielinski's at 10000")
                    .with("Re", reynolds)
                    .with("Pr", prandtl)
                    .is(laminar + share * (nusselt - laminar));
        }
        return new PipeFilm(velocityMS, reynolds, filmWM2K(nusselt, fluid.conductivityWMK(meanC), diameterM, sheet));
    }

    static double filmWM2K(double nusselt, double conductivityWMK, double lengthM, Worksheet sheet) {
        return sheet.step("Film coefficient", "a = Nu * lambda / l")
                .with("Nu", nusselt)
                .with("lambda", conductivityWMK, "W/(m·K)")
                .with("l", lengthM, "m")
                .is(nusselt * conductivityWMK / lengthM, "W/(m²·K)");
    }
}
