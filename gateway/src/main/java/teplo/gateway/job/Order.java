package teplo.gateway.job;

import org.jspecify.annotations.Nullable;
import teplo.gateway.store.Database;
import teplo.gateway.store.RevisionId;

/**
 * A job that is asked for.
 *
 * @param owner who asks; the revision must be theirs
 * @param input for {@link Jobs#input}, where the revision is not all of it
 * @param alongside stores what goes with the job, first and in the same transaction; if it says false, nothing is stored
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Order(
        JobKind kind,
        String id,
        String owner,
        RevisionId revision,
        byte @Nullable [] input,
        Database.Work<Boolean> alongside) {}
