package teplo.network.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses one pressure that the network's own rules bound, and that suits as many buildings as it can. */
final class Level {
    private final List<double[]> edges = new ArrayList<>();
    private double leastKpa = Double.NEGATIVE_INFINITY;
    private double mostKpa = Double.POSITIVE_INFINITY;

    void atLeast(double kpa) {
        leastKpa = Math.max(leastKpa, kpa);
    }

    void atMost(double kpa) {
        mostKpa = Math.min(mostKpa, kpa);
    }

    /** A building that is content between two pressures. */
    void wanted(double lowKpa, double highKpa, double weight) {
        if (Math.ceil(lowKpa) <= highKpa) {
            edges.add(new double[] {Math.ceil(lowKpa), weight});
            edges.add(new double[] {highKpa + 1e-9, -weight});
        }
    }

    /** The lowest such pressure, in whole kPa. The lower bound goes before the upper, as it keeps the water liquid. */
    double choose() {
        edges.sort(Comparator.comparingDouble(edge -> edge[0]));
        double lowestKpa = Math.ceil(leastKpa);
        double bestKpa = lowestKpa;
        double content = 0;
        double mostContent = 0;
        for (double[] edge : edges) {
            content += edge[1];
            if (edge[0] <= lowestKpa) {
                mostContent = content;
            } else if (edge[0] <= mostKpa && content > mostContent) {
                mostContent = content;
                bestKpa = edge[0];
            }
        }
        return bestKpa;
    }
}
