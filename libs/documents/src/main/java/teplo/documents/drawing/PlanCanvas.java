package teplo.documents.drawing;

import static teplo.text.Quantity.LENGTH_M;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** A network fitted to a drawing: where its nodes and pipes are in pixels, names that keep off each other, and the legend. */
final class PlanCanvas {
    /** In a larger district, the buildings are not named. */
    static final int LABELLED_UP_TO = 150;

    private static final double MARGIN = 56;
    private static final double TALLEST = 640;
    /** Where a note may stand from its place, the best first. */
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final Design design;
    private final Language language;
    private final Layout layout;
    private final Svg svg = new Svg();
    private final List<Label> legend = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final double scale;
    private final double left;
    private final double top;
    private final double height;
    /** Symbols shrink as the district grows. */
    private final double weight;

    PlanCanvas(Design design, Graph graph, Language language) {
        this.design = design;
        this.language = language;
        layout = new Layout(design, graph);
        List<Point> points = Stream.concat(
                        design.nodes().stream().map(node -> layout.place(node.id())),
                        design.pipes().stream().flatMap(pipe -> layout.course(pipe).stream()))
                .toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::xM).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::yM).summaryStatistics();
        double widthM = Math.max(x.getMax() - x.getMin(), 1);
        double depthM = Math.max(y.getMax() - y.getMin(), 1);
        scale = Math.min((Svg.WIDTH - 2 * MARGIN) / widthM, (TALLEST - MARGIN) / depthM);
        height = depthM * scale + MARGIN;
        left = (Svg.WIDTH - (x.getMax() + x.getMin()) * scale) / 2;
        top = (height + (y.getMax() + y.getMin()) * scale) / 2;
        weight = Math.max(0.25, Math.min(1, Math.sqrt(300.0 / design.nodes().size())));
    }

    Svg svg() {
        return svg;
    }

    /** From 1 in a small district down to 0.25. */
    double weight() {
        return weight;
    }

    Point2D place(@Nullable String nodeId) {
        return pixel(layout.place(nodeId));
    }

    /** The points of a pipe, from its {@code from} node on. */
    List<Point2D> course(PipeDesign pipe) {
        return layout.course(pipe).stream().map(this::pixel).toList();
    }

    /** Halfway along a pipe. */
    Point2D middle(PipeDesign pipe) {
        List<Point2D> course = course(pipe);
        return along(course, length(course) / 2);
    }

    static double length(List<Point2D> course) {
        return IntStream.range(1, course.size())
                .mapToDouble(i -> course.get(i - 1).distance(course.get(i)))
                .sum();
    }

    /** The point so far from the start of a course. */
    static Point2D along(List<Point2D> course, double pixels) {
        double rest = pixels;
        for (int i = 1; i < course.size(); i++) {
            Point2D from = course.get(i - 1);
            Point2D to = course.get(i);
            double share = rest / from.distance(to);
            if (share < 1) {
                return new Point2D.Double(
                        from.getX() + share * (to.getX() - from.getX()),
                        from.getY() + share * (to.getY() - from.getY()));
            }
            rest -= from.distance(to);
        }
        return course.get(course.size() - 1);
    }

    /** Adds to the legend. A heading that nothing followed is dropped. */
    void explain(Label entry) {
        if (entry.sample() == null
                && !legend.isEmpty()
                && legend.get(legend.size() - 1).sample() == null) {
            legend.remove(legend.size() - 1);
        }
        legend.add(entry);
    }

    /** Draws some pipes and, if there are any, puts their worded name in the legend. */
    void pipes(String name, Pen pen, Predicate<PipeDesign> chosen) {
        if (trace(pen, chosen)) {
            explain(new Label(name, new Pen(pen.colour(), Math.max(pen.width(), 2), pen.dash())));
        }
    }

    /** Draws some pipes, and says whether there were any. */
    boolean trace(Pen pen, Predicate<PipeDesign> chosen) {
        String path = design.pipes().stream()
                .filter(chosen)
                .map(pipe -> Svg.trace(course(pipe).stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                        .toArray()))
                .collect(Collectors.joining());
        if (!path.isEmpty()) {
            svg.path(pen, path);
        }
        return !path.isEmpty();
    }

    /** Keeps names off a symbol. */
    void reserve(Point2D at, double side) {
        taken.add(new Rectangle2D.Double(at.getX() - side / 2, at.getY() - side / 2, side, side));
    }

    /** Puts a name on the first free side of its place, or nowhere. */
    void label(Point2D at, String name, String colour, double gap) {
        String text = Svg.clipped(name, 18);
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
     */
    void note(Point2D at, String id, String figure, double gap) {
        List<String> lines = figure.isEmpty() ? List.of(Svg.clipped(id, 18)) : List.of(Svg.clipped(id, 18), figure);
        double wide = 2
                + 1.08
                        * Svg.LETTER
                        * lines.stream().mapToInt(String::length).max().orElseThrow();
        double tall = 13.0 * lines.size();
        List<Rectangle2D> free = new ArrayList<>();
        for (int[] side : SIDES) {
            double reach = side[0] != 0 && side[1] != 0 ? 0.9 * gap : gap;
            Rectangle2D box = new Rectangle2D.Double(
                    at.getX() - wide / 2 + side[0] * (reach + wide / 2),
                    at.getY() - tall / 2 + side[1] * (reach + tall / 2),
                    wide,
                    tall);
            if (new Rectangle2D.Double(0, 0, Svg.WIDTH, height + 4).contains(box)
                    && taken.stream().noneMatch(box::intersects)) {
                free.add(box);
            }
        }
        if (free.isEmpty()) {
            return;
        }
        Rectangle2D box =
                free.stream().filter(one -> !crossesPipe(one)).findFirst().orElse(free.get(0));
        taken.add(box);
        svg.markup()
                .empty(
                        "path",
                        "d",
                        Svg.trace(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()),
                        "stroke",
                        Symbols.PAPER,
                        "stroke-width",
                        tall,
                        "stroke-opacity",
                        "0.85");
        for (int i = 0; i < lines.size(); i++) {
            svg.text(box.getCenterX(), box.getY() + 10 + 13 * i, "middle", Svg.INK, lines.get(i));
        }
    }

    /** The drawing, with its scale and its legend under it. */
    Markup finish(String title) {
        scaleBar();
        return svg.finish(language.label(title), svg.legend(16, height + 44, legend));
    }

    private boolean crossesPipe(Rectangle2D box) {
        return design.pipes().stream()
                .map(this::course)
                .anyMatch(course -> IntStream.range(1, course.size())
                        .anyMatch(i -> box.intersectsLine(new Line2D.Double(course.get(i - 1), course.get(i)))));
    }

    private void scaleBar() {
        if (layout.schematic()) {
            svg.text(16, height + 16, "start", Svg.GREY, language.render(Message.of("drawing.schematic")));
            return;
        }
        double lengthM = Axis.round(110 / scale);
        double end = 16 + lengthM * scale;
        svg.line(Pen.solid(Svg.INK, 1), 16, height + 10, 16, height + 16, end, height + 16, end, height + 10);
        svg.text(
                end + 8,
                height + 17,
                "start",
                Svg.INK,
                language.render(Message.of("drawing.scale").quantity("length", LENGTH_M, lengthM)));
    }

    private Point2D pixel(Point point) {
        return new Point2D.Double(left + point.xM() * scale, top - point.yM() * scale);
    }
}
