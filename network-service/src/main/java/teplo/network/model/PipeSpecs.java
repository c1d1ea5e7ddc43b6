package teplo.network.model;

import static teplo.text.Quantity.CONDUCTIVITY_W_M_K;
import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.SPECIFIC_LOSS_PA_M;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.VELOCITY_M_S;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Laying;
import teplo.contracts.project.Network;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeCover;
import teplo.contracts.project.PipeLosses;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PipeSettings;
import teplo.network.heat.Insulant;
import teplo.network.heat.PipePair;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.text.Message;

/** Lays each pipe's settings over the network's defaults, refuses what makes no sense, and lists the defaults used. */
final class PipeSpecs {
    private static final double USUAL_LOCAL_FRACTION = 0.3;

    /** The cost takes the place of the mains' lower limit and of their larger least size. */
    private static final PipeLosses AT_LEAST_COST = Records.of(
            PipeLosses.class,
            Json.object()
                    .put("maxSpecificLossPaM", Limits.BRANCH_PA_M)
                    .put("leastNominalDiameterMm", Limits.LEAST_SERVICE_MM));

    private PipeSpecs() {}

    /** By pipe; pipes with equal settings get the same object. */
    static List<PipeSpec> of(Network network, Site site, double hottestC, Worksheet sheet) {
        Problems problems = new Problems();
        try {
            spec(Records.of(PipeSettings.class, Json.object()), network, site, hottestC, sheet.scratch());
        } catch (Refusal refusal) {
            problems.addAll("network.defaults", null, refusal).throwIfAny();
        }
        Map<PipeSettings, PipeSpec> known = new HashMap<>();
        List<PipeSpec> specs = new ArrayList<>();
        for (int p = 0; p < network.pipes().size(); p++) {
            Pipe pipe = network.pipes().get(p);
            try {
                specs.add(known.computeIfAbsent(pipe.settings(), own -> spec(own, network, site, hottestC, sheet)));
            } catch (Refusal refusal) {
                problems.addAll("network.pipes[" + p + "]", pipe.id(), refusal);
            }
        }
        problems.throwIfAny();
        UnusedSettings.list(network, specs, sheet);
        return List.copyOf(specs);
    }

    private static PipeSpec spec(PipeSettings own, Network network, Site site, double hottestC, Worksheet sheet) {
        PipeSettings defaults = network.defaults();
        PipeName name = name(own.size(), defaults.size());
        PipeLosses losses = Records.merged(own.losses(), defaults.losses(), PipeLosses.class);
        if (network.leastCost()) {
            losses = Records.merged(losses, AT_LEAST_COST, PipeLosses.class);
        }
        PipeCover given = Records.merged(own.cover(), defaults.cover(), PipeCover.class);
        Laying laying = Objects.requireNonNullElse(given.laying(), Laying.BURIED);
        LossLaw law = LossLaw.of(losses, USUAL_LOCAL_FRACTION, sheet);
        List<Tube> tubes = name.pinned() ? List.of(Tubes.named(name, sheet)) : Tubes.choices(name, sheet);
        Tube narrowest = tubes.get(0);
        if (narrowest.preInsulated() && own.insulationMm() != null) {
            throw Refusal.of("insulationMm", Message.of("insulation.bonded"));
        }
        if (law.roughnessMm() > narrowest.boreMm()) {
            throw Refusal.of("roughnessMm", Message.of("network.rougher-than-bore"));
        }
        if (PipeSpec.ambientC(given, laying, Weather.design(site)) >= site.supplyC()) {
            throw Refusal.of(
                    "ambientC",
                    Message.of("network.ambient-too-warm").quantity("supply", TEMPERATURE_C, site.supplyC()));
        }
        Double knownWM = knownLossWM(own, defaults);
        Double supplyMm = own.insulationMm() != null ? own.insulationMm() : defaults.insulationMm();
        Double returnMm = own.returnInsulationMm() != null ? own.returnInsulationMm() : defaults.returnInsulationMm();
        PipeSpec spec = new PipeSpec(
                name,
                losses,
                law,
                filled(given, laying, narrowest, site, hottestC, knownWM == null ? sheet : sheet.scratch()),
                laying,
                hottestC,
                given.windMS() != null,
                knownWM == null ? supplyMm : null,
                knownWM == null ? returnMm : null,
                knownWM,
                own.compensator() != null ? own.compensator() : defaults.compensator(),
                Objects.requireNonNullElse(own.priceFactor(), Objects.requireNonNullElse(defaults.priceFactor(), 1.0)),
                tubes);
        if (knownWM != null) {
            KnownLoss.of(knownWM, spec, site).list(sheet);
        }
        listPipeDefaults(spec, network.leastCost(), sheet);
        listCoverDefaults(spec, site, sheet);
        return spec;
    }

