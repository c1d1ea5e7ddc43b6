package teplo.network.design;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;

import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Findings;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.StateChecks;
import teplo.text.Message;

/** Names each source that does not do as it is set to, or does nothing. */
final class SourceChecks {
    private static final Findings.Rule IDLE =
            Findings.Rule.warning("idle-source", Message.of("network.remedy.idle-source"));

    private static final Findings.Rule OVER_MOST =
            Findings.Rule.warning("high-differential", Message.of("least-cost.over-most-remedy"));

    /** A flow of no more than this is only rounding. */
    private static final double NO_FLOW_KG_S = 1e-9;

    private final SizedNetwork network;
    private final NetworkModel model;
    private final Findings.Builder findings;

    SourceChecks(SizedNetwork network, Findings.Builder findings) {
        this.network = network;
        this.findings = findings;
        model = network.model();
    }

    /** The differential is the source's own, in the harder state. */
    void check(int s, double differentialKpa) {
        Source source = model.source(s);
        boolean holds = model.asDrawn().holdsPressure(s);
        network.states().forEach(state -> new SourceRules(state, findings).limit(s, source));
        // Beside a priority, a source's flow and differential are only the most that it gives.
        boolean ordered = source.operation().priority() != null;
        boolean onCurve = source.operation().control() == SourceControl.CURVE;
        if (OwnTrees.applyTo(model.asDrawn(), s)) {
            OwnTrees.check(network.winter(), s, findings);
        } else if (holds || (!ordered && SourceLimit.of(network.winter(), s) == SourceLimit.NONE)) {
            new StateChecks(network.winter(), findings).source(s);
        }
        Double mostKpa = model.rules().maxDifferentialKpa();
        if (mostKpa != null && source.differentialKpa() != null && holds) {
            findings.assume(Message.of("least-cost.own-differential").name("source", source.id()));
        } else if (mostKpa != null && source.differentialKpa() == null && differentialKpa > Math.ceil(mostKpa)) {
            fail(
                    OVER_MOST,
                    source,
                    Message.of("least-cost.over-most")
                            .name("source", source.id())
                            .quantity("needs", DIFFERENTIAL_KPA, differentialKpa)
                            .quantity("most", DIFFERENTIAL_KPA, mostKpa));
        }
        if (!holds && !ordered && !onCurve) {
            differential(s, differentialKpa);
        }
        if (network.winter().hydraulics().fedKgS().get(s) <= NO_FLOW_KG_S) {
            idle(source);
        } else if (source.supplyC() != null) {
            findings.assume(Message.of("network.default.source-supply"));
            new SourceRules(network.winter(), findings).temperature(s, source.supplyC());
        } else if (source.suppliedC(model.site().supplyC()) < model.site().supplyC()) {
            findings.assume(Message.of("running.capped-supply"));
            new SourceRules(network.winter(), findings)
                    .temperature(s, source.suppliedC(model.site().supplyC()));
        }
        if (!holds && source.operation().control() == SourceControl.WORST_BUILDING) {
            findings.assume(Message.of("running.follows-only-as-holder").name("source", source.id()));
        }
        if (!holds && !PressureHolders.hasSetFlow(source) && !ordered && !onCurve) {
            findings.assume(Message.of("network.default.source-flow"));
        }
        if (holds && source.returnPressureKpa() == null) {
            findings.assume(Message.of("network.default.return-pressure"));
            if (model.devices().stream().anyMatch(LaidDevice::holdsSetting)) {
                findings.assume(Message.of("running.return-pressure"));
            }
        }
        if (source.operation().maxHeatKw() != null) {
            findings.assume(Message.of("running.peak-limit"));
        }
    }

    private void differential(int s, double hasKpa) {
        Source source = model.source(s);
        Double givenKpa = source.differentialKpa();
        if (givenKpa != null && hasKpa > givenKpa + (model.isControlled() ? SourceRules.KEPT_KPA : 0)) {
            fail(
                    StateChecks.SOURCE_SETTING,
                    source,
                    Message.of("network.differential-not-kept")
                            .name("source", source.id())
                            .quantity("needs", DIFFERENTIAL_KPA, hasKpa));
        } else if (givenKpa != null && hasKpa < givenKpa - SourceRules.KEPT_KPA) {
            int holder = model.asDrawn().holder(model.asDrawn().partOfSource(s));
            fail(
                    StateChecks.SOURCE_SETTING,
                    source,
                    Message.of("network.differential-not-held")
                            .name("source", source.id())
                            .quantity("has", DIFFERENTIAL_KPA, hasKpa)
                            .quantity("given", DIFFERENTIAL_KPA, givenKpa)
                            .name("holder", model.source(holder).id()));
        }
    }

    private void idle(Source source) {
        if (PressureHolders.isSwitchedOff(source)) {
            findings.assume(Message.of("network.source-off").name("source", source.id()));
        } else if (source.operation().priority() != null) {
            findings.assume(Message.of("running.stands-by").name("source", source.id()));
        } else {
            fail(IDLE, source, Message.of("network.idle-source").name("source", source.id()));
        }
    }

    private void fail(Findings.Rule rule, Source source, Message text) {
        findings.fail(rule, ElementKind.SOURCE, source.id(), 0, text);
    }
}
