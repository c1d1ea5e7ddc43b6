package teplo.documents.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;

/** Writes well-formed XHTML and SVG. Text and attribute values are always escaped, so users' names stay text. */
public final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Opens an element; the attributes are names and values in turn. */
    public Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    public Markup close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    /** An element with nothing in it. */
    public Markup empty(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    /** An element that holds only text. */
    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Markup text(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case 0xFFFE, 0xFFFF -> out.append('\uFFFD');
                default -> out.appendCodePoint(c);
            }
        });
        return this;
    }

    public Markup add(Markup inner) {
        out.append(inner);
        return this;
    }

    /** Adds the product's own markup or style sheet as it is. Never pass it a user's text. */
    public Markup verbatim(String own) {
        out.append(own);
        return this;
    }

    /** The text so far, with every open element closed. */
    @Override
    public String toString() {
        return out + open.stream().map(tag -> "</" + tag + ">").collect(Collectors.joining());
    }

    /** A coordinate, to a tenth of a pixel. */
    static String pixels(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private StringBuilder start(String tag, Object[] attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1] instanceof Double number ? pixels(number) : attributes[i + 1].toString());
            out.append('"');
        }
        return out;
    }
}
