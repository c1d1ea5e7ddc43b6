package teplo.network.study;

import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.study.StudyResult;

/**
 * A study whose cases are spread over replicas. Each call may be made on another replica, and more than once; what passes
 * between them travels as JSON. How it is split depends on the study alone, so the result does not depend on the replicas.
 *
 * @param <O> what all parts need to know
 * @param <P> what one part finds
 */
public interface SplitStudy<O, P> {
    Class<O> openingType();

    Class<P> partType();

    /** Does what comes before the parts, or refuses the request. */
    O open();

    /** With one part, all three steps are taken in one task. */
    int partCount(O opening);

    P part(O opening, int index);

    /** Takes the parts in their order. */
    StudyResult close(O opening, List<P> parts);

    /** All steps here and now. */
    default StudyResult run() {
        O opening = open();
        return close(
                opening,
                IntStream.range(0, partCount(opening))
                        .mapToObj(index -> part(opening, index))
                        .toList());
    }
}
