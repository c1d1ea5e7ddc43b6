package teplo.network.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.CompensatorKind;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.contracts.project.PipeLosses;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PipeSettings;
import teplo.network.heat.Insulant;
import teplo.network.hydraulics.LossLaw;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;

/** What pipes with equal settings share: the settings over the network's defaults, and the sizes to choose from. */
final class Kind {
    private static final double USUAL_LOCAL_FRACTION = 0.3;
    private static final double INDOOR_C = 20;

    final PipeName name;
    final PipeLosses losses;
    final PipeCover cover;
    final Laying laying;
    final LossLaw law;
    final double ambientC;
    final double meanAmbientC;
    final @Nullable Double insulationMm;
    final @Nullable Double returnInsulationMm;
    final @Nullable CompensatorKind compensator;
    /** By rising bore; a pinned pipe has one. */
    final List<Tube> tubes;

    private final Site site;
    private final Worksheet sheet;
    private final @Nullable Build[] builds;

    Kind(PipeSettings own, PipeSettings defaults, Site site, Worksheet sheet) {
        this.site = site;
        this.sheet = sheet;
        PipeName sized = own.size().pinned() ? own.size() : defaults.size();
        name = new PipeName(
                sized.nominalDiameterMm(),
                own.size().pipeSeries() != null
                        ? own.size().pipeSeries()
                        : defaults.size().pipeSeries(),
                sized.outerDiameterMm(),
                sized.wallMm());
        losses = Records.merged(own.losses(), defaults.losses(), PipeLosses.class);
        PipeCover given = Records.merged(own.cover(), defaults.cover(), PipeCover.class);
        laying = Objects.requireNonNullElse(given.laying(), Laying.BURIED);
        law = LossLaw.of(losses, USUAL_LOCAL_FRACTION, sheet);
        tubes = name.pinned() ? List.of(Tubes.named(name, sheet)) : Tubes.choices(name, sheet);
        builds = new Build[tubes.size()];
        boolean bonded = tubes.get(0).preInsulated();
        if (bonded && own.insulationMm() != null) {
            throw Refusal.of("insulationMm", "an EN 253 pipe brings its own insulation");
        }
        if (law.roughnessMm() > tubes.get(0).boreMm()) {
            throw Refusal.of("roughnessMm", "is more than the bore");
        }
        insulationMm = own.insulationMm() != null ? own.insulationMm() : defaults.insulationMm();
        returnInsulationMm =
                own.returnInsulationMm() != null ? own.returnInsulationMm() : defaults.returnInsulationMm();
        compensator = own.compensator() != null ? own.compensator() : defaults.compensator();
        double usualC = laying == Laying.INDOOR ? INDOOR_C : site.groundC();
        ambientC = Objects.requireNonNullElse(
                given.ambientC(), laying == Laying.OVERHEAD ? site.designOutdoorC() : usualC);
        meanAmbientC = Objects.requireNonNullElse(
                given.ambientC(),
                laying == Laying.OVERHEAD ? Objects.requireNonNullElse(site.seasonMeanC(), 0.0) : usualC);
        if (ambientC >= site.supplyC()) {
            throw Refusal.of("ambientC", "must be below the supply's {} °C", site.supplyC());
        }
        ObjectNode filled = Json.object().put("windMS", Objects.requireNonNullElse(given.windMS(), site.windMS()));
        if (given.material() == null && given.conductivityWMK() == null && !bonded) {
            String material = Insulant.suiting(laying, site.supplyC(), sheet).material();
            filled.put("material", material);
            sheet.assume("Pipes laid {} are insulated with {}, the first material that suits them.", laying, material);
        }
        cover = Records.changed(given, PipeCover.class, filled);
        Insulant.of(cover, tubes.get(0), sheet);
        listDefaults(given);
    }

    private void listDefaults(PipeCover given) {
        if (given.laying() == null) {
            sheet.assume("Pipes are buried (laying).");
        }
        if (name.pipeSeries() == null && name.outerDiameterMm() == null) {
            sheet.assume(
                    "Pipes are of the GOST series (pipeSeries), with customary walls that are not checked for strength.");
        }
        if (losses.roughnessMm() == null) {
            sheet.assume("Pipes have a roughness of 0.5 mm (roughnessMm).");
        }
        if (losses.fittings() == null && losses.localLossFraction() == null) {
            sheet.assume("Fittings add 0.3 to each pipe's length (localLossFraction).");
        }
        if (!name.pinned()) {
            sheet.assume(
                    "Mains and branches are sized to 80 Pa/m, a branch up to 300 as its spare pressure allows, service pipes to 300, and all to 3.5 m/s, unless they give their own limits.");
        }
        if (laying == Laying.OVERHEAD && given.windMS() == null) {
            sheet.assume("Overhead pipes lose heat in a wind of {} m/s (windMS).", site.windMS());
        }
        if (laying == Laying.INDOOR && given.ambientC() == null) {
            sheet.assume("Indoor pipes run in rooms at 20 °C (ambientC).");
        }
        if (laying == Laying.DUCT && (given.ductWidthM() == null || given.ductHeightM() == null)) {
            sheet.assume("A duct leaves 0.15 m round its insulated pipes (ductWidthM, ductHeightM).");
        }
        if (laying == Laying.DUCT || laying == Laying.BURIED) {
            if (given.depthM() == null) {
                sheet.assume("Underground pipes lie 1.5 m deep (depthM).");
            }
            if (given.soilConductivityWMK() == null) {
                sheet.assume("The soil conducts 1.6 W/(m·K) (soilConductivityWMK).");
            }
        }
        if (given.extraLossFactor() == null) {
            sheet.assume(
                    "Supports and fittings add 15 % to the heat loss, or 20 % on small pipes that are not buried (extraLossFactor).");
        }
    }

    boolean plastic() {
        return cover.wallConductivityWMK() != null && cover.wallConductivityWMK() < 1;
    }

    Build build(int size) {
        Build build = builds[size];
        if (build == null) {
            build = new Build(this, tubes.get(size), site, sheet);
            builds[size] = build;
        }
        return build;
    }
}
