package teplo.network.model;

import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TIME_HOURS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Insulation;
import teplo.contracts.design.Site;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.contracts.stage.StudyBasis;
import teplo.network.heat.Insulant;
import teplo.network.heat.InsulationRules;
import teplo.network.heat.InsulationSizing;
import teplo.network.heat.PipePair;
import teplo.network.pipe.Tube;
import teplo.text.Message;

/** One size of one {@link PipeSpec} in its insulation. Immutable; pipes that are built alike share one object. */
public final class InsulatedPair {
    private static final double FALLBACK_MM = 100;

    private final PipeSpec spec;
    private final Site site;
    private final PipePair pair;
    private final Insulation insulation;
    private final @Nullable KnownLoss known;
    /** Why no thickness meets the norm, if none does. */
    private final @Nullable Message unmetNorm;

    private final List<Message> misfits;
    private final Conduction inDesignWeather;
    private final double meanLossWM;
    private final List<Message> assumptions;

    /** The insulation is chosen, unless the pair is built already. */
    InsulatedPair(PipeSpec spec, Tube tube, Site site, Overrides catalogues, StudyBasis.@Nullable Size built) {
        this.spec = spec;
        this.site = site;
        known = spec.heatLossWM() == null ? null : KnownLoss.of(spec.heatLossWM(), spec, site);
        Worksheet sheet = new Worksheet(catalogues, false);
        PipePair bare = new PipePair(tube, spec.cover(), spec.laying(), Insulant.of(spec.cover(), tube, sheet), 0, 0);
        Insulation chosen;
        Message refused = null;
        try {
            chosen = built == null || tube.preInsulated()
                    ? choose(spec, misfits(bare).isEmpty() ? bare : roomy(bare), site, sheet)
                    : layers(bare, built.insulationMm(), built.returnInsulationMm(), "given");
        } catch (Refusal refusal) {
            chosen = layers(bare, FALLBACK_MM, FALLBACK_MM, "fallback");
            refused = refusal.problems().get(0).reason();
        }
        insulation = chosen;
        unmetNorm = refused;
        PipePair laid = bare.withThickness(chosen.supplyMm(), chosen.returnMm());
        misfits = misfits(laid);
        pair = misfits.isEmpty() ? laid : roomy(laid);
        double designAmbientC = spec.ambientC(Weather.design(site));
        if (known != null) {
            inDesignWeather = new Conduction(known, site, designAmbientC);
            meanLossWM = known.lossWM();
        } else {
            inDesignWeather = new Conduction(pair, site, designAmbientC);
            PipePair.State mean =
                    pair.at(site.meanSupplyC(), site.meanReturnC(), spec.ambientC(Weather.mean(site)), sheet);
            meanLossWM = mean.supplyWM() + mean.returnWM();
        }
        assumptions = sheet.assumptions();
    }

    public PipeSpec spec() {
        return spec;
    }

    public Tube tube() {
        return pair.tube();
    }

    /** As laid, or in a duct or trench that is large enough if it does not fit its own. */
    public PipePair pair() {
        return pair;
    }

    /** A pair with a known loss is built as a bare one, unless its series brings its foam. */
    public Insulation insulation() {
        return insulation;
    }

    /** Of both lines, at the year's mean temperatures. */
    public double meanLossWM() {
        return meanLossWM;
    }

    /** The unconfirmed figures that its insulation and its loss rest on. */
    public List<Message> assumptions() {
        return assumptions;
    }

    /** Worked out anew unless the weather leaves this pair as the design's does. */
    public Conduction conduction(Weather weather) {
        double ambientC = spec.ambientC(weather);
        if (known != null) {
            return new Conduction(known, site, ambientC);
        }
        if (spec.laying() == Laying.OVERHEAD && !spec.ownWind() && weather.windMS() != site.windMS()) {
            return new Conduction(covered(pair, Json.object().put("windMS", weather.windMS())), site, ambientC);
        }
        return ambientC == inDesignWeather.ambientC() ? inDesignWeather : new Conduction(pair, site, ambientC);
    }

