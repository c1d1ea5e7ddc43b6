package teplo.network.surge;

import java.util.stream.IntStream;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pipe.Tube;
import teplo.network.pressure.PressureLimits;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;
import teplo.network.study.Hour;
import teplo.network.study.Studied;

/**
 * The steady flow before the trip. Pressures are gauge ones.
 *
 * @param state of hydraulics only, with all water at the hour's two temperatures
 */
record FirstState(Studied studied, Hour hour, NetworkState state) {
    NetworkModel model() {
        return studied.model();
    }

    Topology topology() {
        return state.connectivity().topology();
    }

    IntStream reachedNodes() {
        return IntStream.range(0, model().nodeCount())
                .filter(node -> !topology().isCutOff(node));
    }

    IntStream livePipes() {
        return IntStream.range(0, model().pipeCount()).filter(topology()::isLive);
    }

    Tube tube(int pipe) {
        return studied.sizes().tube(pipe);
    }

    double waterC(Line line) {
        return line == Line.SUPPLY ? hour.supplyC() : hour.returnC();
    }

    /** Under which a line boils. */
    double boilsKpa(Line line) {
        return PressureLimits.boilsUnderKpa(waterC(line));
    }

    double pressurePa(int node, Line line) {
        return 1000
                * (line == Line.SUPPLY
                        ? studied.levels().supplyKpa(state, node)
                        : studied.levels().returnKpa(state, node));
    }

    double differentialPa(int node) {
        return pressurePa(node, Line.SUPPLY) - pressurePa(node, Line.RETURN);
    }

    /** Whether one stands between a pipe's line and this node. */
    boolean hasDevice(int pipe, Line line, int node) {
        int device = model().deviceIn(line, pipe);
        return device != Topology.NONE && model().devices().get(device).node() == node;
    }

    /** On a device's pipe's side. */
    double endPa(LaidDevice device) {
        return 1000 * studied.levels().endKpa(state, device.line(), device.pipe(), device.node());
    }

    /** From the pipe's first node to its second. */
    double flowKgS(int pipe, Line line) {
        return state.hydraulics().line(line).flowsKgS().get(pipe);
    }

    double drawnKgS(int tap) {
        return state.hydraulics().draws().flowKgS().get(tap);
    }

    double keptKgS(int tap) {
        return state.hydraulics().draws().keptKgS().get(tap);
    }

    double fedKgS(int source) {
        return state.hydraulics().fedKgS().get(source);
    }

    double makeUpKgS(int source) {
        return fedKgS(source) - state.hydraulics().takenBackKgS().get(source);
    }

    boolean holdsPressure(int source) {
        return state.connectivity().holdsPressure(source);
    }

    /** Whether no building wants water. */
    boolean plantIsOff() {
        return state.hydraulics().wanted().flowKgS().stream().allMatch(flowKgS -> flowKgS == 0);
    }
}
