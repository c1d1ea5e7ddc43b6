package teplo.network.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Source;

/** Chooses, in each connected part, the one source that holds the pressure. */
final class Holders {
    private Holders() {}

    /** The source with a return pressure; else one with a differential; else the first with no set flow; else the first. */
    static int[] of(List<Source> sources, int[] sourceNodes, int nodes, int[] from, int[] to, boolean[] closed) {
        int[] parents = IntStream.range(0, nodes).toArray();
        for (int p = 0; p < from.length; p++) {
            if (!closed[p]) {
                parents[root(parents, from[p])] = root(parents, to[p]);
            }
        }
        Map<Integer, Integer> best = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (int s = 0; s < sources.size(); s++) {
            Source source = sources.get(s);
            int part = root(parents, sourceNodes[s]);
            Integer rival = best.putIfAbsent(part, s);
            if (rival != null
                    && source.returnPressureKpa() != null
                    && sources.get(rival).returnPressureKpa() != null) {
                problems.add(
                        "sources[" + s + "].returnPressureKpa",
                        source.id(),
                        "only one source of a connected network can hold its pressure, and "
                                + sources.get(rival).id() + " does");
            } else if (rival != null && claim(source) > claim(sources.get(rival))) {
                best.put(part, s);
            }
        }
        problems.throwIfAny();
        return best.values().stream().mapToInt(Integer::intValue).toArray();
    }

    static boolean hasSetFlow(Source source) {
        return source.flowKgS() != null || source.sharePercent() != null;
    }

    private static int claim(Source source) {
        return (source.returnPressureKpa() != null ? 4 : 0)
                + (source.differentialKpa() != null ? 2 : 0)
                + (hasSetFlow(source) ? 0 : 1);
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
