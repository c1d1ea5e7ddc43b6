package teplo.network.state;

import org.jspecify.annotations.Nullable;
import teplo.contracts.design.DeviceStatus;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.solver.Topology;
import teplo.physics.Water;

/** What the pumps and valves do in a state that was solved with controls. */
public record Duties(NetworkState state) {
    /** A device whose pressures differ by less is open. */
    public static final double OPEN_KPA = 0.01;

    private NetworkModel model() {
        return state.connectivity().model();
    }

    private Running running() {
        return state.hydraulics().requireRunning();
    }

    /** Between the lines at a node; 0 where it is cut off. */
    public double differentialKpa(int node) {
        int part = state.connectivity().topology().part(node);
        return part == Topology.NONE
                ? 0
                : running().differentialKpa().get(part) - state.hydraulics().lostKpa(node);
    }

    /** As the point has them; none if they are not given. */
    public @Nullable PumpSet pumps(int source) {
        return state.point().requireControls().sources().get(source).pumps();
    }

    /** With no pumps given, it is the same at every flow. */
    public double plantLossKpa(int source) {
        PumpSet pumps = pumps(source);
        double ratedKpa = model().rules().plantLossKpa();
        return pumps == null
                ? ratedKpa
                : pumps.plantLossKpa(ratedKpa, fedKgS(source), running().water().sourceKgM3(source));
    }

    private double fedKgS(int source) {
        return state.hydraulics().fedKgS().get(source);
    }

    /** The pumps give the differential and the plant's loss. Where none are given, only the head and the electricity count. */
    public PumpSet.Duty source(int source) {
        PumpSet pumps = pumps(source);
        double riseKpa = differentialKpa(model().sourceNode(source)) + plantLossKpa(source);
        double densityKgM3 = running().water().sourceKgM3(source);
        if (pumps != null) {
            return pumps.duty(fedKgS(source), riseKpa, densityKgM3);
        }
        if (fedKgS(source) <= 0 || riseKpa <= 0) {
            return PumpSet.Duty.IDLE;
        }
        double overall = model().rules().pumpEfficiency() * PumpSet.MOTOR_EFFICIENCY;
        return new PumpSet.Duty(
                1,
                1,
                1000 * riseKpa / (densityKgM3 * Water.GRAVITY_MS2),
                fedKgS(source) * riseKpa / (densityKgM3 * overall));
    }

    /** The way that a device passes it, so never negative. */
    public double flowKgS(int device) {
        LaidDevice laid = model().devices().get(device);
        return Math.max(
                0,
                laid.direction()
                        * state.hydraulics().line(laid.line()).flowsKgS().get(laid.pipe()));
    }

    /** From its inlet to its outlet; 0 in a pipe that is closed or cut off. */
    public double riseKpa(int device) {
        LaidDevice laid = model().devices().get(device);
        double intoPipePa = running().pipeEndPa().get(device)
                - state.hydraulics().line(laid.line()).pressuresPa().get(laid.node());
        return Double.isNaN(intoPipePa) ? 0 : (laid.fromNode() ? intoPipePa : -intoPipePa) / 1000;
    }

    public DeviceStatus status(int device) {
        if (flowKgS(device) == 0) {
            return DeviceStatus.SHUT;
        }
        return Math.abs(riseKpa(device)) < OPEN_KPA ? DeviceStatus.OPEN : DeviceStatus.ACTIVE;
    }

    /** Idle for a valve. */
    public PumpSet.Duty booster(int device) {
        PumpSet pumps = model().devices().get(device).pumps();
        return pumps == null || status(device) != DeviceStatus.ACTIVE
                ? PumpSet.Duty.IDLE
                : pumps.duty(flowKgS(device), riseKpa(device), running().water().deviceKgM3(device));
    }
}
