package teplo.network.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Source;
import teplo.text.Message;

/** Chooses, in each connected part, the one source that holds the pressure. */
public final class PressureHolders {
    private PressureHolders() {}

    /** The source with a return pressure; else one with a differential; else the first with no set flow; else the first. */
    static int[] of(NetworkModel model, boolean[] closed) {
        int[] parents = joined(model, closed);
        Map<Integer, Integer> best = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (int s = 0; s < model.sourceCount(); s++) {
            Source source = model.source(s);
            int part = UnionFind.root(parents, model.sourceNode(s));
            Integer rival = best.putIfAbsent(part, s);
            if (rival != null
                    && source.returnPressureKpa() != null
                    && model.source(rival).returnPressureKpa() != null) {
                problems.add(
                        "sources[" + s + "].returnPressureKpa",
                        source.id(),
                        Message.of("network.second-holder")
                                .name("holder", model.source(rival).id()));
            } else if (rival != null && claim(source) > claim(model.source(rival))) {
                best.put(part, s);
            }
        }
        problems.throwIfAny();
        return best.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The first running source that holds a part as drawn; else the first that runs. */
    static int[] switched(NetworkModel model, boolean[] closed, Set<Integer> stopped) {
        int[] parents = joined(model, closed);
        Connectivity drawn = model.asDrawn();
        Map<Integer, Integer> best = new LinkedHashMap<>();
        for (int s = 0; s < model.sourceCount(); s++) {
            if (!stopped.contains(s)) {
                best.merge(
                        UnionFind.root(parents, model.sourceNode(s)),
                        s,
                        (first, later) -> drawn.holdsPressure(later) && !drawn.holdsPressure(first) ? later : first);
            }
        }
        return best.values().stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[] joined(NetworkModel model, boolean[] closed) {
        int[] parents = IntStream.range(0, model.nodeCount()).toArray();
        for (int p = 0; p < closed.length; p++) {
            if (!closed[p]) {
                parents[UnionFind.root(parents, model.from(p))] = UnionFind.root(parents, model.to(p));
            }
        }
        return parents;
    }

    public static boolean hasSetFlow(Source source) {
        return source.flowKgS() != null || source.sharePercent() != null;
    }

    /** Of a source that {@link #hasSetFlow}, when all feed so much together. */
    public static double setFlowKgS(Source source, double wholeKgS) {
        return source.flowKgS() != null
                ? source.flowKgS()
                : wholeKgS * Objects.requireNonNull(source.sharePercent()) / 100;
    }

    /** Whether it is set to feed nothing. */
    public static boolean isSwitchedOff(Source source) {
        return Objects.requireNonNullElse(source.flowKgS(), 1.0) == 0
                || Objects.requireNonNullElse(source.sharePercent(), 1.0) == 0;
    }

    private static int claim(Source source) {
        return (source.returnPressureKpa() != null ? 4 : 0)
                + (source.differentialKpa() != null ? 2 : 0)
                + (hasSetFlow(source) ? 0 : 1);
    }
}
