package teplo.network.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import teplo.network.routing.StreetGraph.Edge;

/**
 * The streets that one building or source may be joined to. A farther street is offered only if it is about as near as
 * the nearest, or spares a long way round: else the tree would save mains by laying services across other plots.
 */
final class Offers {
    /** A longer service pipe is warned of, so no other street is offered beyond it. */
    static final double LONG_M = 100;
    /** A building any farther from the streets is refused. */
    static final double FARTHEST_M = 5000;
    /** The most that another offer is longer than the shortest; and one that spares a long way round. */
    static final double SHORT_CUT_MORE_M = 60;

    private static final double MORE_M = 30;
    /** A short cut spares at least this much of the way, and this many times its own length. */
    private static final double SPARED_M = 100;

    private static final double SPARED_TIMES = 4;
    /** Streets whose directions from the building differ by less are one; by more, they lie on opposite sides. */
    private static final double SAME_DEGREES = 30;

    private static final double OPPOSITE_DEGREES = 120;
    private static final int MOST = 4;

    final Access access;
    /** The straight line to the nearest street, whatever lies between. */
    final Offer straight;
    /** The shortest first. */
    final List<Offer> all = new ArrayList<>();
    /** Those that spare a long way round. */
    final List<Offer> shortCuts = new ArrayList<>();

    private final Terminal terminal;
    private final StreetGraph graph;
    private final StreetIndex streets;

    /** With the shortest way alone. */
    Offers(Terminal terminal, StreetGraph graph, StreetIndex streets, Footprints footprints) {
        this.terminal = terminal;
        this.graph = graph;
        this.streets = streets;
        access = new Access(terminal, graph, footprints);
        straight = streets.nearest(terminal.walls);
        all.add(isTooFar() ? straight : access.shortest(straight, streets));
    }

    boolean isTooFar() {
        return straight.lengthM() > FARTHEST_M;
    }

    Offer shortest() {
        return all.get(0);
    }

    /** Adds the other streets; {@code sparedM} is how much of the way the second offer spares against the first. */
    void widen(ToDoubleBiFunction<Offer, Offer> sparedM) {
        if (isTooFar()) {
            return;
        }
        Offer first = shortest();
        for (Offer line : nearestPoints(Math.max(mostShortCutM(), first.lengthM() + MORE_M))) {
            boolean shortCut = line.lengthM() <= mostShortCutM()
                    && sparedM.applyAsDouble(first, line) > Math.max(SPARED_M, SPARED_TIMES * line.lengthM());
            double mostM = shortCut ? mostShortCutM() : mostM(line);
            if (all.size() < MOST && line.lengthM() <= mostM && (shortCut || isNew(line))) {
                access.to(line, around(line.edge()), mostM)
                        .filter(offer -> (shortCut || isNew(offer)) && !streets.isCrossedBy(offer.course()))
                        .ifPresent(offer -> {
                            all.add(offer);
                            if (shortCut) {
                                shortCuts.add(offer);
                            }
                        });
            }
        }
    }

    private double mostShortCutM() {
        return Math.min(LONG_M, shortest().lengthM() + SHORT_CUT_MORE_M);
    }

    /** A pipe to a street round the corner runs beside the building's own street, so it has less room. */
    private double mostM(Offer line) {
        double leastM = shortest().lengthM();
        double mostM = line.degreesTo(shortest()) > OPPOSITE_DEGREES ? 2 * leastM + 10 : 1.5 * leastM + 5;
        return Math.min(mostM, leastM > LONG_M ? leastM + MORE_M : Math.min(LONG_M, leastM + MORE_M));
    }

    private boolean isNew(Offer offer) {
        return all.stream().allMatch(other -> offer.degreesTo(other) > SAME_DEGREES);
    }

    /** An edge, and the open ones next to it that no offer ends on. */
    private List<Edge> around(Edge edge) {
        return Stream.concat(graph.edgesAt(edge.a()).stream(), graph.edgesAt(edge.b()).stream())
                .distinct()
                .filter(other -> other.equals(edge)
                        || (other.kind() == StreetGraph.Kind.OPEN
                                && all.stream().noneMatch(offer -> offer.edge().equals(other))))
                .toList();
    }

    /** The straight lines to each place where a street comes nearest, the shortest first. */
    private List<Offer> nearestPoints(double withinM) {
        List<LineSegment> sides = terminal.sides();
        Map<Edge, Offer> lines = new LinkedHashMap<>();
        for (Edge edge : streets.near(terminal.walls.getEnvelopeInternal(), withinM)) {
            LineSegment street = graph.line(edge);
            LineSegment side = sides.get(0);
            double leastM = Double.POSITIVE_INFINITY;
            for (LineSegment other : sides) {
                double apartM = other.distance(street);
                if (apartM < leastM) {
                    side = other;
                    leastM = apartM;
                }
            }
            if (leastM <= withinM) {
                LineSegment line = Plane.between(side, street);
                lines.put(edge, new Offer(List.of(line.p0, line.p1), edge));
            }
        }
        return lines.values().stream()
                .filter(line -> !comesNearerBeyond(line, line.edge().a(), lines)
                        && !comesNearerBeyond(line, line.edge().b(), lines))
                .sorted(Comparator.comparingDouble(Offer::lengthM))
                .toList();
    }

    private boolean comesNearerBeyond(Offer line, int vertex, Map<Edge, Offer> lines) {
        return line.foot().distance(graph.points.get(vertex)) <= Plane.SAME_M
                && graph.edgesAt(vertex).stream()
                        .flatMap(edge -> Stream.ofNullable(lines.get(edge)))
                        .anyMatch(next -> next.lengthM() < line.lengthM() - Plane.SAME_M);
    }
}
