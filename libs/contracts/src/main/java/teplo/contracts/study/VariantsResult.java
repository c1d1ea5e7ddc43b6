package teplo.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Summary;
import teplo.text.Message;

/**
 * The project and its variants, each designed and costed.
 *
 * @param best absent if every variant has an error
 * @param bestBy the figure by which they are ranked
 * @param variants {@code base} first, then in the order of the request
 */
public record VariantsResult(
        StudyKind kind,
        @Nullable String best,
        Measure bestBy,
        List<Check> checks,
        List<String> assumptions,
        List<Message> assumptionTexts,
        List<Variant> variants)
        implements StudyResult {
    /** The rule that a variant fails if it has no design. */
    public static final String NOT_DESIGNED = "not-designed";

    /** What makes a variant the best. */
    public enum Measure {
        /** The greatest. */
        NPV,
        /** The least. */
        LIFE_CYCLE_COST
    }

    /**
     * One variant. One that could not be designed has no figures.
     *
     * @param differentialKpa in winter, of the source that holds the pressure; of several, the greatest
     * @param errors the rules that its design fails, as are {@code warnings}
     * @param leftOut the optional buildings that it does not connect
     * @param project as it was designed, ready to be submitted
     */
    public record Variant(
            String id,
            List<Change> changes,
            @Nullable Costs costs,
            @Nullable Summary summary,
            @Nullable Double differentialKpa,
            List<String> errors,
            List<String> warnings,
            List<String> leftOut,
            @Nullable JsonNode project) {}

    /**
     * A field in which a variant differs from the project, with its values as text; a list or an object is JSON, and is
     * cut if it is long.
     *
     * @param was absent if the project leaves it out, as is {@code now} if the variant does
     */
    public record Change(
            String field, @Nullable String was, @Nullable String now) {}
}
