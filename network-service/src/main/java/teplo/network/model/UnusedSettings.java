package teplo.network.model;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import teplo.contracts.binding.Unused;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.Network;
import teplo.contracts.project.PipeSettings;
import teplo.network.heat.PipePair;
import teplo.text.Message;

/** Lists the settings that have no effect: a pipe's own on that pipe, and the network's defaults on any pipe. */
final class UnusedSettings {
    private static final Message BONDED = Message.of("unused.bonded");
    private static final Message KNOWN = Unused.beside("heatLossWM");

    private UnusedSettings() {}

    /** {@code specs} are by pipe, and pipes with equal settings share one. */
    static void list(Network network, List<PipeSpec> specs, Worksheet sheet) {
        Set<PipeSpec> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Unused defaults = null;
        for (int p = 0; p < specs.size(); p++) {
            PipeSpec spec = specs.get(p);
            if (seen.add(spec)) {
                unused(network.pipes().get(p).settings(), spec).messages().forEach(sheet::assume);
                Unused here = unused(network.defaults(), spec);
                defaults = defaults == null ? here : defaults.retain(here);
            }
        }
        if (defaults != null) {
            defaults.messages().forEach(sheet::assume);
        }
    }

    private static Unused unused(PipeSettings settings, PipeSpec spec) {
        boolean bonded = spec.tubes().get(0).preInsulated();
        boolean known = spec.heatLossWM() != null;
        Unused unused = Unused.in(settings)
                .when(!known, Message.of("known-loss.own-insulation"), "heatLossWM")
                .when(
                        known,
                        KNOWN,
                        "insulationMm",
                        "returnInsulationMm",
                        "material",
                        "conductivityWMK",
                        "windMS",
                        "surfaceCoefficientWM2K",
                        "soilConductivityWMK",
                        "groundSurfaceResistanceM2KW",
                        "extraLossFactor")
                .when(known && !spec.plastic(), KNOWN, "wallConductivityWMK")
                .when(spec.name().outerDiameterMm() != null, Unused.beside("outerDiameterMm"), "pipeSeries")
                .when(bonded, BONDED, "insulationMm", "returnInsulationMm");
        PipePair.listUnused(unused, spec.cover(), spec.laying(), bonded);
        return unused;
    }
}
