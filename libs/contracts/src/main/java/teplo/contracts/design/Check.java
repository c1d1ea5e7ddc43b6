package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * A rule that the design falls short of, with every place where it does. The message and the remedy are those of the
 * worst place. Designs of the first release have no texts and no places.
 *
 * @param subjects the ids of the places, the worst first
 */
public record Check(
        String rule,
        Severity severity,
        List<String> subjects,
        String message,
        String remedy,
        @Nullable Message text,
        @Nullable Message remedyText,
        @Nullable List<Place> places) {
    /**
     * One element that fails, with its own figures.
     *
     * @param remedy only where it is not the check's
     */
    public record Place(
            ElementKind kind,
            String id,
            String message,
            Message text,
            @Nullable String remedy,
            @Nullable Message remedyText) {}
}
