package teplo.network.hydraulics;

import java.util.List;
import java.util.Objects;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeLosses;
import teplo.network.pipe.Tube;
import teplo.physics.Friction;
import teplo.physics.Water;
import teplo.text.Message;

/** A pipe's roughness and local losses with the defaults filled in, and the Darcy-Weisbach loss that follows. */
public record LossLaw(
        Friction.Model model, double roughnessMm, double lossCoefficient, double extraLengthM, double localFraction) {
    public static final Catalogue<Fitting> FITTINGS =
            new Catalogue<>("pipe-fittings", "Loss coefficients of fittings", Fitting.class, "secondary", "type");
    public static final double USUAL_ROUGHNESS_MM = 0.5;

    /** A row of the catalogue. */
    public record Fitting(String type, @Range(min = 0) double lossCoefficient) {}

    /** The loss of one pipe at one flow. */
    public record Loss(
            double velocityMS,
            double reynolds,
            double frictionFactor,
            double specificLossPaM,
            double equivalentLengthM,
            double dropKpa) {}

    /** {@code usualFraction} holds when neither fittings nor a fraction are given. */
    public static LossLaw of(PipeLosses in, double usualFraction, Worksheet sheet) {
        double coefficient = Objects.requireNonNullElse(in.extraLossCoefficient(), 0.0);
        List<PipeLosses.Fitting> fittings = Objects.requireNonNullElse(in.fittings(), List.of());
        for (int i = 0; i < fittings.size(); i++) {
            coefficient += fittings.get(i).count()
                    * FITTINGS.require(
                                    sheet,
                                    "fittings[" + i + "].type",
                                    fittings.get(i).type())
                            .lossCoefficient;
        }
        Friction.Model model = in.frictionModel() == null
                ? Friction.Model.COLEBROOK_WHITE
                : Friction.Model.valueOf(in.frictionModel().name());
        double roughnessMm = Objects.requireNonNullElse(in.roughnessMm(), USUAL_ROUGHNESS_MM);
        if (model == Friction.Model.SHIFRINSON && roughnessMm == 0) {
            throw Refusal.of("roughnessMm", Message.of("hydraulics.shifrinson-needs-roughness"));
        }
        return new LossLaw(
                model,
                roughnessMm,
                coefficient,
                Objects.requireNonNullElse(in.extraEquivalentLengthM(), 0.0),
                Objects.requireNonNullElse(in.localLossFraction(), in.fittings() == null ? usualFraction : 0));
    }

    public Loss at(Tube tube, double lengthM, double flowKgS, double waterC, Worksheet sheet) {
        double extraM = extraLengthM + localFraction * lengthM;
        if (flowKgS == 0) {
            return new Loss(0, 0, 0, 0, extraM, 0);
        }
        double d = tube.boreM();
        double density = Water.densityKgM3(waterC);
        double viscosity = Water.viscosityPaS(waterC);
        double velocity = sheet.step("Velocity", "v = G / (rho * pi * d^2 / 4)")
                .with("G", flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .with("d", d, "m")
                .is(flowKgS / (density * tube.areaM2()), "m/s");
        double reynolds = sheet.step("Reynolds number", "Re = v * d * rho / mu")
                .with("v", velocity, "m/s")
                .with("d", d, "m")
                .with("rho", density, "kg/m³")
                .with("mu", viscosity, "Pa·s")
                .is(velocity * d * density / viscosity);
        double factor = factor(reynolds, Math.min(1, roughnessMm / tube.boreMm()), sheet);
        double specific = sheet.step("Specific loss", "R = f / d * rho * v^2 / 2")
                .with("f", factor)
                .with("d", d, "m")
                .with("rho", density, "kg/m³")
                .with("v", velocity, "m/s")
                .is(factor / d * density * velocity * velocity / 2, "Pa/m");
        double equivalentM = sheet.step("Equivalent length", "le = zeta * d / f + lx + a * L")
                .with("zeta", lossCoefficient)
                .with("d", d, "m")
                .with("f", factor)
                .with("lx", extraLengthM, "m")
                .with("a", localFraction)
                .with("L", lengthM, "m")
                .is(lossCoefficient * d / factor + extraM, "m");
        return new Loss(
                velocity,
                reynolds,
                factor,
                specific,
                equivalentM,
                sheet.step("Pressure drop", "dp = R * (L + le) / 1000")
                        .with("R", specific, "Pa/m")
                        .with("L", lengthM, "m")
                        .with("le", equivalentM, "m")
                        .is(specific * (lengthM + equivalentM) / 1000, "kPa"));
    }

    private double factor(double reynolds, double relativeRoughness, Worksheet sheet) {
        double factor = Friction.factor(model, reynolds, relativeRoughness);
        if (!sheet.explains()) {
            return factor;
        }
        Worksheet.Entry step = switch (Friction.regime(reynolds)) {
            case LAMINAR -> sheet.step("Friction factor, laminar", "f = 64 / Re");
            case TRANSITIONAL ->
                sheet.found("Friction factor, transitional", "linear in Re between its values at 2300 and 4000");
            case TURBULENT ->
                switch (model) {
                    case COLEBROOK_WHITE ->
                        sheet.step(
                                        "Friction factor, iterated",
                                        "f = 1 / (2 * log10(k / 3.7 + 2.51 / (Re * sqrt(f))))^2")
                                .with("f", factor)
                                .norm("Colebrook-White");
                    case ALTSHUL ->
                        sheet.step("Friction factor", "f = 0.11 * (k + 68 / Re)^0.25")
                                .norm("Altshul");
                    case SHIFRINSON ->
                        sheet.step("Friction factor", "f = 0.11 * k^0.25").norm("Shifrinson");
                };
        };
        return step.with("Re", reynolds).with("k", relativeRoughness).is(factor);
    }
}
