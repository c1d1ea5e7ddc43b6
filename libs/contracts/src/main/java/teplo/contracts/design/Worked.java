package teplo.contracts.design;

import java.util.List;
import teplo.contracts.calculation.Step;

/** The worked steps for one element of the design. */
public record Worked(Kind kind, String id, String title, List<Step> steps) {
    /** What the id names. */
    public enum Kind {
        SOURCE,
        PIPE,
        BUILDING
    }
}
