package teplo.network.design;

import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.Running;

/** What keeps a source from giving more in a state, beside its settings. */
enum SourceLimit {
    NONE,
    /** All its pumps run at full speed. */
    CURVE,
    /** It gives its {@code maxHeatKw}. */
    HEAT;

    private static final double ON_CURVE_KPA = 0.1;
    private static final double AT_LIMIT_SHARE = 0.998;

    static SourceLimit of(NetworkState state, int source) {
        Running running = state.hydraulics().running();
        if (running == null) {
            return NONE;
        }
        NetworkModel model = state.connectivity().model();
        double fedKgS = state.hydraulics().fedKgS().get(source);
        if (fedKgS >= AT_LIMIT_SHARE * running.water().limitKgS().get(source)) {
            return HEAT;
        }
        PumpSet pumps = new Duties(state).pumps(source);
        if (pumps == null) {
            return NONE;
        }
        double mostKpa = pumps.curve(
                        model.rules().plantLossKpa(), running.water().sourceKgM3(source))
                .riseKpa(fedKgS);
        return new Duties(state).differentialKpa(model.sourceNode(source)) > mostKpa - ON_CURVE_KPA ? CURVE : NONE;
    }
}
