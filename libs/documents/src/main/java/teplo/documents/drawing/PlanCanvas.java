package teplo.documents.drawing;

import static teplo.text.Quantity.LENGTH_M;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** A network fitted to a drawing: where its nodes and pipes are in pixels, with their names and the legend. */
final class PlanCanvas {
    /** In a larger district, the buildings are not named. */
    static final int LABELLED_UP_TO = 150;

    private static final double MARGIN = 56;
    private static final double ROOMY_MARGIN = 92;
    private static final double TALLEST = 640;
    /** The most from one row of a stretched schematic to the next. */
    private static final double ROW = 60;
    /** How far a pipe steps aside. */
    private static final double BOW = 16;

    private final Design design;
    private final Language language;
    private final Layout layout;
    private final Svg svg = new Svg();
    private final List<Label> legend = new ArrayList<>();
    private final PlanNames names;
    /** Pixels in a metre, across the drawing. */
    private final double scale;

    private final double downScale;
    private final Map<String, List<Point2D>> parted = new HashMap<>();
    private final double left;
    private final double top;
    private final double height;
    /** Symbols shrink as the district grows. */
    private final double weight;

    /** The plan of a design, which has the shape of its layout. */
    PlanCanvas(Design design, Graph graph, Language language) {
        this(design, graph, language, false);
    }

    private PlanCanvas(Design design, Graph graph, Language language, boolean roomy) {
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
        double margin = roomy ? ROOMY_MARGIN : MARGIN;
        double across = (Svg.WIDTH - 2 * MARGIN) / widthM;
        double down = (TALLEST - margin) / depthM;
        boolean stretched = roomy && layout.schematic();
        scale = stretched ? across : Math.min(across, down);
        if (stretched) {
            long rows = points.stream().mapToDouble(Point::yM).distinct().count();
            downScale = Math.min(down, ROW * (rows - 1) / depthM);
        } else {
            downScale = scale;
        }
        height = depthM * downScale + margin;
        left = (Svg.WIDTH - (x.getMax() + x.getMin()) * scale) / 2;
        top = (height + (y.getMax() + y.getMin()) * downScale) / 2;
        weight = Math.max(0.25, Math.min(1, Math.sqrt(300.0 / design.nodes().size())));
        if (roomy) {
            part();
        }
        names = new PlanNames(
                svg, height, design.pipes().stream().map(this::course).toList());
    }

    /** A plan with room for notes, on which no pipe hides another between the same nodes. A schematic fills it. */
    static PlanCanvas roomy(Design design, Language language) {
        return new PlanCanvas(design, new Graph(design), language, true);
    }

    /** A schematic's pipes run straight, as its elbows overlap; but one that joins two nodes of a column bows round the rest. */
    private void part() {
        Map<Set<String>, Integer> earlier = new HashMap<>();
        for (PipeDesign pipe : design.pipes()) {
            if (!layout.schematic() && layout.course(pipe).size() > 2) {
                continue;
            }
            Point2D from = place(pipe.from());
            Point2D to = place(pipe.to());
            int bows = earlier.merge(Set.copyOf(List.of(pipe.from(), pipe.to())), 1, Integer::sum)
                    - (layout.schematic() && from.getX() == to.getX() ? 0 : 1);
            double length = from.distance(to);
            if (bows == 0 || length == 0) {
                parted.put(pipe.id(), List.of(from, to));
                continue;
            }
            double aside =
                    bows * Math.min(BOW, length / 4) / length * (pipe.from().compareTo(pipe.to()) < 0 ? 1 : -1);
            parted.put(pipe.id(), List.of(from, beside(from, to, 0.2, aside), beside(from, to, 0.8, aside), to));
        }
    }

    private static Point2D beside(Point2D from, Point2D to, double along, double aside) {
        double dx = to.getX() - from.getX();
        double dy = to.getY() - from.getY();
        return new Point2D.Double(from.getX() + along * dx + aside * dy, from.getY() + along * dy - aside * dx);
    }

    PlanNames names() {
        return names;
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
        List<Point2D> own = parted.get(pipe.id());
        return own == null ? layout.course(pipe).stream().map(this::pixel).toList() : own;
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

    /** The drawing, with its scale and its legend under it. */
    Markup finish(String title) {
        scaleBar();
        return svg.finish(language.label(title), svg.legend(16, height + 44, legend));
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
        return new Point2D.Double(left + point.xM() * scale, top - point.yM() * downScale);
    }
}
