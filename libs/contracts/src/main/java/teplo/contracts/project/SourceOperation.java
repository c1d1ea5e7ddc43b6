package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The fields of a source that say how it runs. What is not given is no limit. */
public record SourceOperation(
        @Doc("Installed network pumps") @Nullable PumpGroup pumps,

        @Doc(value = "What the pumps hold", help = "differential, if left out") @Nullable
        SourceControl control,

        @Doc("Hottest supply that it gives") @Range(min = 20, max = 200) @Nullable
        Double maxSupplyC,

        @Doc("Most heat that it gives") @Range(above = 0, max = 100_000_000) @Nullable
        Double maxHeatKw,

        @Doc(value = "Place in the order of loading", help = "The lowest is loaded first")
        @Range(min = -1_000_000, max = 1_000_000)
        @Nullable
        Integer priority,

        @Doc(value = "Failures in a year", help = "0") @Range(min = 0, max = 1000) @Nullable
        Double failuresPerYear,

        @Doc(value = "Time to repair", help = "24 h") @Range(above = 0, max = 8760) @Nullable
        Double repairH) {

    public SourceOperation {
        if (control == SourceControl.CURVE && pumps == null) {
            throw Refusal.of("pumps", Message.of("operation.curve-needs-pumps"));
        }
    }
}
