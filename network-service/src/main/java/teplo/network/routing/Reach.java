package teplo.network.routing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.network.routing.StreetGraph.Edge;
import teplo.network.routing.StreetGraph.Kind;
import teplo.text.Message;

/** The streets that the sources reach, and what each source and building is offered of them. */
final class Reach {
    /** A part of the streets under this share of the longest is a stray fragment. */
    private static final double STRAY_SHARE = 0.1;

    /** The edges that may get pipes. */
    final List<Edge> edges;
    /** The sources first. */
    final Map<Terminal, Offers> offers = new LinkedHashMap<>();

    private final Town town;
    private final StreetGraph graph;
    private final int[] parts;
    private final double[] partLengthsM;
    private final Set<Integer> fedParts = new HashSet<>();

    /** With the streets as they are drawn. */
    static Reach of(Town town) {
        return new Reach(town, null);
    }

    /** As it would be with all gaps closed. */
    Reach bridged() {
        return new Reach(town, this);
    }

    private Reach(Town town, @Nullable Reach drawn) {
        this.town = town;
        graph = town.graph;
        Predicate<Edge> passable = edge -> drawn != null || edge.kind() != Kind.GAP;
        parts = graph.parts(passable);
        List<Edge> all = graph.edges().stream().filter(passable).toList();
        if (all.isEmpty()) {
            throw Refusal.of("network.streets", Message.of("routing.streets-without-length"));
        }
        partLengthsM = new double[parts.length];
        all.forEach(edge -> partLengthsM[part(edge)] += graph.lengthM(edge));
        double longestM = Arrays.stream(partLengthsM).max().orElseThrow();
        StreetIndex large = index(all.stream()
                .filter(edge -> partLengthsM[part(edge)] >= STRAY_SHARE * longestM)
                .toList());
        StreetGraph.Distances fromSources = graph.new Distances(Double.POSITIVE_INFINITY);
        for (Terminal source : town.sources) {
            Offers outlets = outlets(source, large);
            offers.put(source, outlets);
            fedParts.add(part(outlets.shortest().edge()));
            fromSources.spread(outlets.shortest().edge(), outlets.shortest().foot());
        }
        edges = all.stream().filter(edge -> feeds(edge.a())).toList();
        services(fromSources, drawn);
    }

    private int part(Edge edge) {
        return parts[edge.a()];
    }

    boolean feeds(int vertex) {
        return fedParts.contains(parts[vertex]);
    }

    long unfedParts() {
        return Arrays.stream(partLengthsM).filter(lengthM -> lengthM > 0).count() - fedParts.size();
    }

    Offers of(Terminal terminal) {
        return Objects.requireNonNull(offers.get(terminal));
    }

    /** A pipe leaves a street in the open, unless there is no such place. */
    private StreetIndex index(List<Edge> among) {
        List<Edge> open =
                among.stream().filter(edge -> edge.kind() == Kind.OPEN).toList();
        return new StreetIndex(graph, open.isEmpty() ? among : open);
    }

    /** All on one part of the streets: the nearest that any building stands by. */
    private Offers outlets(Terminal source, StreetIndex streets) {
        Offers outlets = new Offers(source, graph, streets, town.footprints);
        StreetGraph.Distances round = graph.new Distances(Double.POSITIVE_INFINITY);
        round.spread(outlets.shortest().edge(), outlets.shortest().foot());
        outlets.widen((first, other) -> other.edge().equals(first.edge())
                ? 0
                : first.lengthM() + round.toM(other.edge(), other.foot()) - other.lengthM());
        List<Integer> offered =
                outlets.all.stream().map(offer -> part(offer.edge())).distinct().toList();
        if (offered.size() > 1) {
            int chosen = offered.stream()
                    .filter(part -> town.buildings.stream()
                            .anyMatch(building ->
                                    part(streets.nearest(building.walls).edge()) == part))
                    .findFirst()
                    .orElse(offered.get(0));
            outlets.all.removeIf(offer -> part(offer.edge()) != chosen);
        }
        return outlets;
    }

    /** Ways are measured as if the gaps were closed, so that a gap is named and not got round across country. */
    private void services(StreetGraph.Distances fromSources, @Nullable Reach drawn) {
        StreetIndex streets = index(edges);
        StreetIndex gained = new StreetIndex(
                graph,
                edges.stream()
                        .filter(edge -> drawn != null && !drawn.feeds(edge.a()))
                        .toList());
        for (Terminal building : town.buildings) {
            Offers services = drawn == null ? null : drawn.of(building);
            if (services == null || !holds(services, building, gained)) {
                services = new Offers(building, graph, streets, town.footprints);
                services.widen((first, other) -> wayM(fromSources, first) - wayM(fromSources, other));
            }
            offers.put(building, services);
        }
    }

    private boolean holds(Offers services, Terminal building, StreetIndex gained) {
        double withinM = services.shortest().lengthM() + Offers.SHORT_CUT_MORE_M;
        return services.all.stream().allMatch(offer -> feeds(offer.edge().a()))
                && gained.near(building.walls.getEnvelopeInternal(), withinM).isEmpty();
    }

    private static double wayM(StreetGraph.Distances fromSources, Offer offer) {
        return fromSources.toM(offer.edge(), offer.foot()) + offer.lengthM();
    }
}
