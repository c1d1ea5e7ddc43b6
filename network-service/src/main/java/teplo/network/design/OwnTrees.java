package teplo.network.design;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.model.Values;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/**
 * Holds a source that alone feeds one of several networks against its set flow or share. It feeds what its buildings
 * take, so a share under 100 % can only be one of all the networks together.
 */
final class OwnTrees {
    private static final Findings.Rule NOT_KEPT =
            Findings.Rule.warning("source-setting", Message.of("tree.remedy.setting"));
    private static final double KEPT_SHARE = 0.01;

    private OwnTrees() {}

    static boolean applyTo(Connectivity connectivity, int s) {
        NetworkModel model = connectivity.model();
        Source source = model.source(s);
        return connectivity.partCount() > 1
                && PressureHolders.hasSetFlow(source)
                && !PressureHolders.isSwitchedOff(source)
                && Objects.requireNonNullElse(source.sharePercent(), 0.0) < 100
                && IntStream.range(0, model.sourceCount())
                        .filter(other -> other != s && connectivity.partOfSource(other) == connectivity.partOfSource(s))
                        .allMatch(other -> !connectivity.holdsPressure(other)
                                && PressureHolders.isSwitchedOff(model.source(other)));
    }

    static void check(NetworkState winter, int s, Findings.Builder findings) {
        NetworkModel model = winter.connectivity().model();
        Source source = model.source(s);
        Values fedKgS = winter.hydraulics().fedKgS();
        double wholeKgS =
                IntStream.range(0, model.sourceCount()).mapToDouble(fedKgS::get).sum();
        Double percent = source.sharePercent();
        double setKgS = PressureHolders.setFlowKgS(source, wholeKgS);
        Message text = percent == null
                ? Message.of("tree.carries-flow")
                        .name("source", source.id())
                        .quantity("feeds", FLOW_KG_S, fedKgS.get(s))
                        .quantity("set", FLOW_KG_S, setKgS)
                : Message.of("tree.carries-share")
                        .name("source", source.id())
                        .quantity("feeds", FLOW_KG_S, fedKgS.get(s))
                        .quantity("share", SHARE_PERCENT, wholeKgS > 0 ? 100 * fedKgS.get(s) / wholeKgS : 0)
                        .quantity("set", SHARE_PERCENT, percent);
        if (Math.abs(fedKgS.get(s) - setKgS) > KEPT_SHARE * setKgS) {
            findings.fail(NOT_KEPT, ElementKind.SOURCE, source.id(), 0, text);
        } else {
            findings.assume(text);
        }
    }
}
