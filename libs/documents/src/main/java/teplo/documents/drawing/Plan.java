package teplo.documents.drawing;

import static teplo.text.Quantity.LENGTH_MM;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Severity;
import teplo.contracts.design.SourceDesign;
import teplo.documents.check.FailedCheck;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** The network from above: pipes by size, buildings, sources, and the route to the worst-placed building. */
public final class Plan {
    /** Steps of the viridis scale, light to dark. */
    private static final List<String> COLOURS =
            List.of("#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154");

    private final Design design;
    private final Language language;
    private final PlanCanvas canvas;
    private final double weight;

    private Plan(Design design, Graph graph, Language language) {
        this.design = design;
        this.language = language;
        canvas = new PlanCanvas(design, graph, language);
        weight = canvas.weight();
    }

    /** Draws a design that has nodes. */
    public static Markup draw(Design design, Graph graph, Language language) {
        Plan plan = new Plan(design, graph, language);
        plan.worstRoute();
        plan.pipes();
        plan.buildings();
        plan.sources();
        plan.devices();
        if (design.buildings().size() <= PlanCanvas.LABELLED_UP_TO) {
            plan.labels();
        }
        return plan.canvas.finish("Plan of the network");
    }

    private void worstRoute() {
        Hydraulics.Route route =
                design.hydraulics() == null ? null : design.hydraulics().worstRoute();
        if (route != null) {
            Set<String> ids = Set.copyOf(route.pipes());
            canvas.pipes(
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
            canvas.pipes(
                    language.render(sizes(least, most)),
                    Pen.solid(COLOURS.get(shade), Math.max(0.4, (1.4 + 0.55 * shade) * Math.max(weight, shade / 12.0))),
                    pipe -> !pipe.closed() && sizeMm(pipe) >= least && sizeMm(pipe) <= most);
        }
        canvas.pipes(language.label("Closed"), new Pen(Svg.GREY, 1.5, "3 3"), PipeDesign::closed);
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
        String path = design.joinedBuildings().stream()
                .filter(chosen)
                .map(building -> canvas.place(building.node()))
                .map(at -> Svg.trace(at.getX() - side / 2, at.getY(), at.getX() + side / 2, at.getY()))
                .collect(Collectors.joining());
        if (!path.isEmpty()) {
            canvas.svg().path(Pen.solid(colour, side), path);
            canvas.explain(new Label(language.label(label), new Pen(colour, 8, "0 14 8")));
        }
    }

    private void sources() {
        for (SourceDesign source : design.sources()) {
            Point2D at = canvas.place(source.node());
            canvas.svg().circle(at.getX(), at.getY(), 7, Svg.RED, "#fff");
            canvas.names().label(at, source.id(), Svg.RED, 11);
        }
    }

    private void devices() {
        Map<String, Point2D> places = PlanDevices.draw(design, canvas, Math.max(7, 11 * weight), id -> false, language);
        if (places.size() <= PlanCanvas.LABELLED_UP_TO) {
            places.forEach((id, at) -> canvas.names().label(at, id, Svg.INK, 10));
        }
    }

    private void labels() {
        design.joinedBuildings().forEach(building -> canvas.names().reserve(canvas.place(building.node()), 8));
        design.joinedBuildings()
                .forEach(building -> canvas.names().label(canvas.place(building.node()), building.id(), Svg.INK, 7));
    }
}
