package teplo.exchanger.shell;

import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.physics.Friction;
import teplo.physics.Water;

/** The film coefficients and pressure drops of water in the tubes and across the bundle of one unit. */
record ShellFilms(ShellTables.Unit unit, double wallC, Worksheet sheet) {
    /** The kind of flow in the tubes. */
    enum TubeRegime {
        TURBULENT,
        TRANSITIONAL,
        LAMINAR_BUOYANT,
        LAMINAR
    }

    private double reynolds(Flow flow, double velocityMS, double diameterM) {
        double viscosity = Water.kinematicViscosityM2S(flow.meanC());
        return sheet.step("Reynolds number", "Re = w * d / nu")
                .with("w", velocityMS, "m/s")
                .with("d", diameterM, "m")
                .with("nu", viscosity, "m²/s")
                .is(velocityMS * diameterM / viscosity);
    }

    double velocityMS(Flow flow, double areaM2) {
        double density = Water.densityKgM3(flow.meanC());
        return sheet.step("Velocity", "w = G / (rho * s)")
                .with("G", flow.flowKgS(), "kg/s")
                .with("rho", density, "kg/m³")
                .with("s", areaM2, "m²")
                .is(flow.flowKgS() / (density * areaM2), "m/s");
    }

    private double buoyancy(Flow flow) {
        double t = flow.meanC();
        return Water.GRAVITY_MS2
                * Math.abs(Water.expansionPerK(t) * (t - wallC))
                * Math.pow(unit.boreM(), 3)
                / Math.pow(Water.kinematicViscosityM2S(t), 2)
                * Water.prandtl(t);
    }

    TubeRegime regime(Flow flow, double reynolds) {
        return reynolds >= 10_000
                ? TubeRegime.TURBULENT
                : reynolds >= Friction.LAMINAR_LIMIT
                        ? TubeRegime.TRANSITIONAL
                        : buoyancy(flow) > 5e5 ? TubeRegime.LAMINAR_BUOYANT : TubeRegime.LAMINAR;
    }

    Film tubes(Flow flow, double velocityMS, double lengthM, double roughnessMm) {
        double t = flow.meanC();
        double boreM = unit.boreM();
        double reynolds = reynolds(flow, velocityMS, boreM);
        double prandtl = Water.prandtl(t);
        double x = prandtl / Water.prandtl(wallC);
        double eighth = Math.pow(0.79 * Math.log(reynolds) - 1.64, -2) / 8;
        double graetz = reynolds * prandtl * boreM / lengthM;
        double thinning = Water.viscosityPaS(t) / Water.viscosityPaS(wallC);
        double nusselt = switch (regime(flow, reynolds)) {
            case TURBULENT ->
                sheet.step("Nusselt number", "Nu = 0.023 * Re^0.8 * Pr^0.4 * x^0.25")
                        .with("Re", reynolds)
                        .with("Pr", prandtl)
                        .with("x", x)
                        .is(0.023 * Math.pow(reynolds, 0.8) * Math.pow(prandtl, 0.4) * Math.pow(x, 0.25));
            case TRANSITIONAL ->
                sheet.step(
                                "Nusselt number",
                                "Nu = f * (Re - 1000) * Pr / (1 + 12.7 * sqrt(f) * (Pr^(2 / 3) - 1)) * x^0.25")
                        .with("f", eighth)
                        .with("Re", reynolds)
                        .with("Pr", prandtl)
                        .with("x", x)
                        .norm("Gnielinski (1976)")
                        .is(eighth
                                * (reynolds - 1000)
                                * prandtl
                                / (1 + 12.7 * Math.sqrt(eighth) * (Math.pow(prandtl, 2.0 / 3) - 1))
                                * Math.pow(x, 0.25));
            case LAMINAR_BUOYANT ->
                sheet.step("Nusselt number", "Nu = 0.15 * (Re * Pr)^0.33 * GrPr^0.1 * x^0.25")
                        .with("Re", reynolds)
                        .with("Pr", prandtl)
                        .with("GrPr", buoyancy(flow))
                        .with("x", x)
                        .is(0.15
                                * Math.pow(reynolds * prandtl, 0.33)
                                * Math.pow(buoyancy(flow), 0.1)
                                * Math.pow(x, 0.25));
            case LAMINAR ->
                sheet.step("Nusselt number", graetz > 12 ? "Nu = 1.61 * Gz^(1 / 3) * y^0.14" : "Nu = 3.66 * y^0.14")
                        .with("Gz", graetz)
                        .with("y", thinning)
                        .is((graetz > 12 ? 1.61 * Math.cbrt(graetz) : 3.66) * Math.pow(thinning, 0.14));
        };
        double film = filmWM2K(nusselt, t, boreM);
        double friction = reynolds < Friction.LAMINAR_LIMIT
                ? 64 / reynolds
                : 0.25 / Math.pow(Math.log10(roughnessMm / 3700 / boreM + Math.pow(6.81 / reynolds, 0.9)), 2);
        double losses = sheet.step("Loss coefficients", "zeta = f * L * z / d + 2 * z + 2.5 * (z - 1)")
                .with("f", friction)
                .with("L", lengthM, "m")
                .with("z", unit.passes())
                .with("d", boreM, "m")
                .is(friction * lengthM * unit.passes() / boreM + 4.5 * unit.passes() - 2.5);
        return Film.of(flow, velocityMS, reynolds, film, dropKpa(flow, losses, velocityMS, unit.tubeNozzleMm()));
    }

