package teplo.network.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.NetworkRules;
import teplo.network.plant.PumpSet;

/**
 * A pump or a valve in one line, by the numbers of its pipe and its node.
 *
 * @param fromNode whether its water comes from the node and goes into the pipe
 * @param direction 1 if its water runs from the pipe's first node to its second, else -1
 */
public record LaidDevice(
        LineDevice given,
        int pipe,
        Line line,
        int node,
        boolean fromNode,
        int direction,
        @Nullable PumpSet pumps) {

    /** For a device whose node is an end of its pipe. */
    static LaidDevice of(LineDevice given, int pipe, int node, boolean atFirstNode, NetworkRules rules) {
        Line line = given.line() == LineDevice.InLine.SUPPLY ? Line.SUPPLY : Line.RETURN;
        boolean fromNode = (line == Line.RETURN) != given.reversed();
        PumpSet pumps = given.kind() == LineDevice.Kind.BOOSTER
                ? PumpSet.of(Objects.requireNonNull(given.pumps()), rules.pumpEfficiency())
                : null;
        return new LaidDevice(given, pipe, line, node, fromNode, fromNode == atFirstNode ? 1 : -1, pumps);
    }

    public String id() {
        return given.id();
    }

    public LineDevice.Kind kind() {
        return given.kind();
    }

    /** Whether it works to a pressure, so that the level of the whole network matters to the flows. */
    public boolean holdsSetting() {
        return given.pressureKpa() != null && kind() != LineDevice.Kind.CHECK;
    }

    /** Whether the pressure that it works to is its inlet's, and not its outlet's. */
    public boolean holdsInlet() {
        return kind() == LineDevice.Kind.SUSTAINING || (kind() == LineDevice.Kind.BOOSTER && line == Line.RETURN);
    }

    /** Whether it keeps the supply behind it down, even while no water flows. */
    public boolean guardsSupply() {
        return kind() == LineDevice.Kind.REDUCING && line == Line.SUPPLY;
    }
}
