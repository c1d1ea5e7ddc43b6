package teplo.contracts.design;

import org.jspecify.annotations.Nullable;
import teplo.contracts.project.LineDevice;

/**
 * A pump or a valve between an end of a pipe and its node, in the winter state.
 *
 * @param pressureKpa its setting, if it has one
 * @param flowKgS from its inlet to its outlet
 * @param pumps of a booster
 */
public record DeviceDesign(
        String id,
        LineDevice.Kind kind,
        String pipe,
        LineDevice.InLine line,
        String node,
        boolean reversed,
        @Nullable Double pressureKpa,
        DeviceStatus status,
        double flowKgS,
        double inletKpa,
        double outletKpa,
        State peak,
        @Nullable InstalledPumps pumps) {
    /** The device in one state. */
    public record State(DeviceStatus status, double flowKgS, double inletKpa, double outletKpa) {}

    public State winter() {
        return new State(status, flowKgS, inletKpa, outletKpa);
    }

    /** Whether its inlet is on the pipe's side, and its outlet on the node's. */
    public boolean feedsNode() {
        return (line == LineDevice.InLine.SUPPLY) != reversed;
    }

    /** The pressure at the end of its pipe. */
    public double pipeSideKpa(State state) {
        return feedsNode() ? state.inletKpa : state.outletKpa;
    }
}
