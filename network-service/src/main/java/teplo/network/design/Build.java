package teplo.network.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Insulation;
import teplo.contracts.design.Site;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.network.heat.Insulant;
import teplo.network.heat.InsulationRules;
import teplo.network.heat.InsulationSizing;
import teplo.network.heat.PipePair;
import teplo.network.pipe.Tube;
import teplo.text.Text;

/** One size of one kind of pipe in its insulation, and how it conducts heat. */
final class Build {
    private static final double FALLBACK_MM = 100;
    private static final double COOL_K = 10;

    final Kind kind;
    final Tube tube;
    final String label;
    final PipePair pair;
    final Insulation insulation;
    final double meanLossWM;
    /** Why the insulation is in doubt, or the pair does not fit where it is laid. */
    final @Nullable String insulationFault;

    final @Nullable String fitFault;
    private final PipePair.State hot;
    private final PipePair.State cool;
    private final double supplySpanK;
    private final double returnSpanK;

    Build(Kind kind, Tube tube, Site site, Worksheet sheet) {
        this.kind = kind;
        this.tube = tube;
        label = tube.label();
        Insulant insulant = Insulant.of(kind.cover, tube, sheet);
        PipePair laid = new PipePair(tube, kind.cover, kind.laying, insulant, 0, 0);
        String fault = site.supplyC() > insulant.maxC()
                ? Text.fill(
                        "{} bears {} °C, less than the supply",
                        laid.materialName().english(),
                        insulant.maxC())
                : kind.laying == Laying.BURIED && !insulant.buriable()
                        ? insulant.material() + " may not be buried"
                        : null;
        Insulation chosen;
        try {
            chosen = insulation(misfit(laid) == null ? laid : roomy(laid), site, sheet);
        } catch (Refusal refusal) {
            chosen = new Insulation(laid.materialName().english(), FALLBACK_MM, FALLBACK_MM, "fallback", null);
            fault = "no thickness meets the norm, so it has 100 mm ("
                    + refusal.problems().get(0).message() + ")";
        }
        insulation = chosen;
        insulationFault = chosen.supplyMm() + chosen.returnMm() > 0 ? fault : null;
        laid = laid.withThickness(chosen.supplyMm(), chosen.returnMm());
        fitFault = misfit(laid);
        pair = fitFault == null ? laid : roomy(laid);
        double coolC = kind.ambientC + COOL_K;
        hot = pair.at(site.supplyC(), site.returnC(), kind.ambientC, sheet);
        cool = pair.at(coolC, coolC, kind.ambientC, sheet);
        supplySpanK = site.supplyC() - kind.ambientC - COOL_K;
        returnSpanK = site.returnC() - kind.ambientC - COOL_K;
        PipePair.State mean = pair.at(site.meanSupplyC(), site.meanReturnC(), kind.meanAmbientC, sheet);
        meanLossWM = mean.supplyWM() + mean.returnWM();
    }

    Insulation insulation(PipePair bare, Site site, Worksheet sheet) {
        String material = bare.materialName().english();
        if (tube.preInsulated()) {
            double foamMm = (tube.casingMm() - tube.outerMm()) / 2 - tube.casingWallMm();
            return new Insulation(material, foamMm, foamMm, "series", null);
        }
        if (kind.insulationMm != null) {
            return new Insulation(
                    material,
                    kind.insulationMm,
                    Objects.requireNonNullElse(kind.returnInsulationMm, kind.insulationMm),
                    "given",
                    null);
        }
        sheet.assume(
                "Insulation meets the loss norms of SP 61.13330 for 8400 hours a year, with the water at its mean {} and {} °C.",
                site.meanSupplyC(),
                site.meanReturnC());
        InsulationSizing.Layers layers = InsulationSizing.size(
                bare,
                Records.of(InsulationRules.class, Json.object().put("peakSupplyC", site.supplyC())),
                new InsulationSizing.Temperatures(site.meanSupplyC(), site.meanReturnC(), kind.meanAmbientC),
                sheet);
        return new Insulation(
                material,
                layers.supply().thicknessMm(),
                Objects.requireNonNullElse(
                        kind.returnInsulationMm, layers.returnLine().thicknessMm()),
                layers.supply().governedBy(),
                null);
    }

    private static @Nullable String misfit(PipePair pair) {
        try {
            pair.checkFit();
            return null;
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    /** The same pair in a duct or trench that is large enough. */
    private static PipePair roomy(PipePair pair) {
        ObjectNode room = Json.object()
                .putNull("ductWidthM")
                .putNull("ductHeightM")
                .putNull("axisSpacingM")
                .put("depthM", Math.max(pair.depthM(), pair.outsideM(pair.supplyMm()) / 2 + 1));
        return new PipePair(
                pair.tube(),
                Records.changed(pair.cover(), PipeCover.class, room),
                pair.laying(),
                pair.insulant(),
                pair.supplyMm(),
                pair.returnMm());
    }

    /** The resistance of a metre of one line; the insulation conducts better as it warms. */
    double resistance(boolean supply, double waterC) {
        double spanK = supply ? supplySpanK : returnSpanK;
        double share = spanK < 1 ? 1 : Math.max(0, Math.min(1.5, (waterC - kind.ambientC - COOL_K) / spanK));
        double low = supply ? cool.supplyResistance() : cool.returnResistance();
        return 1 / (1 / low + share * (1 / (supply ? hot.supplyResistance() : hot.returnResistance()) - 1 / low));
    }

    double mutualResistance() {
        return hot.mutualResistance();
    }
}
