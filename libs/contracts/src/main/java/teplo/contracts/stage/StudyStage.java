package teplo.contracts.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.study.StudyKind;
import teplo.text.Message;

/**
 * A study of a finished design: opened by one task, worked out in parts on any replicas, and closed by one more. What is
 * large, or is only the kind's own business, travels packed, and the gateway hands it on unread.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public final class StudyStage {
    public static final Stage<Study, Opened> OPEN =
            new Stage<>("study", Stage.NETWORK_SERVICE, Study.class, Opened.class);

    public static final Stage<Part, Found> PART =
            new Stage<>("study-part", Stage.NETWORK_SERVICE, Part.class, Found.class);

    public static final Stage<Closing, Finished> CLOSE =
            new Stage<>("study-close", Stage.NETWORK_SERVICE, Closing.class, Finished.class);

    private StudyStage() {}

    /**
     * What every task of one study is given.
     *
     * @param basis a {@link StudyBasis}
     * @param request the kind's record
     * @param notes what the result must say of its basis
     */
    public record Study(byte[] basis, StudyKind kind, byte[] request, List<Message> notes) {}

    /** Either what the parts need to know, or the end of a study that has only one. */
    public record Opened(
            int partCount,
            byte @Nullable [] opening,
            @Nullable Finished finished) {}

    /** One part, counted from 0. */
    public record Part(Study study, byte[] opening, int index) {}

    /** What one part has found. */
    public record Found(byte[] part) {}

    /** All the parts, in order. */
    public record Closing(Study study, byte[] opening, List<Found> parts) {}

    /** The result's JSON, as it is stored, and how many of its checks have failed. */
    public record Finished(byte[] result, int errors, int warnings) {}
}
