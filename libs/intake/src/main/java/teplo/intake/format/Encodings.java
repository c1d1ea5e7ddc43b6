package teplo.intake.format;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** Finds the encoding of a user's text file. */
public final class Encodings {
    private Encodings() {}

    /** UTF-8 and UTF-16 are certain; a single-byte encoding is a guess, so it gets a notice. */
    public static String decode(Message file, byte[] body, List<Message> notices) {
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
                throw Refusal.of(
                        "",
                        Message.of("file.invalid-encoding")
                                .message("file", file)
                                .name("encoding", unicode.name()));
            }
            String guess = singleByte(body);
            notices.add(
                    Message.of("file.guessed-encoding").message("file", file).name("encoding", guess));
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
