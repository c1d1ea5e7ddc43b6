package teplo.documents.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teplo.documents.drawing.Svg.Pen;

/** The names on a plan, which keep off each other, off symbols and off pipes. */
final class PlanNames {
    private static final int LETTERS = 18;
    /** Where a note may stand from its place, the best first. */
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
    /** How far from it, likewise. From {@link #LED} on, a line leads back to the place. */
    private static final double[] GAPS = {9, 14, 28};

    private static final double LED = 20;
    private static final double ROW = 13;

    private final Svg svg;
    private final Rectangle2D frame;
    private final List<List<Point2D>> courses;
    private final List<Rectangle2D> taken = new ArrayList<>();

    private record Spot(Rectangle2D box, double gap) {}

    PlanNames(Svg svg, double height, List<List<Point2D>> courses) {
        this.svg = svg;
        this.courses = courses;
        frame = new Rectangle2D.Double(0, 0, Svg.WIDTH, height);
    }

    /** Keeps names off a symbol. */
    void reserve(Point2D at, double side) {
        taken.add(new Rectangle2D.Double(at.getX() - side / 2, at.getY() - side / 2, side, side));
    }

    /** Puts a name on the first free side of its place, or nowhere. */
    void label(Point2D at, String name, String colour, double gap) {
        String text = Svg.clipped(name, LETTERS);
        double width = Svg.LETTER * text.length();
        double[][] corners = {{gap, -6}, {-gap - width, -6}, {-width / 2, -gap - 12}, {-width / 2, gap}};
        for (double[] corner : corners) {
            Rectangle2D box = new Rectangle2D.Double(at.getX() + corner[0], at.getY() + corner[1], width, 12);
            if (box.getMinX() >= 0
                    && box.getMaxX() <= Svg.WIDTH
                    && taken.stream().noneMatch(box::intersects)
                    && !crossesPipe(box)) {
                taken.add(box);
                svg.text(box.getCenterX(), box.getY() + 10, "middle", colour, text);
                return;
            }
        }
        if (!colour.equals(Svg.INK)) {
            svg.box(at.getX() - width / 2 - 2, at.getY() - gap - 13, width + 4, 14, "#fff", "none");
            svg.text(at.getX(), at.getY() - gap - 2, "middle", colour, text);
        }
    }

    /**
     * Puts an id, and under it a figure that may be empty, beside a place: clear of pipes if it can, else over them on
     * paper of its own, and nowhere if other names and symbols leave no room.
     *
     * @param led whether a line leads to the place in any case, as it has no symbol
     */
    void note(Point2D at, String id, String figure, boolean led) {
        String name = Svg.shortened(id, LETTERS);
        List<String> lines = figure.isEmpty() ? List.of(name) : List.of(name, figure);
        double widest = lines.stream().mapToDouble(Svg::width).max().orElseThrow();
        List<Spot> free = free(at, widest + 4, ROW * lines.size());
        if (free.isEmpty()) {
            return;
        }
        Spot spot = free.stream()
                .filter(one -> !crossesPipe(one.box))
                .findFirst()
                .orElse(free.get(led ? free.size() - 1 : 0));
        Rectangle2D box = spot.box;
        taken.add(box);
        if (led || spot.gap >= LED) {
            Point2D edge = new Point2D.Double(
                    Math.max(box.getMinX(), Math.min(at.getX(), box.getMaxX())),
                    Math.max(box.getMinY(), Math.min(at.getY(), box.getMaxY())));
            Point2D start = led ? at : PlanCanvas.along(List.of(at, edge), 7);
            svg.line(Pen.solid(Svg.GREY, 0.7), start.getX(), start.getY(), edge.getX(), edge.getY());
        }
        svg.box(box.getX(), box.getY(), box.getWidth(), box.getHeight(), Symbols.PAPER, "none");
        for (int i = 0; i < lines.size(); i++) {
            svg.text(box.getCenterX(), box.getY() + 10 + ROW * i, "middle", Svg.INK, lines.get(i));
        }
    }

    private List<Spot> free(Point2D at, double wide, double tall) {
        List<Spot> free = new ArrayList<>();
        for (double gap : GAPS) {
            for (int[] side : SIDES) {
                double reach = side[0] != 0 && side[1] != 0 ? 0.9 * gap : gap;
                Rectangle2D box = new Rectangle2D.Double(
                        at.getX() - wide / 2 + side[0] * (reach + wide / 2),
                        at.getY() - tall / 2 + side[1] * (reach + tall / 2),
                        wide,
                        tall);
                if (frame.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    free.add(new Spot(box, gap));
                }
            }
        }
        return free;
    }

    private boolean crossesPipe(Rectangle2D box) {
        return courses.stream()
                .anyMatch(course -> IntStream.range(1, course.size())
                        .anyMatch(i -> box.intersectsLine(new Line2D.Double(course.get(i - 1), course.get(i)))));
    }
}
