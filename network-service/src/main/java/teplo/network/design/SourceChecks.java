package teplo.network.design;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Findings;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.text.Message;

/** Names each source that does not do as it is set to, or does nothing. */
final class SourceChecks {
    private static final Findings.Rule IDLE =
            Findings.Rule.warning("idle-source", Message.of("network.remedy.idle-source"));
    private static final Findings.Rule TOO_HOT =
            Findings.Rule.warning("source-setting", Message.of("network.remedy.source-too-hot"));
    private static final Findings.Rule TOO_COOL =
            Findings.Rule.warning("source-setting", Message.of("network.remedy.source-too-cool"));
    private static final Findings.Rule ON_CURVE =
            Findings.Rule.warning("source-limit", Message.of("running.remedy.curve"));
    private static final Findings.Rule AT_HEAT_LIMIT =
            Findings.Rule.warning("source-limit", Message.of("running.remedy.heat"));
    /** Of a flow that counts as given in full. */
    private static final double KEPT_SHARE = 0.99;

    private static final double KEPT_KPA = 1;
    private static final double KEPT_K = 0.1;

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
        network.states().forEach(state -> limit(state, s));
        // Beside a priority, a source's flow and differential are only the most that it gives.
        boolean ordered = source.operation().priority() != null;
        boolean onCurve = source.operation().control() == SourceControl.CURVE;
        if (holds || (!ordered && SourceLimit.of(network.winter(), s) == SourceLimit.NONE)) {
            new StateChecks(network.winter(), findings).source(s);
        }
        if (!holds && !ordered && !onCurve) {
            differential(s, differentialKpa);
        }
        if (network.winter().hydraulics().fedKgS().get(s) <= NO_FLOW_KG_S) {
            idle(source);
        } else if (source.supplyC() != null) {
            findings.assume(Message.of("network.default.source-supply"));
            temperature(s, source.supplyC());
        } else if (source.suppliedC(model.site().supplyC()) < model.site().supplyC()) {
            findings.assume(Message.of("running.capped-supply"));
            temperature(s, source.suppliedC(model.site().supplyC()));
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

    /** A source may run at a limit. It is named where that leaves a setting unmet, or buildings short of water. */
    private void limit(NetworkState state, int s) {
        SourceLimit limit = SourceLimit.of(state, s);
        if (limit == SourceLimit.NONE) {
            return;
        }
        Source source = model.source(s);
        double fedKgS = state.hydraulics().fedKgS().get(s);
        double hasKpa = new Duties(state).differentialKpa(model.sourceNode(s));
        unmet(state, s, fedKgS, hasKpa)
                .ifPresent(unmet -> fail(
                        limit == SourceLimit.CURVE ? ON_CURVE : AT_HEAT_LIMIT,
                        source,
                        Message.of("running.at-limit")
                                .name("source", source.id())
                                .term("limit", limit)
                                .term("state", state.point().name())
                                .quantity("flow", FLOW_KG_S, fedKgS)
                                .quantity("differential", DIFFERENTIAL_KPA, hasKpa)
                                .message("unmet", unmet)));
    }

    private Optional<Message> unmet(NetworkState state, int s, double fedKgS, double hasKpa) {
        Source source = model.source(s);
        Connectivity drawn = model.asDrawn();
        int part = drawn.partOfSource(s);
        double wantedKgS = drawn.byPart(state.hydraulics().wanted().flowKgS())[part];
        double drawnKgS = drawn.byPart(state.hydraulics().draws().flowKgS())[part];
        // What another source cannot give falls to the holder, as long as that has more to give.
        if (SourceLimit.of(state, drawn.holder(part)) != SourceLimit.NONE
                && IntStream.range(0, model.tapCount())
                .anyMatch(tap -> drawn.partOfTap(tap) == part
                        && state.hydraulics().draws().flowKgS().get(tap)
                                < KEPT_SHARE * state.hydraulics().wanted().flowKgS().get(tap))) {
            return Optional.of(Message.of("running.unmet.draw").quantity("lack", FLOW_KG_S, wantedKgS - drawnKgS));
        }
        Double givenKpa = source.differentialKpa();
        SourceControl control = Objects.requireNonNullElse(source.operation().control(), SourceControl.DIFFERENTIAL);
        if (drawn.holdsPressure(s)) {
            return givenKpa != null && control == SourceControl.DIFFERENTIAL && hasKpa < givenKpa - KEPT_KPA
                    ? Optional.of(Message.of("running.unmet.differential").quantity("set", DIFFERENTIAL_KPA, givenKpa))
                    : Optional.empty();
        }
        Double percent = source.sharePercent();
        double setKgS = percent != null ? percent / 100 * drawnKgS : Objects.requireNonNullElse(source.flowKgS(), 0.0);
        return source.operation().priority() == null && fedKgS < KEPT_SHARE * setKgS
                ? Optional.of(Message.of("running.unmet.flow").quantity("set", FLOW_KG_S, setKgS))
                : Optional.empty();
    }

    private void differential(int s, double hasKpa) {
        Source source = model.source(s);
        Double givenKpa = source.differentialKpa();
        if (givenKpa != null && hasKpa > givenKpa + (model.isControlled() ? KEPT_KPA : 0)) {
            fail(
                    StateChecks.SOURCE_SETTING,
                    source,
                    Message.of("network.differential-not-kept")
                            .name("source", source.id())
                            .quantity("needs", DIFFERENTIAL_KPA, hasKpa));
        } else if (givenKpa != null && hasKpa < givenKpa - KEPT_KPA) {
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

    private void temperature(int s, double setC) {
        Source source = model.source(s);
        double suppliedC = network.winter().requireHeat().sourceC().get(s);
        if (setC > model.site().supplyC()) {
            fail(
                    TOO_HOT,
                    source,
                    Message.of("network.source-over-regime")
                            .name("source", source.id())
                            .quantity("supply", TEMPERATURE_C, setC)
                            .quantity("regime", TEMPERATURE_C, model.site().supplyC()));
        }
        if (suppliedC > setC + KEPT_K) {
            fail(
                    TOO_COOL,
                    source,
                    Message.of("network.source-under-return")
                            .name("source", source.id())
                            .quantity("set", TEMPERATURE_C, setC)
                            .quantity("return", TEMPERATURE_C, suppliedC));
        }
    }

    private void fail(Findings.Rule rule, Source source, Message text) {
        findings.fail(rule, ElementKind.SOURCE, source.id(), 0, text);
    }
}
