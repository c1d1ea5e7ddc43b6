package teplo.exchanger.plate;

import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Flow;
import teplo.physics.Water;

/** One stream between the plates, with its properties at its mean temperature. */
record ChannelWater(
        Flow flow, double densityKgM3, double viscosityPaS, double conductivityWMK, Correlation.Fluid fluid) {
    /** Velocity heads lost in the inlet and the outlet nozzle together. */
    private static final double NOZZLE_HEADS = 3;

    /** The wall is taken to be midway between the two streams. */
    static ChannelWater of(Flow flow, Balance balance) {
        double meanC = flow.meanC();
        double wallC = (balance.hot().meanC() + balance.cold().meanC()) / 2;
        double viscosityPaS = Water.viscosityPaS(meanC);
        return new ChannelWater(
                flow,
                Water.densityKgM3(meanC),
                viscosityPaS,
                Water.conductivityWMK(meanC),
                new Correlation.Fluid(
                        Water.prandtl(meanC), Water.prandtl(wallC), viscosityPaS / Water.viscosityPaS(wallC)));
    }

    Film rate(Pack pack, String title, Worksheet sheet) {
        Plate plate = pack.plate();
        sheet.section(title, PlateExchanger.SOURCE);
        double velocityMS = pack.velocityMS(flow, sheet);
        double reynolds = reynolds(plate, velocityMS, sheet);
        Plate.Law law = plate.law(reynolds);
        law.correlation().inRange(reynolds, fluid.prandtl(), sheet);
        law.correlation().qualify(sheet);
        double filmWM2K = filmWM2K(plate, law, reynolds, sheet);
        double passKpa = passKpa(plate, law, velocityMS, reynolds, sheet);
        double nozzlesKpa = nozzlesKpa(plate, pack.units(), sheet);
        double dropKpa = sheet.step("Pressure drop", "dp = X * dpp + dpn")
                .with("X", pack.passes())
                .with("dpp", passKpa, "kPa")
                .with("dpn", nozzlesKpa, "kPa")
                .is(pack.passes() * passKpa + nozzlesKpa, "kPa");
        return Film.of(flow, velocityMS, reynolds, filmWM2K, dropKpa);
    }

    double reynolds(Plate plate, double velocityMS, Worksheet sheet) {
        return sheet.step("Reynolds number", "Re = w * d * rho / mu")
                .with("w", velocityMS, "m/s")
                .with("d", plate.diameterM(), "m")
                .with("rho", densityKgM3, "kg/m³")
                .with("mu", viscosityPaS, "Pa·s")
                .is(velocityMS * plate.diameterM() * densityKgM3 / viscosityPaS);
    }

    double filmWM2K(Plate plate, Plate.Law law, double reynolds, Worksheet sheet) {
        double nusselt = law.correlation().nusselt(reynolds, fluid, sheet);
        return sheet.step("Film coefficient", "a = Nu * lambda / d")
                .with("Nu", nusselt)
                .with("lambda", conductivityWMK, "W/(m·K)")
                .with("d", plate.diameterM(), "m")
                .is(nusselt * conductivityWMK / plate.diameterM(), "W/(m²·K)");
    }

    double passKpa(Plate plate, Plate.Law law, double velocityMS, double reynolds, Worksheet sheet) {
        double friction = law.friction().at(reynolds, sheet);
        return sheet.step("Drop of one pass", "dpp = xi * L / d * rho * w^2 / 2000")
                .with("xi", friction)
                .with("L", plate.lengthM(), "m")
                .with("d", plate.diameterM(), "m")
                .with("rho", densityKgM3, "kg/m³")
                .with("w", velocityMS, "m/s")
                .is(
                        friction * plate.lengthM() / plate.diameterM() * densityKgM3 * velocityMS * velocityMS / 2000,
                        "kPa");
    }

    double nozzlesKpa(Plate plate, int units, Worksheet sheet) {
        Double boreMm = plate.limits().nozzleMm();
        if (boreMm == null) {
            return 0;
        }
        double velocityMS = sheet.step("Velocity in a nozzle", "wn = G / (rho * N * pi * (D / 1000)^2 / 4)")
                .with("G", flow.flowKgS(), "kg/s")
                .with("rho", densityKgM3, "kg/m³")
                .with("N", units)
                .with("D", boreMm, "mm")
                .is(flow.flowKgS() / (densityKgM3 * units * Math.PI * boreMm * boreMm / 4e6), "m/s");
        return sheet.step("Drop of both nozzles", "dpn = 3 * rho * wn^2 / 2000")
                .with("rho", densityKgM3, "kg/m³")
                .with("wn", velocityMS, "m/s")
                .is(NOZZLE_HEADS * densityKgM3 * velocityMS * velocityMS / 2000, "kPa");
    }
}
