package teplo.documents.drawing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.documents.drawing.Marker.Shape;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;

/** What the plans of all studies show: the network as it is switched, with its sources, pumps and valves. */
final class SwitchedPlan {
    static final String PLAIN = "#aab2ba";
    /** Up to so many places are few enough to stand out at a readable size in any district. */
    private static final int FEW = 40;
    /** Over the root of the number of nodes, it gives a symbol that covers about half the way to the next. */
    private static final double SPACING = 250;

    private final Study study;
    private final Language language;
    private final PlanCanvas canvas;
    private final Set<String> closed;
    private final List<Name> names = new ArrayList<>();

    private record Name(Point2D at, String id, String figure, boolean led) {}

    SwitchedPlan(Study study, Language language) {
        this.study = study;
        this.language = language;
        canvas = PlanCanvas.roomy(study.design(), language);
        closed = study.closedPipes();
    }

    PlanCanvas canvas() {
        return canvas;
    }

    /** Whether there is room to name everything. */
    boolean small() {
        return study.design().pipes().size() <= FEW;
    }

    /** Starts a row of the legend, which shows only if anything follows it. */
    void heading(Message title) {
        canvas.explain(new Label(language.render(title), null));
    }

    /** A legend's entry, with how many it stands for. */
    String counted(Message name, long count) {
        return language.render(
                Message.of("study-report.counted").message("name", name).count("count", count));
    }

    /** Draws open pipes, with no word in the legend. */
    void background() {
        canvas.trace(Pen.solid(PLAIN, Math.max(0.4, 1.8 * canvas.weight())), pipe -> !closed.contains(pipe.id()));
    }

    /** The size of a symbol that stands at so many places. Those that call for attention stay large while they are few. */
    double size(int places, boolean notable) {
        double usual = Math.max(
                3, Math.min(12, SPACING / Math.sqrt(study.design().nodes().size())));
        return notable ? Math.max(usual, 9 * Math.min(1, Math.sqrt((double) FEW / places))) : usual;
    }

    /** Draws a symbol at each place and, if there are any, counts them in the legend. */
    void markers(Message name, Marker marker, List<Point2D> places) {
        if (!places.isEmpty()) {
            markers(marker, places);
            canvas.explain(new Label(counted(name, places.size()), marker));
        }
    }

    void markers(Marker marker, List<Point2D> places) {
        marker.draw(canvas.svg(), places);
        if (small() || marker.size() >= 8) {
            places.forEach(at -> canvas.names().reserve(at, marker.size()));
        }
    }

    /** Asks for an id and a figure, which may be empty, beside a place. Those asked first get the room. */
    void name(Point2D at, String id, String figure) {
        names.add(new Name(at, id, figure, false));
    }

    /** Likewise, with a line that leads to the place. */
    void point(Point2D at, String id, String figure) {
        names.add(new Name(at, id, figure, true));
    }

    Markup finish(String title) {
        heading(Message.of("study-report.plan.network"));
        closedPipes();
        devices();
        sources();
        for (Name name : names) {
            canvas.names().note(name.at, name.id, name.figure, name.led);
        }
        return canvas.finish(title);
    }

    private void closedPipes() {
        List<PipeDesign> pipes = study.design().pipes().stream()
                .filter(pipe -> closed.contains(pipe.id()))
                .toList();
        if (pipes.isEmpty()) {
            return;
        }
        Pen dotted = new Pen(Svg.INK, 1, "1.5 2.5");
        canvas.trace(dotted, pipe -> closed.contains(pipe.id()));
        Marker valve = Marker.of(Shape.VALVE, size(pipes.size(), true), Svg.INK);
        markers(valve, pipes.stream().map(canvas::middle).toList());
        canvas.explain(new Label(counted(Message.of("study-report.plan.closed"), pipes.size()), (svg, left, y) -> {
            dotted.draw(svg, left, y);
            Marker.of(Shape.VALVE, 8, Svg.INK).draw(svg, List.of(new Point2D.Double(left + 11, y)));
        }));
        if (pipes.size() <= FEW / 4) {
            pipes.forEach(pipe -> name(canvas.middle(pipe), pipe.id(), ""));
        }
    }

    private void devices() {
        int count = study.design().lineDevices().size();
        Map<String, Point2D> places =
                PlanDevices.draw(study.design(), canvas, size(count, true), study::stopped, language);
        if (count <= FEW / 2) {
            places.forEach((id, at) -> name(at, id, ""));
        }
    }

    /** A source is a ring, so that what else is at its node still shows. */
    private void sources() {
        List<Name> first = new ArrayList<>();
        for (boolean stopped : List.of(false, true)) {
            List<SourceDesign> sources = study.design().sources().stream()
                    .filter(source -> study.stopped(source.id()) == stopped)
                    .toList();
            for (SourceDesign source : sources) {
                Point2D at = canvas.place(source.node());
                ring(canvas.svg(), at.getX(), at.getY(), 11, stopped);
                canvas.names().reserve(at, 24);
                first.add(new Name(at, source.id(), "", false));
            }
            if (!sources.isEmpty()) {
                canvas.explain(new Label(
                        language.label(stopped ? "Stopped source" : "Source"),
                        (svg, left, y) -> ring(svg, left + 14, y, 6, stopped)));
            }
        }
        names.addAll(0, first);
    }

    private static void ring(Svg svg, double x, double y, double radius, boolean struck) {
        for (Pen pen : List.of(Pen.solid(Symbols.PAPER, 4), Pen.solid(Svg.INK, 2))) {
            svg.ring(pen, x, y, radius);
        }
        if (struck) {
            PlanDevices.strike(svg, x, y, radius);
        }
    }
}
