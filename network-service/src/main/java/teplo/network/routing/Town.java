package teplo.network.routing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.stage.RoutingStage;

/** The plan that is routed on: streets, footprints, and what is to be joined. */
final class Town {
    final StreetGraph graph;
    final StreetLevels levels;
    final Footprints footprints;
    final List<Terminal> sources;
    /** Those that get a pipe. */
    final List<Terminal> buildings;
    /** The ids of the buildings through which a street runs that is not needed, and so not used. */
    final List<String> avoided;

    Town(RoutingStage.Request request) {
        graph = new StreetGraph(request.streets(), request.snapToleranceM());
        levels = new StreetLevels(request.streets(), request.snapToleranceM());
        sources = terminals(ElementKind.SOURCE, request.sources());
        List<Terminal> all = terminals(ElementKind.BUILDING, request.buildings());
        buildings = all.stream()
                .filter(building -> !request.buildings().get(building.index).idle())
                .toList();
        footprints = new Footprints(Stream.concat(sources.stream(), all.stream())
                .flatMap(terminal -> Stream.ofNullable(terminal.footprint))
                .toList());
        StreetGaps.mark(graph, footprints);
        avoided = Archways.close(graph, footprints);
    }

    private static List<Terminal> terminals(ElementKind kind, List<RoutingStage.Stop> stops) {
        return IntStream.range(0, stops.size())
                .mapToObj(i -> new Terminal(kind, i, stops.get(i)))
                .toList();
    }
}
