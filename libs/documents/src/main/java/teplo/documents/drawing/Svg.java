package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A drawing in pixels. It uses attributes only, no style sheet, so it shows alike in a page, a file and a PDF. */
final class Svg {
    // Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
    static final String RED = "#d55e00";
    static final String BLUE = "#0072b2";
    static final String ORANGE = "#e69f00";
    static final String GREEN = "#009e73";
    static final String PURPLE = "#cc79a7";
    static final String INK = "#1f2933";
    static final String GREY = "#66707a";
    static final String FAINT = "#e1e5e9";
    static final double WIDTH = 760;
    /** The mean width of a letter, for laying text out. */
    static final double LETTER = 6.5;
    /** From one line of text to the next. */
    static final double LINE = 14;

    private final Markup markup = new Markup();

    /** How a line is drawn; {@code dash} is an SVG dash array, or "none". */
    record Pen(String colour, double width, String dash) implements Sample {
        static Pen solid(String colour, double width) {
            return new Pen(colour, width, "none");
        }

        @Override
        public void draw(Svg svg, double left, double y) {
            svg.line(this, left, y, left + 22, y);
        }
    }

    /** What a legend shows of a line or a symbol, in a space of one width from this point. */
    interface Sample {
        double WIDTH = 22;

        void draw(Svg svg, double left, double y);
    }

    /** A legend's entry; one with no sample heads a new row. */
    record Label(String text, @Nullable Sample sample) {}

    Markup markup() {
        return markup;
    }

    /** A line through points given as x and y in turn. */
    void line(Pen pen, double... points) {
        path(pen, trace(points));
    }

    void path(Pen pen, String path) {
        markup.empty(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                pen.colour(),
                "stroke-width",
                pen.width(),
                "stroke-dasharray",
                pen.dash(),
                "stroke-linejoin",
                "round");
    }

    void polygon(String fill, String stroke, double... points) {
        markup.empty("path", "d", trace(points) + "Z", "fill", fill, "stroke", stroke);
    }

    void box(double x, double y, double width, double height, String fill, String stroke) {
        markup.empty("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill, "stroke", stroke);
    }

    void circle(double x, double y, double radius, String fill, String stroke) {
        markup.empty("circle", "cx", x, "cy", y, "r", radius, "fill", fill, "stroke", stroke);
    }

    void ring(Pen pen, double x, double y, double radius) {
        markup.empty(
                "circle",
                "cx",
                x,
                "cy",
                y,
                "r",
                radius,
                "fill",
                "none",
                "stroke",
                pen.colour(),
                "stroke-width",
                pen.width());
    }

    /** A legend's sample of a colour. */
    static Sample swatch(String fill, String edge) {
        return (svg, left, y) -> svg.box(left, y - 5, 22, 10, fill, edge);
    }

    /** Text whose {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String colour, String text) {
        markup.element("text", text, "x", x, "y", y, "text-anchor", anchor, "fill", colour);
    }

    /** Draws a legend in rows from the given height down, and gives the height below it. */
    double legend(double left, double top, List<Label> labels) {
        double x = left;
        double y = top;
        for (Label label : labels) {
            double width = 44 + width(label.text());
            Sample sample = label.sample();
            if ((x + width > WIDTH || sample == null) && x > left) {
                x = left;
                y += sample == null ? 23 : 18;
            }
            if (sample == null) {
                text(x, y, "start", GREY, label.text());
                y += 17;
            } else {
                sample.draw(this, x, y - 4);
                text(x + 28, y, "start", INK, label.text());
                x += width;
            }
        }
        return y + 10;
    }

    Markup finish(String title, double height) {
        return new Markup()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        "0 0 " + Markup.pixels(WIDTH) + " " + Markup.pixels(height),
                        "width",
                        WIDTH,
                        "height",
                        height,
                        "role",
                        "img",
                        "font-family",
                        "'DejaVu Sans', Verdana, sans-serif",
                        "font-size",
                        "11")
                .element("title", title)
                .add(markup)
                .close();
    }

    static String trace(double... points) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < points.length; i += 2) {
            path.append(i == 0 ? 'M' : 'L')
                    .append(Markup.pixels(points[i]))
                    .append(' ')
                    .append(Markup.pixels(points[i + 1]));
        }
        return path.toString();
    }

    /** About how wide a text is. Capitals are wider than the mean, and so are Cyrillic letters. */
    static double width(String text) {
        return LETTER
                * text.codePoints()
                        .mapToDouble(letter -> Character.isUpperCase(letter) ? 1.3 : letter > 0x3FF ? 1.14 : 1)
                        .sum();
    }

    /** Lines of at most so many letters. A word that is too long for one is broken. */
    static List<String> wrapped(String text, int letters) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > letters) {
            int space = rest.lastIndexOf(' ', letters);
            int end = space > 0 ? space : letters;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }

    /** Cuts the middle out of a long id, as ids often differ only in a last number. */
    static String shortened(String id, int letters) {
        int tail = letters / 3;
        return id.codePointCount(0, id.length()) <= letters
                ? id
                : clipped(id, letters - tail) + id.substring(id.offsetByCodePoints(id.length(), -tail));
    }

    /** Cuts a user's name to a length that fits a drawing. */
    static String clipped(String text, int letters) {
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }
}
