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
import teplo.network.model.NetworkModel;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/** The rules for a running source in one state, of the design or of a study. */
public final class SourceRules {
    static final double KEPT_KPA = 1;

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

    private static final double KEPT_K = 0.1;

    private final NetworkState state;
    private final NetworkModel model;
    private final Findings.Builder findings;

    public SourceRules(NetworkState state, Findings.Builder findings) {
        this.state = state;
        this.findings = findings;
        model = state.connectivity().model();
    }

    /** Whether its pumps or its heat keep it from giving more. */
    public boolean isAtLimit(int s) {
        return SourceLimit.of(state, s) != SourceLimit.NONE;
    }

    /** A source may run at a limit. It is named where that leaves a setting unmet, or buildings short of water. */
    public void limit(int s, Source source) {
        SourceLimit limit = SourceLimit.of(state, s);
        if (limit == SourceLimit.NONE) {
            return;
        }
        double fedKgS = state.hydraulics().fedKgS().get(s);
        double hasKpa = new Duties(state).differentialKpa(model.sourceNode(s));
        unmet(s, source, fedKgS, hasKpa)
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

    private Optional<Message> unmet(int s, Source source, double fedKgS, double hasKpa) {
        Connectivity now = state.connectivity();
        int part = now.partOfSource(s);
        double wantedKgS = now.byPart(state.hydraulics().wanted().flowKgS())[part];
        double drawnKgS = now.byPart(state.hydraulics().draws().flowKgS())[part];
        // What another source cannot give falls to the holder, as long as that has more to give.
        if (SourceLimit.of(state, now.holder(part)) != SourceLimit.NONE
                && IntStream.range(0, model.tapCount())
                        .anyMatch(tap -> now.partOfTap(tap) == part
                                && state.hydraulics().draws().flowKgS().get(tap)
                                        < KEPT_SHARE
                                                * state.hydraulics()
                                                        .wanted()
                                                        .flowKgS()
                                                        .get(tap))) {
            return Optional.of(Message.of("running.unmet.draw").quantity("lack", FLOW_KG_S, wantedKgS - drawnKgS));
        }
        Double givenKpa = source.differentialKpa();
        SourceControl control = Objects.requireNonNullElse(source.operation().control(), SourceControl.DIFFERENTIAL);
        if (now.holdsPressure(s)) {
            return givenKpa != null && control == SourceControl.DIFFERENTIAL && hasKpa < givenKpa - SourceRules.KEPT_KPA
                    ? Optional.of(Message.of("running.unmet.differential").quantity("set", DIFFERENTIAL_KPA, givenKpa))
                    : Optional.empty();
        }
        Double percent = source.sharePercent();
        double setKgS = percent != null ? percent / 100 * drawnKgS : Objects.requireNonNullElse(source.flowKgS(), 0.0);
        return source.operation().priority() == null && fedKgS < KEPT_SHARE * setKgS
                ? Optional.of(Message.of("running.unmet.flow").quantity("set", FLOW_KG_S, setKgS))
                : Optional.empty();
    }

    /** Holds the supply that it is set to against the regime's, and against the water that comes back. */
    public void temperature(int s, double setC) {
        Source source = model.source(s);
        double suppliedC = state.requireHeat().sourceC().get(s);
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
