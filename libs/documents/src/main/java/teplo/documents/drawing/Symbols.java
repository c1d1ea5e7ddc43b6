package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.List;
import teplo.documents.drawing.Svg.Pen;

/** The symbols of a principle diagram, each centred on its place, and the numbered key that names them. */
final class Symbols {
    static final Pen SUPPLY = Pen.solid(Svg.RED, 2);
    static final Pen RETURN = Pen.solid(Svg.BLUE, 2);
    static final Pen MIXED = Pen.solid(Svg.ORANGE, 2);
    static final Pen TAP = new Pen(Svg.GREEN, 2, "7 3");
    /** Half the side of an exchanger's box. */
    static final double HALF = 22;

    private static final Pen THIN = Pen.solid(Svg.INK, 1);
    private static final String PAPER = "#fff";
    private static final int KEY_LETTERS = 112;

    private final Svg svg;
    private final List<String> key = new ArrayList<>();

    Symbols(Svg svg) {
        this.svg = svg;
    }

    void exchanger(double x, double y) {
        svg.box(x - HALF, y - HALF, 2 * HALF, 2 * HALF, PAPER, Svg.INK);
        svg.line(THIN, x - HALF, y + HALF, x + HALF, y - HALF);
    }

    void airHeater(double x, double y) {
        svg.box(x - 14, y - HALF, 28, 2 * HALF, PAPER, Svg.INK);
        svg.line(THIN, x - 7, y, x + 7, y);
        svg.line(THIN, x, y - 7, x, y + 7);
    }

    void radiator(double x, double y) {
        svg.box(x - 24, y - 16, 48, 32, PAPER, Svg.INK);
        for (int fin = -2; fin <= 2; fin++) {
            svg.line(THIN, x + 8 * fin, y - 16, x + 8 * fin, y + 16);
        }
    }

    void elevator(double x, double y) {
        svg.polygon(
                PAPER, Svg.INK, x - 18, y - 10, x + 2, y - 10, x + 12, y - 4, x + 38, y - 9, x + 38, y + 9, x + 12,
                y + 4, x + 2, y + 10, x - 18, y + 10);
        svg.line(THIN, x - 18, y - 6, x + 2, y, x - 18, y + 6);
    }

    /** A pump that drives the water along the unit vector (dx, dy). */
    void pump(double x, double y, int dx, int dy) {
        svg.circle(x, y, 10, PAPER, Svg.INK);
        triangle(Svg.INK, x + 9 * dx, y + 9 * dy, dx, dy, 13);
    }

    void valve(double x, double y) {
        svg.polygon(PAPER, Svg.INK, x - 9, y - 6, x + 9, y + 6, x + 9, y - 6, x - 9, y + 6);
    }

    /** A three-way valve that takes from above and below and gives to the left. */
    void mixer(double x, double y) {
        svg.polygon(PAPER, Svg.INK, x - 8, y - 13, x + 8, y - 13, x - 8, y + 13, x + 8, y + 13);
        svg.polygon(PAPER, Svg.INK, x, y, x - 13, y - 8, x - 13, y + 8);
    }

    void orifice(double x, double y) {
        svg.line(Pen.solid(Svg.INK, 2), x, y - 11, x, y - 3);
        svg.line(Pen.solid(Svg.INK, 2), x, y + 3, x, y + 11);
    }

    void meter(double x, double y) {
        svg.box(x - 11, y - 6, 22, 12, PAPER, Svg.INK);
        svg.polygon(Svg.INK, Svg.INK, x - 11, y + 6, x + 11, y - 6, x + 11, y + 6);
    }

    void tank(double x, double y) {
        svg.markup()
                .empty(
                        "rect", "x", x - 11, "y", y - 18, "width", 22, "height", 36, "rx", 9, "fill", PAPER, "stroke",
                        Svg.INK);
    }

    void joint(Pen pen, double x, double y) {
        svg.circle(x, y, 3, pen.colour(), "none");
    }

    /** An arrowhead with its tip at the place, along the unit vector (dx, dy). */
    void arrow(Pen pen, double x, double y, int dx, int dy) {
        triangle(pen.colour(), x, y, dx, dy, 10);
    }

    /** Puts the next number at a place, and the text under that number in the key. */
    void name(double x, double y, String text) {
        key.add(text);
        badge(x, y, key.size());
    }

    /** Draws the key from the given height down, and gives the height below it. */
    double key(double top) {
        double y = top;
        for (int i = 0; i < key.size(); i++) {
            badge(18, y - 4, i + 1);
            for (String line : wrapped(key.get(i))) {
                svg.text(32, y, "start", Svg.INK, line);
                y += 14;
            }
            y += 5;
        }
        return y;
    }

    private void badge(double x, double y, int number) {
        svg.circle(x, y, 8, Svg.INK, "none");
        svg.text(x, y + 4, "middle", PAPER, Integer.toString(number));
    }

    private void triangle(String colour, double x, double y, int dx, int dy, double length) {
        double baseX = x - length * dx;
        double baseY = y - length * dy;
        double half = length / 2;
        svg.polygon(colour, "none", x, y, baseX - half * dy, baseY + half * dx, baseX + half * dy, baseY - half * dx);
    }

    private static List<String> wrapped(String text) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > KEY_LETTERS) {
            int space = rest.lastIndexOf(' ', KEY_LETTERS);
            int end = space > 0 ? space : KEY_LETTERS;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }
}