    /** Why the insulation of a pipe that is built so is in doubt. */
    public Optional<Message> insulationFault(String pipeId) {
        Insulant insulant = pair.insulant();
        if (known != null || insulation.supplyMm() + insulation.returnMm() == 0) {
            return Optional.empty();
        }
        if (unmetNorm != null) {
            return Optional.of(Message.of("network.insulation-misses-norm")
                    .name("pipe", pipeId)
                    .quantity("thickness", LENGTH_MM, FALLBACK_MM)
                    .message("reason", unmetNorm));
        }
        if (spec.hottestC() > insulant.maxC()) {
            return Optional.of(Message.of("network.insulation-too-hot")
                    .name("pipe", pipeId)
                    .message("material", pair.materialName())
                    .quantity("limit", TEMPERATURE_C, insulant.maxC()));
        }
        if (spec.laying() == Laying.BURIED && !insulant.buriable()) {
            return Optional.of(Message.of("network.insulation-not-buriable")
                    .name("pipe", pipeId)
                    .message("material", pair.materialName()));
        }
        return Optional.empty();
    }

    /** Why a pipe that is built so does not fit where it is laid. */
    public Optional<Message> fitFault(String pipeId) {
        return misfits.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("network.pipe-does-not-fit")
                        .name("pipe", pipeId)
                        .series("reasons", misfits));
    }

    /** Writes the steps by which the thickness was found, if it was, and those of the loss in winter. */
    public void explain(double supplyC, double returnC, Weather winter, Worksheet steps) {
        if (unmetNorm == null) {
            choose(spec, pair, site, steps);
        }
        steps.section("Heat loss in winter", known == null ? PipePair.NORM : "heatLossWM");
        if (known == null) {
            pair.at(supplyC, returnC, spec.ambientC(winter), steps);
        } else {
            known.explain(supplyC, returnC, spec.ambientC(winter), steps);
        }
    }

    private static Insulation choose(PipeSpec spec, PipePair bare, Site site, Worksheet sheet) {
        Tube tube = bare.tube();
        if (tube.preInsulated()) {
            double foamMm = (tube.casingMm() - tube.outerMm()) / 2 - tube.casingWallMm();
            return layers(bare, foamMm, foamMm, "series");
        }
        if (spec.heatLossWM() != null) {
            return layers(bare, 0, 0, "known-loss");
        }
        Double givenMm = spec.insulationMm();
        if (givenMm != null) {
            return layers(bare, givenMm, Objects.requireNonNullElse(spec.returnInsulationMm(), givenMm), "given");
        }
        InsulationRules rules = Records.of(InsulationRules.class, Json.object().put("peakSupplyC", spec.hottestC()));
        sheet.assume(Message.of("network.default.insulation")
                .quantity("hours", TIME_HOURS, rules.operatingHours())
                .quantity("supply", TEMPERATURE_C, site.meanSupplyC())
                .quantity("return", TEMPERATURE_C, site.meanReturnC()));
        InsulationSizing.Layers sized = InsulationSizing.size(
                bare,
                rules,
                new InsulationSizing.Temperatures(
                        site.meanSupplyC(), site.meanReturnC(), spec.ambientC(Weather.mean(site))),
                sheet);
        return layers(
                bare,
                sized.supply().thicknessMm(),
                Objects.requireNonNullElse(
                        spec.returnInsulationMm(), sized.returnLine().thicknessMm()),
                sized.supply().governedBy());
    }

    private static Insulation layers(PipePair bare, double supplyMm, double returnMm, String governedBy) {
        Message name = bare.materialName();
        return new Insulation(
                name.english(), supplyMm, returnMm, governedBy, bare.hasCataloguedMaterial() ? null : name);
    }

    private static List<Message> misfits(PipePair pair) {
        try {
            pair.checkFit();
            return List.of();
        } catch (Refusal refusal) {
            return refusal.problems().stream()
                    .map(problem -> Message.of("network.field-fault")
                            .name("field", problem.field())
                            .message("reason", problem.reason()))
                    .toList();
        }
    }

    /** The same pair in a duct or trench that is large enough. */
    private static PipePair roomy(PipePair pair) {
        return covered(
                pair,
                Json.object()
                        .putNull("ductWidthM")
                        .putNull("ductHeightM")
                        .putNull("axisSpacingM")
                        .put("depthM", Math.max(pair.depthM(), pair.outsideM(pair.supplyMm()) / 2 + 1)));
    }

    private static PipePair covered(PipePair pair, ObjectNode changes) {
        PipeCover cover = Records.changed(pair.cover(), PipeCover.class, changes);
        return new PipePair(pair.tube(), cover, pair.laying(), pair.insulant(), pair.supplyMm(), pair.returnMm());
    }
}
