package teplo.network.hour;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_KW;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.network.design.PumpRange;
import teplo.network.design.SourceRules;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.plant.PumpSet;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.PumpWater;
import teplo.text.Message;

/** Names the sources that do not keep their settings or their limits in an hour, and the pumps that run past their curves. */
final class PlantChecks {
    private static final Findings.Rule OVER_HEAT =
            Findings.Rule.error("source-heat", Message.of("running.remedy.heat"));
    private static final Findings.Rule FLOW_NOT_KEPT =
            Findings.Rule.warning("source-setting", Message.of("hour.remedy.source-flow"));

    /** A flow or a heat within this share of its setting keeps it. */
    private static final double KEPT_SHARE = 0.01;

    private final SolvedHour solved;
    private final NetworkState state;
    private final NetworkModel model;
    private final Connectivity connectivity;
    private final Duties duties;
    private final Findings.Builder findings;

    PlantChecks(SolvedHour solved, Findings.Builder findings) {
        this.solved = solved;
        this.findings = findings;
        state = solved.state();
        model = solved.model();
        connectivity = state.connectivity();
        duties = new Duties(state);
    }

    void all() {
        PumpWater water = state.hydraulics().requireRunning().water();
        double[] drawnKgS = connectivity.byPart(state.hydraulics().draws().flowKgS());
        for (int s = 0; s < model.sourceCount(); s++) {
            if (connectivity.runs(s)) {
                Source source = solved.operation().switched().source(s);
                double fedKgS = state.hydraulics().fedKgS().get(s);
                source(s, source, fedKgS, drawnKgS[connectivity.partOfSource(s)]);
                range(ElementKind.SOURCE, source.id(), duties.pumps(s), fedKgS / water.sourceKgM3(s), duties.source(s));
            }
        }
        for (int d = 0; d < model.devices().size(); d++) {
            LaidDevice device = model.devices().get(d);
            double flowM3S = duties.flowKgS(d) / water.deviceKgM3(d);
            range(ElementKind.DEVICE, device.id(), device.pumps(), flowM3S, duties.booster(d));
        }
    }

    private void source(int s, Source source, double fedKgS, double drawnKgS) {
        SourceRules rules = new SourceRules(state, findings);
        rules.limit(s, source);
        if (fedKgS > 0) {
            rules.temperature(s, source.suppliedC(solved.hour().supplyC()));
        }
        double heatKw = state.requireHeat().sourceKw().get(s);
        Double mostKw = source.operation().maxHeatKw();
        if (mostKw != null && heatKw > (1 + KEPT_SHARE) * mostKw) {
            findings.fail(
                    OVER_HEAT,
                    ElementKind.SOURCE,
                    source.id(),
                    heatKw - mostKw,
                    Message.of("hour.over-heat")
                            .name("source", source.id())
                            .quantity("heat", HEAT_KW, heatKw)
                            .quantity("most", HEAT_KW, mostKw));
        }
        // Beside a priority, a source's flow is only the most that it gives.
        if (!connectivity.holdsPressure(s)
                && PressureHolders.hasSetFlow(source)
                && source.operation().priority() == null
                && !rules.isAtLimit(s)) {
            flow(s, source, fedKgS, drawnKgS);
        }
    }

    private void flow(int s, Source source, double fedKgS, double drawnKgS) {
        Double percent = source.sharePercent();
        double setKgS = Math.min(
                Objects.requireNonNullElse(source.flowKgS(), Double.POSITIVE_INFINITY),
                percent == null ? Double.POSITIVE_INFINITY : percent / 100 * drawnKgS);
        if (fedKgS < (1 - KEPT_SHARE) * setKgS) {
            findings.fail(
                    FLOW_NOT_KEPT,
                    ElementKind.SOURCE,
                    source.id(),
                    setKgS - fedKgS,
                    Message.of("hour.flow-not-kept")
                            .name("source", source.id())
                            .quantity("feeds", FLOW_KG_S, fedKgS)
                            .quantity("set", FLOW_KG_S, setKgS)
                            .quantity("differential", DIFFERENTIAL_KPA, duties.differentialKpa(model.sourceNode(s)))
                            .quantity("whole", FLOW_KG_S, drawnKgS));
        }
    }

    private void range(ElementKind kind, String id, @Nullable PumpSet pumps, double flowM3S, PumpSet.Duty duty) {
        if (pumps != null && duty.running() > 0) {
            new PumpRange(kind, id, pumps).check(state.point().name(), 3600 * flowM3S, duty, findings);
        }
    }
}
