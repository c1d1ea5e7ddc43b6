package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.LineDevice;
import teplo.documents.drawing.Marker.Shape;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;

/** The pumps and valves of the lines on a plan, and in its legend. */
final class PlanDevices {
    private static final String VALVE = "Regulating or check valve";
    private static final String BOOSTER = "Booster";
    private static final String STOPPED = "Stopped booster";

    private PlanDevices() {}

    /**
     * Each stands on its pipe, a little way from its node; the second at one end stands further off.
     *
     * @return their places by their ids, in the design's order
     */
    static Map<String, Point2D> draw(
            Design design, PlanCanvas canvas, double size, Predicate<String> stopped, Language language) {
        Map<String, PipeDesign> pipes = design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, pipe -> pipe));
        Map<List<String>, Integer> atEnd = new HashMap<>();
        Map<String, List<Point2D>> byLabel = new HashMap<>();
        Map<String, Point2D> places = new LinkedHashMap<>();
        for (DeviceDesign device : design.lineDevices()) {
            PipeDesign pipe = requireNonNull(pipes.get(device.pipe()));
            List<Point2D> course = new ArrayList<>(canvas.course(pipe));
            if (!pipe.from().equals(device.node())) {
                Collections.reverse(course);
            }
            int nth = atEnd.merge(List.of(device.pipe(), device.node()), 1, Integer::sum);
            Point2D at = PlanCanvas.along(course, nth * Math.min(2 * size, PlanCanvas.length(course) / 2.5));
            String label =
                    device.kind() != LineDevice.Kind.BOOSTER ? VALVE : stopped.test(device.id()) ? STOPPED : BOOSTER;
            byLabel.computeIfAbsent(label, kind -> new ArrayList<>()).add(at);
            places.put(device.id(), at);
            canvas.names().reserve(at, size + 2);
        }
        for (String label : List.of(VALVE, BOOSTER, STOPPED)) {
            if (byLabel.containsKey(label)) {
                byLabel.get(label).forEach(at -> device(canvas.svg(), label, at, size));
                canvas.explain(new Label(
                        language.label(label),
                        (svg, left, y) -> device(svg, label, new Point2D.Double(left + 14, y), 10)));
            }
        }
        return places;
    }

    private static void device(Svg svg, String label, Point2D at, double size) {
        if (label.equals(VALVE)) {
            Marker.of(Shape.VALVE, size, Symbols.PAPER).draw(svg, List.of(at));
            return;
        }
        Marker.of(Shape.CIRCLE, 1.3 * size, Symbols.PAPER).draw(svg, List.of(at));
        Marker.of(Shape.UP, 0.6 * size, label.equals(STOPPED) ? Svg.GREY : Svg.INK)
                .draw(svg, List.of(at));
        if (label.equals(STOPPED)) {
            strike(svg, at.getX(), at.getY(), 0.65 * size);
        }
    }

    /** Marks a round symbol as stopped. */
    static void strike(Svg svg, double x, double y, double radius) {
        svg.line(Pen.solid(Svg.INK, 2), x - radius, y + radius, x + radius, y - radius);
    }
}
