package teplo.documents.drawing;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Severity;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Point;
import teplo.documents.check.FailedCheck;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** The network from above: pipes by size, buildings, sources, and the route to the worst-placed building. */
public final class Plan {
    private static final double MARGIN = 56;
    private static final double TALLEST = 640;
    private static final int LABELLED_UP_TO = 150;
    /** Steps of the viridis scale, light to dark. */
    private static final List<String> COLOURS =
            List.of("#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154");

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

    private Plan(Design design, Graph graph, Language language) {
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

    /** Draws a design that has nodes. */
    public static Markup draw(Design design, Graph graph, Language language) {
        Plan plan = new Plan(design, graph, language);
        plan.worstRoute();
        plan.pipes();
        plan.buildings();
        plan.sources();
        if (design.buildings().size() <= LABELLED_UP_TO) {
            plan.labels();
        }
        plan.scaleBar();
        return plan.svg.finish(
                language.label("Plan of the network"), plan.svg.legend(16, plan.height + 44, plan.legend));
    }

    private void worstRoute() {
        Hydraulics.Route route =
                design.hydraulics() == null ? null : design.hydraulics().worstRoute();
        if (route != null) {
            Set<String> ids = Set.copyOf(route.pipes());
            draw(
                    language.label("Route to the worst-placed building"),
                    Pen.solid("#fbdfa6", 4 + 7 * weight),
                    pipe -> ids.contains(pipe.id()));
        }
    }

    private void pipes() {
        List<Double> sizes =
                design.pipes().stream().map(Plan::sizeMm).distinct().sorted().toList();
        int classes = Math.min(sizes.size(), COLOURS.size());
        for (int i = 0; i < classes; i++) {
            double least = sizes.get(i * sizes.size() / classes);
            double most = sizes.get((i + 1) * sizes.size() / classes - 1);
            int shade = classes == 1 ? COLOURS.size() / 2 : i * (COLOURS.size() - 1) / (classes - 1);
            draw(
                    language.render(sizes(least, most)),
                    Pen.solid(COLOURS.get(shade), Math.max(0.4, (1.4 + 0.55 * shade) * Math.max(weight, shade / 12.0))),
                    pipe -> !pipe.closed() && sizeMm(pipe) >= least && sizeMm(pipe) <= most);
        }
        draw(language.label("Closed"), new Pen(Svg.GREY, 1.5, "3 3"), PipeDesign::closed);
    }

    private static Message sizes(double leastMm, double mostMm) {
        return mostMm > leastMm
                ? Message.of("drawing.pipe-sizes")
                        .quantity("least", LENGTH_MM, leastMm)
                        .quantity("most", LENGTH_MM, mostMm)
                : Message.of("drawing.pipe-size").quantity("size", LENGTH_MM, leastMm);
    }

    private static double sizeMm(PipeDesign pipe) {
        Integer nominal = pipe.nominalDiameterMm();
        return nominal == null ? Math.rint(pipe.innerDiameterMm()) : nominal;
    }

    private void draw(String name, Pen pen, Predicate<PipeDesign> chosen) {
        String path = design.pipes().stream()
                .filter(chosen)
                .map(pipe -> Svg.trace(layout.course(pipe).stream()
                        .flatMapToDouble(point -> DoubleStream.of(x(point), y(point)))
                        .toArray()))
                .collect(Collectors.joining());
        if (!path.isEmpty()) {
            svg.path(pen, path);
            legend.add(new Label(name, new Pen(pen.colour(), Math.max(pen.width(), 2), pen.dash())));
        }
    }

    private void buildings() {
        Set<String> failing = FailedCheck.all(design, language).stream()
                .filter(check -> check.stored().severity() == Severity.ERROR)
                .flatMap(check -> check.places().stream())
                .filter(place -> place.kind() == ElementKind.BUILDING)
                .map(FailedCheck.Place::id)
                .collect(Collectors.toSet());
        squares("Building", Svg.GREY, building -> !failing.contains(building.id()));
        squares("Building with an error", Svg.RED, building -> failing.contains(building.id()));
    }

    private void squares(String label, String colour, Predicate<BuildingDesign> chosen) {
        double side = 8 * weight * (weight < 1 ? 0.6 : 1);
        String path = design.buildings().stream()
                .filter(chosen)
                .map(building -> layout.place(building.node()))
                .map(at -> Svg.trace(x(at) - side / 2, y(at), x(at) + side / 2, y(at)))
                .collect(Collectors.joining());
        if (!path.isEmpty()) {
            svg.path(Pen.solid(colour, side), path);
            legend.add(new Label(language.label(label), new Pen(colour, 8, "0 14 8")));
        }
    }

    private void sources() {
        for (SourceDesign source : design.sources()) {
            Point at = layout.place(source.node());
            svg.circle(x(at), y(at), 7, Svg.RED, "#fff");
            label(at, source.id(), Svg.RED, 11);
        }
    }

    private void labels() {
        for (BuildingDesign building : design.buildings()) {
            Point at = layout.place(building.node());
            taken.add(new Rectangle2D.Double(x(at) - 4, y(at) - 4, 8, 8));
        }
        design.buildings().forEach(building -> label(layout.place(building.node()), building.id(), Svg.INK, 7));
    }

    /** Puts a name on the first free side of its place, or nowhere. */
    private void label(Point at, String name, String colour, double gap) {
        String text = Svg.clipped(name, 18);
        double width = Svg.LETTER * text.length();
        double[][] corners = {{gap, -6}, {-gap - width, -6}, {-width / 2, -gap - 12}, {-width / 2, gap}};
        for (double[] corner : corners) {
            Rectangle2D box = new Rectangle2D.Double(x(at) + corner[0], y(at) + corner[1], width, 12);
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
            svg.box(x(at) - width / 2 - 2, y(at) - gap - 13, width + 4, 14, "#fff", "none");
            svg.text(x(at), y(at) - gap - 2, "middle", colour, text);
        }
    }

    private boolean crossesPipe(Rectangle2D box) {
        return design.pipes().stream()
                .map(layout::course)
                .anyMatch(course -> IntStream.range(1, course.size())
                        .anyMatch(i -> box.intersectsLine(
                                x(course.get(i - 1)), y(course.get(i - 1)), x(course.get(i)), y(course.get(i)))));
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

    private double x(Point point) {
        return left + point.xM() * scale;
    }

    private double y(Point point) {
        return top - point.yM() * scale;
    }
}
