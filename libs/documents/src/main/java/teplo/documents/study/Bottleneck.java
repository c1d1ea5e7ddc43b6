package teplo.documents.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teplo.contracts.design.ElementKind;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Limit;

/**
 * One limit at one place, with the nodes whose spare capacity it sets.
 *
 * @param leastKw the least that is spare at any of those nodes, as {@code mostKw} is the most
 */
public record Bottleneck(Limit limit, String subject, int nodes, double leastKw, double mostKw) {
    /** That which limits the most nodes comes first. */
    public static List<Bottleneck> all(CapacityResult result) {
        Map<List<Object>, Bottleneck> found = new LinkedHashMap<>();
        for (CapacityResult.Node node : result.nodes()) {
            String subject = node.subject();
            Double spareKw = node.spareKw();
            if (subject != null && spareKw != null && node.limit() != Limit.CUT_OFF) {
                found.merge(
                        List.of(node.limit(), subject),
                        new Bottleneck(node.limit(), subject, 1, spareKw, spareKw),
                        Bottleneck::with);
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(Bottleneck::nodes).reversed())
                .toList();
    }

    /** What the subject is. */
    public ElementKind kind() {
        return switch (limit) {
            case VELOCITY, SPECIFIC_LOSS -> ElementKind.PIPE;
            case SOURCE_HEAT -> ElementKind.SOURCE;
            default -> ElementKind.NODE;
        };
    }

    private Bottleneck with(Bottleneck more) {
        return new Bottleneck(
                limit, subject, nodes + more.nodes, Math.min(leastKw, more.leastKw), Math.max(mostKw, more.mostKw));
    }
}
