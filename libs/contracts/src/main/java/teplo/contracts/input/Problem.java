package teplo.contracts.input;

import org.jspecify.annotations.Nullable;

/**
 * One fault in the input.
 *
 * @param field path from the root of the input, such as {@code network.pipes[3].lengthM}
 * @param message the value and what is allowed
 * @param id the id of the building, node, pipe or source that holds the field
 * @param line line in a text file, from 1
 * @param place file or sheet, row and column in a table
 */
public record Problem(
        String field,
        String message,
        @Nullable String id,
        @Nullable Integer line,
        @Nullable String place) {
    public static Problem of(String field, String message) {
        return new Problem(field, message, null, null, null);
    }

    /** The same fault, as seen from the object that holds this input at {@code path}. */
    public Problem under(String path, @Nullable String ownerId) {
        return new Problem(join(path, field), message, id == null ? ownerId : id, line, place);
    }

    public Problem atLine(@Nullable Integer number) {
        return new Problem(field, message, id, number, place);
    }

    public Problem atPlace(@Nullable String where) {
        return new Problem(field, message, id, line, where);
    }

    public static String join(String path, String field) {
        return path.isEmpty() || field.isEmpty() ? path + field : path + "." + field;
    }
}
