package teplo.contracts.json;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds a text to the YAML scanner and bounds how far it may look ahead. The scanner copies all that it has looked at
 * whenever it reads on, so one word or comment of many megabytes would take it hours.
 */
final class YamlText extends Reader {
    private final Reader text;
    private final StreamReader stream = new StreamReader(this);
    private long codePoints;

    private YamlText(String text) {
        this.text = new StringReader(text);
    }

    static StreamReader of(String text) {
        return new YamlText(text).stream;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (codePoints - stream.getIndex() > Document.MAX_TEXT) {
            throw Document.syntax(Document.TOO_LONG, stream.getLine() + 1);
        }
        int count = text.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
            codePoints += Character.isLowSurrogate(buffer[i]) ? 0 : 1;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
