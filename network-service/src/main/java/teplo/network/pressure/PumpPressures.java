package teplo.network.pressure;

import teplo.network.model.NetworkModel;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.Running;
import teplo.physics.Water;

/**
 * The pressures at a source's network pumps, which stand between the return and the plant.
 *
 * @param supplyKpa at the source's node, after the plant's loss and any throttle
 */
record PumpPressures(double inletKpa, double outletKpa, double supplyKpa) {
    private static final double SUCTION_MARGIN_M = 0.5;

    static boolean runs(NetworkState state, int source) {
        return state.connectivity().holdsPressure(source)
                || state.hydraulics().fedKgS().get(source) > 0;
    }

    /**
     * Installed pumps lift the water by the head of their duty. Others lift it by the plant's loss even where the supply is
     * under the return.
     */
    static PumpPressures of(PressureLevels levels, NetworkState state, int source) {
        int node = levels.model().sourceNode(source);
        double returnKpa = levels.returnKpa(state, node);
        double supplyKpa = levels.supplyKpa(state, node);
        Running running = state.hydraulics().running();
        if (running != null && new Duties(state).pumps(source) != null) {
            double headM = new Duties(state).source(source).headM();
            double riseKpa = running.water().sourceKgM3(source) * Water.GRAVITY_MS2 * headM / 1000;
            return new PumpPressures(returnKpa, Math.max(supplyKpa, returnKpa + riseKpa), supplyKpa);
        }
        return new PumpPressures(
                returnKpa,
                Math.max(supplyKpa, returnKpa) + levels.model().rules().plantLossKpa(),
                supplyKpa);
    }

    /** For the water that comes back to the source, taken no cooler than the design's return. */
    static double leastInletKpa(NetworkModel model, double returnC) {
        return suctionKpa(model, Math.max(returnC, model.site().returnC()));
    }

    static double suctionKpa(NetworkModel model, double waterC) {
        double headM = model.rules().pumpNpshM() + SUCTION_MARGIN_M;
        return PressureLimits.boilsUnderKpa(waterC) + Water.densityKgM3(waterC) * Water.GRAVITY_MS2 * headM / 1000;
    }
}
