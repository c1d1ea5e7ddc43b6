package teplo.intake;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;

/** Decodes a user's text file and reads it as JSON or YAML. */
public final class Texts {
    private Texts() {}

    /** Reads a body in the syntax that its content type names, or else in the one that it looks like. */
    public static Document document(byte[] body, @Nullable String contentType) {
        return document(decode("The text", body, new ArrayList<>()), contentType);
    }

    static Document document(String text, @Nullable String contentType) {
        String type = contentType == null ? "" : contentType.toLowerCase(Locale.ROOT);
        boolean looksLikeJson = Pattern.compile("\\s*\\{\\s*\"").matcher(text).lookingAt();
        return type.contains("json") || (looksLikeJson && !type.contains("yaml"))
                ? Document.json(text)
                : Document.yaml(text);
    }

    /** UTF-8 and UTF-16 are certain; a single-byte encoding is a guess, so it gets a notice. */
    static String decode(String name, byte[] body, List<String> notices) {
        Charset unicode = StandardCharsets.UTF_8;
        if (body.length >= 2 && (body[0] ^ body[1]) == 1 && (body[0] & 0xFE) == 0xFE) {
            unicode = StandardCharsets.UTF_16;
        } else if (body.length >= 2
                && IntStream.range(0, Math.min(body.length, 400))
                                .filter(i -> body[i] == 0)
                                .count()
                        > Math.min(body.length, 400) / 10) {
            unicode = IntStream.range(0, Math.min(body.length, 400))
                                    .map(i -> body[i] != 0 ? 0 : i % 2 == 1 ? 1 : -1)
                                    .sum()
                            > 0
                    ? StandardCharsets.UTF_16LE
                    : StandardCharsets.UTF_16BE;
        }
        try {
            String text = unicode.newDecoder().decode(ByteBuffer.wrap(body)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            if (!unicode.equals(StandardCharsets.UTF_8)
                    || mostlyUtf8(body)
                    || (body.length > 2 && body[0] == (byte) 0xEF && body[1] == (byte) 0xBB)) {
                throw Refusal.of("", "{} is not valid {}", name, unicode.name());
            }
            String guess = singleByte(body);
            notices.add(name + " is not UTF-8, and is read as " + guess + "; check its names.");
            return new String(body, Charset.forName(guess));
        }
    }

    /** Text in a single-byte encoding hardly ever decodes as UTF-8, so this is UTF-8 with damage. */
    private static boolean mostlyUtf8(byte[] body) {
        return new String(body, StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c > 127)
                        .mapToLong(c -> c == 0xFFFD ? -1 : 1)
                        .sum()
                > 0;
    }

    /** Cyrillic letters stand in runs, accented Latin ones between plain letters; DOS keeps its Cyrillic lower down. */
    private static String singleByte(byte[] body) {
        int runs = 0;
        int accents = 0;
        int dos = 0;
        for (int i = 1; i < body.length; i++) {
            int code = body[i] & 0xFF;
            runs += code >= 0xC0 && body[i - 1] < 0 ? 1 : 0;
            accents += code >= 0xC0 && body[i - 1] >= 'a' && body[i - 1] <= 'z' ? 1 : 0;
            dos += code > 0xA0 && code < 0xB0 && body[i - 1] < 0 ? 1 : 0;
        }
        return dos > runs ? "IBM866" : accents > runs ? "windows-1252" : "windows-1251";
    }
}
