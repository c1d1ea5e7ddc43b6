package teplo.contracts.study;

import java.util.List;
import teplo.contracts.design.Check;
import teplo.text.Message;

/** What every study gives. Pressures are gauge; lists are in the order of the design. */
public sealed interface StudyResult
        permits StateResult, YearResult, OutagesResult, CapacityResult, SurgeResult, VariantsResult {
    StudyKind kind();

    List<Check> checks();

    List<String> assumptions();

    /** In the order of {@link #assumptions}. */
    List<Message> assumptionTexts();
}
