package teplo.gateway.intake;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;

/** Decodes a user's text file and reads it as JSON or YAML. */
public final class Texts {
    private Texts() {}

    /** Reads a body in the syntax that its content type names, or else in the one that it looks like. */
    public static Document document(byte[] body, @Nullable String contentType) {
        String text = decode(body);
        String type = contentType == null ? "" : contentType.toLowerCase(Locale.ROOT);
        if (type.contains("json")) {
            return Document.json(text);
        }
        return text.stripLeading().matches("(?s)\\{\\s*\".*") && !type.contains("yaml")
                ? Document.json(text)
                : Document.yaml(text);
    }

    /** UTF-8, or UTF-16 with a byte-order mark. */
    static String decode(byte[] body) {
        boolean utf16 = body.length >= 2 && (body[0] ^ body[1]) == 1 && (body[0] & 0xFE) == 0xFE;
        try {
            String text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Refusal.of("", "the text is not valid UTF-8; save it in that encoding");
        }
    }
}
