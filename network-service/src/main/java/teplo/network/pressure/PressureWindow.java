package teplo.network.pressure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses one pressure that the network's own rules bound, and that suits as many buildings as it can. */
final class PressureWindow {
    private final List<Edge> edges = new ArrayList<>();
    private double leastKpa = Double.NEGATIVE_INFINITY;
    private double mostKpa = Double.POSITIVE_INFINITY;

    /** Where a building starts to be content or, with a weight below zero, stops. */
    private record Edge(double kpa, double weight) {}

    void atLeast(double kpa) {
        leastKpa = Math.max(leastKpa, kpa);
    }

    void atMost(double kpa) {
        mostKpa = Math.min(mostKpa, kpa);
    }

    /** A building that is content between two pressures. */
    void wanted(double lowKpa, double highKpa, double weight) {
        if (Math.ceil(lowKpa) <= highKpa) {
            edges.add(new Edge(Math.ceil(lowKpa), weight));
            edges.add(new Edge(highKpa + 1e-9, -weight));
        }
    }

    /** The lowest such pressure, in whole kPa. The lower bound goes before the upper, as it keeps the water liquid. */
    double choose() {
        edges.sort(Comparator.comparingDouble(Edge::kpa));
        double lowestKpa = Math.ceil(leastKpa);
        double bestKpa = lowestKpa;
        double content = 0;
        double mostContent = 0;
        for (Edge edge : edges) {
            content += edge.weight;
            if (edge.kpa <= lowestKpa) {
                mostContent = content;
            } else if (edge.kpa <= mostKpa && content > mostContent) {
                mostContent = content;
                bestKpa = edge.kpa;
            }
        }
        return bestKpa;
    }
}
