package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Modal;
import teplo.contracts.binding.Unused;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/**
 * A pump or a valve in one line, between an end of a pipe and the node there. Water passes from the pipe to the node in the
 * supply and from the node to the pipe in the return, unless it is reversed, and never backwards.
 */
public record LineDevice(
        @Doc("Id") String id,
        @Doc("Kind") Kind kind,
        @Doc("Pipe") String pipe,
        @Doc("Line") InLine line,
        @Doc("Node at that end of the pipe") String node,
        @Doc("Passes water the other way") @Default("false") boolean reversed,

        @Doc("Pressure to hold") @Range(min = 0, max = 2500) @Nullable
        Double pressureKpa,

        @Doc("Pumps of a booster") @Nullable PumpGroup pumps)
        implements Modal {

    public LineDevice {
        if (kind == Kind.BOOSTER && pumps == null) {
            throw Refusal.of("pumps", Message.of("operation.booster-needs-pumps"));
        }
        if ((kind == Kind.REDUCING || kind == Kind.SUSTAINING) && pressureKpa == null) {
            throw Refusal.of("pressureKpa", Message.of("operation.valve-needs-setting"));
        }
    }

    @Override
    public void listUnused(Unused unused) {
        unused.when(kind != Kind.BOOSTER, Unused.onlyWith("kind", Kind.BOOSTER), "pumps")
                .when(kind == Kind.BOOSTER, Message.of("operation.unused.booster-bypass"), "pumps.bypass")
                .when(
                        kind == Kind.CHECK,
                        Unused.onlyWith("kind", Kind.BOOSTER, Kind.REDUCING, Kind.SUSTAINING),
                        "pressureKpa");
    }

    /** What it does while water flows. */
    public enum Kind {
        /** Raises the pressure by its curve, or by what holds the outlet in the supply and the inlet in the return. */
        BOOSTER,
        /** Keeps its outlet from rising over the setting. */
        REDUCING,
        /** Keeps its inlet from falling under the setting. */
        SUSTAINING,
        CHECK
    }

    /** The line that it stands in. */
    public enum InLine {
        SUPPLY,
        RETURN
    }
}
