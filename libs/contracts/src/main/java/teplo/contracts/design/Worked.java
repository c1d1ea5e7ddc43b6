package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Step;
import teplo.text.Message;

/** The worked steps for one element of the design. */
public record Worked(
        Kind kind, String id, String title, @Nullable Message titleText, List<Step> steps) {
    /** What the id names. */
    public enum Kind {
        SOURCE,
        DEVICE,
        PIPE,
        BUILDING
    }
}
