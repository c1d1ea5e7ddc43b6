package teplo.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.text.Message;

/** The design heating load that can join at each node, if none joins at any other. */
public record CapacityResult(
        StudyKind kind, List<Check> checks, List<String> assumptions, List<Message> assumptionTexts, List<Node> nodes)
        implements StudyResult {

    /**
     * One node.
     *
     * @param spareKw absent if nothing limits it
     * @param subject the node, pipe or source at which the limit is passed
     * @param atPeak whether it is passed at the design's peak, rather than in the request's weather
     */
    public record Node(
            String id,
            @Nullable Double spareKw,
            Limit limit,
            @Nullable String subject,
            boolean atPeak) {}

    /** What a greater load would pass. */
    public enum Limit {
        DIFFERENTIAL,
        VELOCITY,
        SPECIFIC_LOSS,
        PRESSURE,
        SOURCE_HEAT,
        CUT_OFF,
        NONE
    }
}
