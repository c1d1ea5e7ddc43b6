package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.contracts.study.CapacityResult.Node;
import teplo.documents.drawing.Marker.Shape;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.documents.study.Bottleneck;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;

/** The plan with each node the lighter, the more load can join there, and shaped by what limits that load. */
public final class CapacityPlan {
    /** Steps of the viridis scale, dark to light. */
    private static final List<String> COLOURS = List.of("#46327e", "#2e6e8e", "#1fa187", "#73d056", "#f1e51d");

    private static final String NOTHING = "#000";
    /** So many bottlenecks are marked, from that which limits the most nodes. */
    private static final int MARKED = 5;
    /** Up to so many nodes are named. */
    private static final int NAMED = 40;

    private final Study study;
    private final CapacityResult result;
    private final Language language;
    private final SwitchedPlan plan;

    private CapacityPlan(Study study, Language language) {
        this.study = study;
        this.language = language;
        result = (CapacityResult) study.result();
        plan = new SwitchedPlan(study, language);
    }

    public static Markup draw(Study study, Language language) {
        CapacityPlan drawn = new CapacityPlan(study, language);
        List<Bottleneck> chief = Bottleneck.all(drawn.result).stream()
                .filter(bottleneck -> bottleneck.kind() != ElementKind.SOURCE)
                .limit(MARKED)
                .toList();
        drawn.plan.background();
        drawn.spare();
        drawn.limits();
        drawn.names();
        drawn.bottlenecks(chief);
        return drawn.plan.finish("Spare capacity");
    }

    private void spare() {
        plan.heading(Message.of("study-report.plan.spare"));
        Bands bands = new Bands(result.nodes().stream().mapToDouble(CapacityPlan::spareKw), COLOURS.size());
        nodes(
                Message.of("study-report.plan.nothing-spare"),
                NOTHING,
                node -> node.spareKw() != null && spareKw(node) <= 0);
        for (int band = 0; band < bands.size(); band++) {
            int chosen = band;
            nodes(
                    bands.name(band),
                    bands.step(band, COLOURS),
                    node -> spareKw(node) > 0 && bands.of(spareKw(node)) == chosen);
        }
        nodes(Message.of("study-report.plan.unlimited"), Symbols.PAPER, node -> node.spareKw() == null);
    }

    private static double spareKw(Node node) {
        return requireNonNullElse(node.spareKw(), 0.0);
    }

    private void nodes(Message name, String fill, Predicate<Node> chosen) {
        List<Node> nodes = result.nodes().stream().filter(chosen).toList();
        double size = plan.size(result.nodes().size(), true);
        for (Limit limit : Limit.values()) {
            List<Point2D> places = nodes.stream()
                    .filter(node -> node.limit() == limit)
                    .map(node -> plan.canvas().place(node.id()))
                    .toList();
            if (!places.isEmpty()) {
                plan.markers(Marker.of(shape(limit), size, fill), places);
            }
        }
        if (!nodes.isEmpty()) {
            plan.canvas().explain(new Label(plan.counted(name, nodes.size()), Svg.swatch(fill, Svg.INK)));
        }
    }

    private void limits() {
        plan.heading(Message.of("study-report.plan.limits"));
        for (Limit limit : Limit.values()) {
            long count = result.nodes().stream()
                    .filter(node -> node.limit() == limit)
                    .count();
            if (count > 0 && limit != Limit.NONE) {
                plan.canvas()
                        .explain(new Label(
                                plan.counted(
                                        Message.of("study-report.plan.limit").term("limit", limit), count),
                                Marker.of(shape(limit), 10, SwitchedPlan.PLAIN)));
            }
        }
    }

    private static Shape shape(Limit limit) {
        return switch (limit) {
            case DIFFERENTIAL, NONE -> Shape.CIRCLE;
            case VELOCITY -> Shape.SQUARE;
            case SPECIFIC_LOSS -> Shape.DIAMOND;
            case PRESSURE -> Shape.UP;
            case SOURCE_HEAT -> Shape.DOWN;
            case CUT_OFF -> Shape.CROSS;
        };
    }

    private void names() {
        if (result.nodes().size() <= NAMED) {
            for (Node node : result.nodes()) {
                Double spareKw = node.spareKw();
                plan.name(
                        plan.canvas().place(node.id()),
                        node.id(),
                        spareKw == null ? "" : language.figure(spareKw, "kW"));
            }
        }
    }

    /** Each gets a ring, at its node or in the middle of its pipe. */
    private void bottlenecks(List<Bottleneck> chief) {
        Pen pen = Pen.solid(Svg.RED, 2);
        Map<String, PipeDesign> pipes = study.pipes();
        Set<String> named = result.nodes().size() <= NAMED
                ? result.nodes().stream().map(Node::id).collect(Collectors.toSet())
                : Set.of();
        for (Bottleneck bottleneck : chief) {
            boolean ofPipe = bottleneck.kind() == ElementKind.PIPE;
            Point2D at = ofPipe
                    ? plan.canvas().middle(requireNonNull(pipes.get(bottleneck.subject())))
                    : plan.canvas().place(bottleneck.subject());
            double radius = plan.small() && !ofPipe ? 10 : 6;
            plan.canvas().svg().ring(Pen.solid(Symbols.PAPER, 4), at.getX(), at.getY(), radius);
            plan.canvas().svg().ring(pen, at.getX(), at.getY(), radius);
            plan.canvas().names().reserve(at, 2 * radius);
            if (ofPipe || !named.contains(bottleneck.subject())) {
                plan.name(at, bottleneck.subject(), "");
            }
        }
        if (!chief.isEmpty()) {
            plan.canvas()
                    .explain(new Label(
                            language.label("Chief bottlenecks"), (svg, left, y) -> svg.ring(pen, left + 14, y, 5)));
        }
    }
}
