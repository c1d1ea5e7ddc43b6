package teplo.contracts.input;

import org.jspecify.annotations.Nullable;
import teplo.text.Language;
import teplo.text.Message;

/**
 * One fault in the input.
 *
 * @param field path from the root of the input, such as {@code network.pipes[3].lengthM}
 * @param message the value and what is allowed
 * @param id the id of the building, node, pipe or source that holds the field
 * @param line line in a text file, from 1
 * @param place file or sheet, row and column in a table
 * @param text absent, like {@code placeText}, in what the first release stored
 */
public record Problem(
        String field,
        String message,
        @Nullable String id,
        @Nullable Integer line,
        @Nullable String place,
        @Nullable Message text,
        @Nullable Message placeText) {
    public static Problem of(String field, Message text) {
        return of(field, null, text);
    }

    public static Problem of(String field, @Nullable String id, Message text) {
        return new Problem(field, text.english(), id, null, null, text, null);
    }

    /** What is wrong, to quote in another message. */
    public Message reason() {
        return text == null ? Message.verbatim(message) : text;
    }

    /** The same fault, as seen from the object that holds this input at {@code path}. */
    public Problem under(String path, @Nullable String ownerId) {
        return new Problem(join(path, field), message, id == null ? ownerId : id, line, place, text, placeText);
    }

    public Problem atLine(@Nullable Integer number) {
        return new Problem(field, message, id, number, place, text, placeText);
    }

    public Problem atPlace(Message where) {
        return new Problem(field, message, id, line, where.english(), text, where);
    }

    /** The same fault, with its message and place worded for a reader. */
    public Problem in(Language language) {
        String where = place == null ? null : language.render(placeText, place);
        return new Problem(field, language.render(text, message), id, line, where, text, placeText);
    }

    public static String join(String path, String field) {
        return path.isEmpty() || field.isEmpty() ? path + field : path + "." + field;
    }
}
