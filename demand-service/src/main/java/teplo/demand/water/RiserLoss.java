package teplo.demand.water;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import java.util.Objects;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.Riser;
import teplo.physics.Friction;
import teplo.physics.Water;
import teplo.text.Message;

/** Heat loss and cooling of a hot-water riser. */
public final class RiserLoss {
    public static final Calculation<Riser> CALCULATION = new Calculation<>(
            "riser-heat-loss",
            "Heat loss of a riser",
            "Heat loss, cooling and surface temperature of a bare or insulated hot-water pipe, by conduction through its layers and Mikheev's film coefficient.",
            Riser.class,
            RiserLoss::compute);
    public static final double MOST_DROP_K = 10;
    public static final double LEAST_OUTLET_C = 60;
    private static final double LAMINAR_NUSSELT = 3.66;
    private static final double TURBULENT_REYNOLDS = 10_000;

    /** The reply; the surface temperature is that at the inlet. */
    public record Result(
            double velocityMS,
            double reynolds,
            double innerCoefficientWM2K,
            double linearCoefficientWMK,
            double temperatureDropK,
            double outletC,
            double heatLossW,
            double heatLossWM,
            double surfaceC) {}

    private RiserLoss() {}

    public static Result compute(Riser in, Worksheet sheet) {
        sheet.section("Riser", "Mikheev, Fundamentals of Heat Transfer");
        double t = in.hotWaterC();
        double boreM = in.boreMm() / 1000;
        double pipeM = in.outerDiameterMm() / 1000;
        double outsideM = pipeM + in.insulationThicknessMm() / 500;
        double flowM3S = in.flowLS() / 1000;
        double velocityMS = sheet.step("Velocity", "v = q / (pi * d^2 / 4)")
                .with("q", flowM3S, "m³/s")
                .with("d", boreM, "m")
                .is(flowM3S / (Math.PI * boreM * boreM / 4), "m/s");
        double viscosity = Water.kinematicViscosityM2S(t);
        double reynolds = sheet.step("Reynolds number", "Re = v * d / nu")
                .with("v", velocityMS, "m/s")
                .with("d", boreM, "m")
                .with("nu", viscosity, "m²/s")
                .is(velocityMS * boreM / viscosity);
        double nusselt = nusselt(reynolds, Water.prandtl(t), sheet);
        double inner = sheet.step("Inner coefficient", "a = Nu * k / d")
                .with("Nu", nusselt)
                .with("k", Water.conductivityWMK(t), "W/(m·K)")
                .with("d", boreM, "m")
                .is(nusselt * Water.conductivityWMK(t) / boreM, "W/(m²·K)");
        double outer =
                Objects.requireNonNullElse(in.surfaceCoefficientWM2K(), in.insulationThicknessMm() > 0 ? 6.0 : 11.6);
        double surface = sheet.step("Resistance of the surface", "Rs = 1 / (pi * Di * h)")
                .with("Di", outsideM, "m")
                .with("h", outer, "W/(m²·K)")
                .is(1 / (Math.PI * outsideM * outer), "m·K/W");
        double resistance = sheet.step(
                        "Resistance of a metre",
                        "R = 1 / (pi * d * a) + ln(D / d) / (2 * pi * kw) + ln(Di / D) / (2 * pi * ki) + Rs")
                .with("d", boreM, "m")
                .with("a", inner, "W/(m²·K)")
                .with("D", pipeM, "m")
                .with("kw", in.wallConductivityWMK(), "W/(m·K)")
                .with("Di", outsideM, "m")
                .with("ki", in.insulationConductivityWMK(), "W/(m·K)")
                .with("Rs", surface, "m·K/W")
                .is(
                        1 / (Math.PI * boreM * inner)
                                + Math.log(pipeM / boreM) / (2 * Math.PI * in.wallConductivityWMK())
                                + Math.log(outsideM / pipeM) / (2 * Math.PI * in.insulationConductivityWMK())
                                + surface,
                        "m·K/W");
        double capacityWK = sheet.step("Capacity flow", "C = q * rho * cp")
                .with("q", flowM3S, "m³/s")
                .with("rho", Water.densityKgM3(t), "kg/m³")
                .with("cp", Water.heatCapacityJKgK(t), "J/(kg·K)")
                .is(flowM3S * Water.densityKgM3(t) * Water.heatCapacityJKgK(t), "W/K");
        double dropK = sheet.step("Cooling", "dt = (t - ta) * (1 - exp(-L / (R * C)))")
                .with("t", t, "°C")
                .with("ta", in.indoorC(), "°C")
                .with("L", in.lengthM(), "m")
                .with("R", resistance, "m·K/W")
                .with("C", capacityWK, "W/K")
                .is((t - in.indoorC()) * -Math.expm1(-in.lengthM() / (resistance * capacityWK)), "K");
        double lossW = sheet.step("Heat loss", "Q = C * dt")
                .with("C", capacityWK, "W/K")
                .with("dt", dropK, "K")
                .is(capacityWK * dropK, "W");
        double surfaceC = sheet.step("Surface at the inlet", "ts = ta + (t - ta) * Rs / R")
                .with("t", t, "°C")
                .with("ta", in.indoorC(), "°C")
                .with("Rs", surface, "m·K/W")
                .with("R", resistance, "m·K/W")
                .is(in.indoorC() + (t - in.indoorC()) * surface / resistance, "°C");
        if (dropK > MOST_DROP_K) {
            sheet.warn(Message.of("hot-water.cools-too-much")
                    .quantity("drop", TEMPERATURE_DIFFERENCE_K, dropK)
                    .quantity("most", TEMPERATURE_DIFFERENCE_K, MOST_DROP_K));
        }
        if (t - dropK < LEAST_OUTLET_C) {
            sheet.warn(Message.of("hot-water.leaves-too-cool")
                    .quantity("outlet", TEMPERATURE_C, t - dropK)
                    .quantity("least", TEMPERATURE_C, LEAST_OUTLET_C));
        }
        return new Result(
                velocityMS, reynolds, inner, 1 / resistance, dropK, t - dropK, lossW, lossW / in.lengthM(), surfaceC);
    }

    private static double nusselt(double reynolds, double prandtl, Worksheet sheet) {
        double turbulent = 0.021 * Math.pow(Math.max(reynolds, TURBULENT_REYNOLDS), 0.8) * Math.pow(prandtl, 0.43);
        if (reynolds >= TURBULENT_REYNOLDS) {
            return sheet.step("Nusselt number", "Nu = 0.021 * Re^0.8 * Pr^0.43")
                    .with("Re", reynolds)
                    .with("Pr", prandtl)
                    .is(turbulent);
        }
        double share = Math.max(0, (reynolds - Friction.LAMINAR_LIMIT) / (TURBULENT_REYNOLDS - Friction.LAMINAR_LIMIT));
        return sheet.found("Nusselt number", "3.66 up to Re = 2300, then linear to 0.021 Re^0.8 Pr^0.43 at 10000")
                .with("Re", reynolds)
                .with("Pr", prandtl)
                .is(LAMINAR_NUSSELT + share * (turbulent - LAMINAR_NUSSELT));
    }
}
