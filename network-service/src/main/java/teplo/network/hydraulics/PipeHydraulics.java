package teplo.network.hydraulics;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.SPECIFIC_LOSS_PA_M;
import static teplo.text.Quantity.VELOCITY_M_S;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeLosses;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PipeRole;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.physics.Friction;
import teplo.physics.Water;
import teplo.text.Message;

/** Chooses or checks one pipe by its pressure loss. */
public final class PipeHydraulics {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "pipe-hydraulics",
            "Pipe size and pressure loss",
            "The smallest pipe within the limits of SP 124.13330, or the check of a given one, by Darcy-Weisbach with fittings.",
            Input.class,
            PipeHydraulics::compute);
    public static final String NORM = "SP 124.13330; Darcy-Weisbach";
    /** A mismatch up to this needs no throttling. */
    public static final double BALANCED_PERCENT = 10;

    /** One pipe of one section. */
    public record Input(
            @Inline MassFlow flow,
            @Doc("Length") @Range(above = 0) double lengthM,
            @Inline PipeName pipe,

            @Doc("Water temperature") @Default("100") @Range(min = 1, max = 200)
            double waterC,

            @Doc("Pressure that this one pipe may lose") @Range(above = 0) @Nullable
            Double availablePressureKpa,

            @Inline PipeLosses losses) {}

    /** How the loss compares with the pressure available. */
    public enum Match {
        DEFICIT,
        BALANCED,
        EXCESS
    }

    /** The reply; its last four fields need an available pressure. */
    public record Result(
            @Nullable Integer nominalDiameterMm,
            double outerDiameterMm,
            double innerDiameterMm,
            double velocityMS,
            double reynolds,
            Friction.Regime regime,
            double frictionFactor,
            double specificLossPaM,
            double equivalentLengthM,
            double pressureDropKpa,
            double headLossM,
            boolean withinLimits,
            @Nullable Double excessPressureKpa,
            @Nullable Double mismatchPercent,
            @Nullable Match balance,
            @Nullable Double targetSpecificLossPaM) {}

    private PipeHydraulics() {}

    public static Result compute(Input in, Worksheet sheet) {
        LossLaw law = LossLaw.of(in.losses, 0, sheet);
        Limits limits = Limits.of(in.losses, Objects.requireNonNullElse(in.losses.role(), PipeRole.MAIN));
        sheet.section("Pipe", NORM);
        Tube tube = in.pipe.pinned() ? Tubes.named(in.pipe, sheet) : choose(in, law, limits, sheet);
        LossLaw.Loss loss = law.at(tube, in.lengthM, in.flow.kgS(), in.waterC, sheet);
        Friction.Regime regime = Friction.regime(loss.reynolds());
        if (regime == Friction.Regime.TRANSITIONAL) {
            sheet.warn(Message.of("hydraulics.transitional"));
        }
        if (law.model() == Friction.Model.SHIFRINSON && loss.reynolds() * law.roughnessMm() / tube.boreMm() < 568) {
            sheet.warn(Message.of("hydraulics.not-fully-rough"));
        }
        if (!limits.hold(loss)) {
            sheet.warn(Message.of("hydraulics.over-limit")
                    .quantity("specificLoss", SPECIFIC_LOSS_PA_M, limits.specificLossPaM())
                    .quantity("velocity", VELOCITY_M_S, limits.velocityMS()));
        }
        if (!limits.allow(tube)) {
            sheet.warn(Message.of("hydraulics.under-least-size").count("dn", limits.leastNominalMm()));
        }
        Double availableKpa = in.availablePressureKpa;
        Double mismatch = null;
        Match match = null;
        Double target = null;
        if (availableKpa != null) {
            mismatch = sheet.step("Mismatch", "m = 100 * (P - dp) / P")
                    .with("P", availableKpa, "kPa")
                    .with("dp", loss.dropKpa(), "kPa")
                    .is(100 * (availableKpa - loss.dropKpa()) / availableKpa, "%");
            match = mismatch < 0 ? Match.DEFICIT : mismatch <= BALANCED_PERCENT ? Match.BALANCED : Match.EXCESS;
            target = 1000 * availableKpa / ((1 + 0.01 * Math.sqrt(3.6 * in.flow.kgS())) * in.lengthM);
            if (match == Match.DEFICIT) {
                sheet.warn(Message.of("hydraulics.deficit").quantity("available", DIFFERENTIAL_KPA, availableKpa));
            }
        }
        return new Result(
                tube.nominalDiameterMm(),
                tube.outerMm(),
                tube.boreMm(),
                loss.velocityMS(),
                loss.reynolds(),
                regime,
                loss.frictionFactor(),
                loss.specificLossPaM(),
                loss.equivalentLengthM(),
                loss.dropKpa(),
                loss.dropKpa() / Water.GRAVITY_MS2,
                limits.hold(loss),
                availableKpa == null ? null : availableKpa - loss.dropKpa(),
                mismatch,
                match,
                target);
    }

    private static Tube choose(Input in, LossLaw law, Limits limits, Worksheet sheet) {
        Worksheet trial = sheet.scratch();
        Function<Tube, LossLaw.Loss> loss = tube -> law.at(tube, in.lengthM, in.flow.kgS(), in.waterC, trial);
        List<Tube> within = Tubes.choices(in.pipe, sheet).stream()
                .filter(tube -> limits.allow(tube) && limits.hold(loss.apply(tube)))
                .toList();
        if (within.isEmpty()) {
            throw Refusal.of(
                    in.flow.field(),
                    Message.of("hydraulics.no-pipe-within-limits")
                            .quantity("specificLoss", SPECIFIC_LOSS_PA_M, limits.specificLossPaM())
                            .quantity("velocity", VELOCITY_M_S, limits.velocityMS()));
        }
        Tube chosen = within.stream()
                .filter(tube ->
                        in.availablePressureKpa == null || loss.apply(tube).dropKpa() <= in.availablePressureKpa)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "availablePressureKpa",
                        Message.of("hydraulics.largest-loses-too-much")
                                .quantity(
                                        "loss",
                                        DIFFERENTIAL_KPA,
                                        loss.apply(within.get(within.size() - 1))
                                                .dropKpa())));
        sheet.note(
                "Size",
                Message.of("hydraulics.size-chosen")
                        .message("pipe", chosen.name())
                        .quantity("specificLoss", SPECIFIC_LOSS_PA_M, limits.specificLossPaM())
                        .quantity("velocity", VELOCITY_M_S, limits.velocityMS()));
        return chosen;
    }
}