    Film shell(Flow flow, double velocityMS) {
        double t = flow.meanC();
        double reynolds = reynolds(flow, velocityMS, unit.outerM());
        double prandtl = Water.prandtl(t);
        double x = prandtl / Water.prandtl(wallC);
        double factor = reynolds >= 1000 ? 0.24 : 0.34;
        double power = reynolds >= 1000 ? 0.6 : 0.5;
        double film = filmWM2K(
                sheet.step("Nusselt number", "Nu = c * Re^m * Pr^0.36 * x^0.25")
                        .with("c", factor)
                        .with("Re", reynolds)
                        .with("m", power)
                        .with("Pr", prandtl)
                        .with("x", x)
                        .is(factor * Math.pow(reynolds, power) * Math.pow(prandtl, 0.36) * Math.pow(x, 0.25)),
                t,
                unit.outerM());
        double losses = sheet.step("Loss coefficients", "zeta = 3 * sqrt(n / 3) / Re^0.2 * (b + 1) + 1.5 * b")
                .with("n", unit.tubes())
                .with("Re", reynolds)
                .with("b", unit.baffles())
                .is(3 * Math.sqrt(unit.tubes() / 3.0) / Math.pow(reynolds, 0.2) * (unit.baffles() + 1)
                        + 1.5 * unit.baffles());
        return Film.of(flow, velocityMS, reynolds, film, dropKpa(flow, losses, velocityMS, unit.shellNozzleMm()));
    }

    private double filmWM2K(double nusselt, double waterC, double diameterM) {
        return sheet.step("Film coefficient", "a = Nu * lambda / d")
                .with("Nu", nusselt)
                .with("lambda", Water.conductivityWMK(waterC), "W/(m·K)")
                .with("d", diameterM, "m")
                .is(nusselt * Water.conductivityWMK(waterC) / diameterM, "W/(m²·K)");
    }

    private double dropKpa(Flow flow, double losses, double velocityMS, int nozzleMm) {
        double density = Water.densityKgM3(flow.meanC());
        double nozzleMS = flow.flowKgS() / (density * Math.PI / 4 * Math.pow(nozzleMm / 1000.0, 2));
        return sheet.step("Pressure drop", "dp = (zeta * w^2 + 3 * wn^2) * rho / 2000")
                .with("zeta", losses)
                .with("w", velocityMS, "m/s")
                .with("wn", nozzleMS, "m/s")
                .with("rho", density, "kg/m³")
                .is((losses * velocityMS * velocityMS + 3 * nozzleMS * nozzleMS) * density / 2000, "kPa");
    }
}
