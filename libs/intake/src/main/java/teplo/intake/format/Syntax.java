package teplo.intake.format;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Document;

/** Tells JSON from YAML. */
public final class Syntax {
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");

    private Syntax() {}

    /** Reads a text in the syntax that its content type or extension names, or else in the one that it looks like. */
    public static Document read(String text, @Nullable String type) {
        String named = type == null ? "" : type.toLowerCase(Locale.ROOT);
        return named.contains("json") || (JSON_START.matcher(text).lookingAt() && !named.contains("yaml"))
                ? Document.json(text)
                : Document.yaml(text);
    }
}
