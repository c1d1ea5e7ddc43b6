package teplo.documents.drawing;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A symbol on a plan. Shapes tell apart what colour alone would not, in grey print.
 *
 * @param size across, in pixels
 */
record Marker(Shape shape, double size, String fill, String edge) implements Svg.Sample {
    private static final double OUTLINED = 7;

    enum Shape {
        SQUARE,
        DIAMOND,
        UP,
        DOWN,
        CROSS,
        VALVE,
        CIRCLE
    }

    /** One that is too small for an outline has none, unless it is hollow. */
    static Marker of(Shape shape, double size, String fill) {
        return new Marker(shape, size, fill, size >= OUTLINED || fill.equals(Symbols.PAPER) ? Svg.INK : "none");
    }

    /** Draws it at each place, as one path. */
    void draw(Svg svg, List<Point2D> places) {
        StringBuilder path = new StringBuilder();
        places.forEach(at -> path.append(outline(at)));
        svg.markup()
                .empty("path", "d", path, "fill", fill, "stroke", edge, "stroke-width", size >= OUTLINED ? 0.8 : 0.4);
    }

    @Override
    public void draw(Svg svg, double left, double y) {
        of(shape, 10, fill).draw(svg, List.of(new Point2D.Double(left + 14, y)));
    }

    private String outline(Point2D at) {
        double half = size / 2;
        double[] corners = corners();
        if (corners.length == 0) {
            String arc = "a" + Markup.pixels(half) + " " + Markup.pixels(half) + " 0 0 0 ";
            return Svg.trace(at.getX() - half, at.getY()) + arc + Markup.pixels(size) + " 0" + arc
                    + Markup.pixels(-size) + " 0Z";
        }
        return Svg.trace(IntStream.range(0, corners.length)
                        .mapToDouble(i -> (i % 2 == 0 ? at.getX() : at.getY()) + half * corners[i])
                        .toArray())
                + "Z";
    }

    /** As x and y in turn, of a symbol that looks 2 across. */
    private double[] corners() {
        return switch (shape) {
            case SQUARE -> new double[] {-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9};
            case DIAMOND -> new double[] {0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0};
            case UP -> new double[] {0, -1.3, 1.25, 0.9, -1.25, 0.9};
            case DOWN -> new double[] {0, 1.3, 1.25, -0.9, -1.25, -0.9};
            case CROSS ->
                new double[] {
                    0, -0.4, 0.8, -1.2, 1.2, -0.8, 0.4, 0, 1.2, 0.8, 0.8, 1.2, 0, 0.4, -0.8, 1.2, -1.2, 0.8, -0.4, 0,
                    -1.2, -0.8, -0.8, -1.2
                };
            case VALVE -> new double[] {-1.2, -0.8, 1.2, 0.8, 1.2, -0.8, -1.2, 0.8};
            case CIRCLE -> new double[0];
        };
    }
}
