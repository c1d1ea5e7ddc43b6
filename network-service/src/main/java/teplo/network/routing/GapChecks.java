package teplo.network.routing;

import static teplo.text.Quantity.LENGTH_M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import teplo.contracts.design.ElementKind;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.network.routing.StreetGraph.Edge;
import teplo.network.tree.Ways;
import teplo.text.Message;

/** Routes once more with all gaps in the streets closed, and names those that the pipes would then cross. */
final class GapChecks {
    /** A lesser saving is not worth a warning. */
    private static final double WORTH_M = 20;
    /** The most that {@code snapToleranceM} may be. */
    private static final double MOST_SNAP_M = 20;

    private final Town town;
    private final Route drawn;
    private final Route closed;
    private final @Nullable String crs;
    /** By vertex, the last gap on its way from its source. */
    private final @Nullable Gap[] lastGaps;
    /** With the buildings beyond each, and the source before it. */
    private final Map<Edge, List<Terminal>> affected = new LinkedHashMap<>();

    private record Gap(Edge edge, @Nullable Gap before) {}

    private GapChecks(RoutingStage.Request request, Town town, Route drawn, Reach bridged) {
        this.town = town;
        this.drawn = drawn;
        closed = new Route(request, town, bridged, new Findings.Builder());
        crs = request.network().crs();
        lastGaps = new Gap[closed.parents.length];
        int[] roots = new int[closed.parents.length];
        for (int vertex : closed.outwards) {
            int edge = closed.parents[vertex];
            roots[vertex] = vertex;
            if (edge != Ways.NONE) {
                int parent = closed.ways.edge(edge).other(vertex);
                Edge street = closed.map.streets.get(edge);
                boolean gap = street != null && street.kind() == StreetGraph.Kind.GAP;
                lastGaps[vertex] = gap ? new Gap(street, lastGaps[parent]) : lastGaps[parent];
                roots[vertex] = roots[parent];
            }
        }
        Map<Integer, Terminal> sources = town.sources.stream().collect(Collectors.toMap(closed::vertex, one -> one));
        for (Terminal terminal : bridged.offers.keySet()) {
            Terminal source = sources.get(roots[closed.vertex(terminal)]);
            for (Edge gap : gapsTo(terminal)) {
                affected.computeIfAbsent(gap, unused -> new ArrayList<>(List.of(source)))
                        .add(terminal);
            }
        }
    }

    /** None where the sources reach no gap. */
    static Optional<GapChecks> of(RoutingStage.Request request, Town town, Route drawn) {
        return town.graph.edges().stream()
                        .anyMatch(edge -> edge.kind() == StreetGraph.Kind.GAP
                                && (drawn.reach.feeds(edge.a()) || drawn.reach.feeds(edge.b())))
                ? Optional.of(new GapChecks(request, town, drawn, drawn.reach.bridged()))
                : Optional.empty();
    }

    /** The nearest first. */
    private List<Edge> gapsTo(Terminal terminal) {
        List<Edge> gaps = new ArrayList<>();
        for (Gap gap = lastGaps[closed.vertex(terminal)]; gap != null; gap = gap.before) {
            gaps.add(gap.edge);
        }
        return gaps;
    }

    /** The reason why it is too far from the streets, if that is a gap. */
    Optional<Message> cuttingOff(Terminal terminal) {
        return gapsTo(terminal).stream()
                .filter(gap -> cuts(gap) && !closed.reach.of(terminal).isTooFar())
                .findFirst()
                .map(gap -> Message.of("routing.gap-refused")
                        .quantity("gap", LENGTH_M, town.graph.lengthM(gap))
                        .name("coordinates", where(gap)));
    }

    private boolean cuts(Edge gap) {
        return !drawn.reach.feeds(gap.a()) || !drawn.reach.feeds(gap.b());
    }

    void report(Findings.Builder findings) {
        double trenchM = drawn.lengthM() - closed.lengthM();
        affected.forEach((gap, terminals) -> {
            double widthM = town.graph.lengthM(gap);
            Findings.Rule rule = Findings.Rule.warning(
                    "street-gap",
                    Message.of("routing.gap-remedy")
                            .name("coordinates", where(gap))
                            .quantity(
                                    "tolerance",
                                    LENGTH_M,
                                    Math.min(MOST_SNAP_M, Math.floor(10 * widthM + 1.001) / 10)));
            Message place =
                    Message.of("routing.gap").quantity("gap", LENGTH_M, widthM).name("coordinates", where(gap));
            Terminal stranded = Collections.max(terminals, Comparator.comparingDouble(this::longerServiceM));
            Terminal farthest = Collections.max(terminals, Comparator.comparingDouble(this::detourM));
            if (cuts(gap) && longerServiceM(stranded) > 0) {
                Message text = Message.of("routing.gap-cuts-off")
                        .message("gap", place)
                        .name("id", stranded.id)
                        .quantity("length", LENGTH_M, serviceM(drawn, stranded))
                        .quantity("joined", LENGTH_M, serviceM(closed, stranded));
                findings.fail(rule, stranded.kind, stranded.id, longerServiceM(stranded), text);
            } else if (detourM(farthest) > WORTH_M) {
                Message text = Message.of("routing.gap-detour")
                        .message("gap", place)
                        .name("id", farthest.id)
                        .quantity("detour", LENGTH_M, detourM(farthest))
                        .count("gaps", gapsTo(farthest).size());
                findings.fail(rule, farthest.kind, farthest.id, detourM(farthest), text);
            } else if (trenchM > WORTH_M) {
                Message text = Message.of("routing.gap-trench")
                        .message("gap", place)
                        .quantity("saved", LENGTH_M, trenchM)
                        .count("gaps", affected.size());
                findings.fail(rule, ElementKind.PROJECT, "network.streets", trenchM / affected.size(), text);
            }
        });
    }

    /** For one whose own street is cut off. */
    private double longerServiceM(Terminal terminal) {
        return drawn.reach.feeds(closed.service(terminal).offer().edge().a())
                ? 0
                : serviceM(drawn, terminal) - serviceM(closed, terminal);
    }

    private static double serviceM(Route route, Terminal terminal) {
        return route.service(terminal).offer().lengthM();
    }

    private double detourM(Terminal terminal) {
        return terminal.isSource() ? 0 : drawn.wayM(terminal) - closed.wayM(terminal);
    }

    private String where(Edge gap) {
        Coordinate at = town.graph.points.get(gap.a());
        return String.format(Locale.ROOT, "%.1f, %.1f", at.x, at.y) + (crs == null ? "" : " (" + crs + ")");
    }
}