    /** A pipe that says anything of its own insulation does not take the network's known loss. */
    private static @Nullable Double knownLossWM(PipeSettings own, PipeSettings defaults) {
        PipeName.Series series = own.size().pipeSeries();
        boolean insulated = own.insulationMm() != null
                || own.returnInsulationMm() != null
                || own.cover().material() != null
                || own.cover().conductivityWMK() != null
                || (series != null && series != PipeName.Series.GOST);
        PipeSettings giver = own.heatLossWM() != null || insulated ? own : defaults;
        if (giver.heatLossWM() != null && giver.insulationMm() != null) {
            throw Refusal.of("heatLossWM", Message.of("known-loss.beside-insulation"));
        }
        return giver.heatLossWM();
    }

    private static PipeName name(PipeName own, PipeName usual) {
        PipeName sized = own.pinned() ? own : usual;
        return new PipeName(
                sized.nominalDiameterMm(),
                own.pipeSeries() != null ? own.pipeSeries() : usual.pipeSeries(),
                sized.outerDiameterMm(),
                sized.wallMm());
    }

    /** Adds the wind and the material; refuses a material that the catalogue lacks. */
    private static PipeCover filled(
            PipeCover given, Laying laying, Tube tube, Site site, double hottestC, Worksheet sheet) {
        ObjectNode added = Json.object().put("windMS", Objects.requireNonNullElse(given.windMS(), site.windMS()));
        if (given.material() == null && given.conductivityWMK() == null && !tube.preInsulated()) {
            String material = Insulant.suiting(laying, hottestC, sheet).material();
            added.put("material", material);
            sheet.assume(Message.of("network.default.material")
                    .term("laying", laying)
                    .name("material", material));
        }
        PipeCover cover = Records.changed(given, PipeCover.class, added);
        Insulant.of(cover, tube, sheet);
        return cover;
    }

    private static void listPipeDefaults(PipeSpec spec, boolean leastCost, Worksheet sheet) {
        if (spec.cover().laying() == null) {
            sheet.assume(Message.of("network.default.laying"));
        }
        if (spec.name().pipeSeries() == null && spec.name().outerDiameterMm() == null) {
            sheet.assume(Message.of("network.default.series"));
        }
        if (spec.losses().roughnessMm() == null) {
            sheet.assume(Message.of("network.default.roughness")
                    .quantity("roughness", LENGTH_MM, LossLaw.USUAL_ROUGHNESS_MM));
        }
        if (spec.losses().fittings() == null && spec.losses().localLossFraction() == null) {
            sheet.assume(Message.of("network.default.fittings").number("fraction", USUAL_LOCAL_FRACTION));
        }
        if (leastCost) {
            sheet.assume(Message.of("least-cost.limits")
                    .quantity("loss", SPECIFIC_LOSS_PA_M, Limits.BRANCH_PA_M)
                    .quantity("velocity", VELOCITY_M_S, Limits.VELOCITY_MS)
                    .count("dn", Limits.LEAST_SERVICE_MM));
        } else if (!spec.name().pinned()) {
            sheet.assume(Message.of("network.default.limits")
                    .quantity("main", SPECIFIC_LOSS_PA_M, Limits.MAIN_PA_M)
                    .quantity("branch", SPECIFIC_LOSS_PA_M, Limits.BRANCH_PA_M)
                    .quantity("service", SPECIFIC_LOSS_PA_M, Limits.BRANCH_PA_M)
                    .quantity("velocity", VELOCITY_M_S, Limits.VELOCITY_MS));
        }
    }

    private static void listCoverDefaults(PipeSpec spec, Site site, Worksheet sheet) {
        PipeCover cover = spec.cover();
        boolean computed = spec.heatLossWM() == null;
        if (computed && spec.laying() == Laying.OVERHEAD && !spec.ownWind()) {
            sheet.assume(Message.of("network.default.wind").quantity("wind", VELOCITY_M_S, site.windMS()));
        }
        if (spec.laying() == Laying.INDOOR && cover.ambientC() == null) {
            sheet.assume(Message.of("network.default.rooms").quantity("rooms", TEMPERATURE_C, PipePair.USUAL_ROOM_C));
        }
        if (spec.laying() == Laying.DUCT && (cover.ductWidthM() == null || cover.ductHeightM() == null)) {
            sheet.assume(Message.of("network.default.duct").quantity("clearance", LENGTH_M, PipePair.DUCT_CLEARANCE_M));
        }
        if (spec.underground() && cover.depthM() == null) {
            sheet.assume(Message.of("network.default.depth").quantity("depth", LENGTH_M, PipePair.USUAL_DEPTH_M));
        }
        if (computed && spec.underground() && cover.soilConductivityWMK() == null) {
            sheet.assume(Message.of("network.default.soil")
                    .quantity("conductivity", CONDUCTIVITY_W_M_K, PipePair.USUAL_SOIL_WMK));
        }
        if (computed && cover.extraLossFactor() == null) {
            sheet.assume(Message.of("network.default.extra-loss")
                    .quantity("usual", SHARE_PERCENT, PipePair.EXTRA_PERCENT)
                    .quantity("small", SHARE_PERCENT, PipePair.SMALL_PIPE_EXTRA_PERCENT));
        }
    }
}
