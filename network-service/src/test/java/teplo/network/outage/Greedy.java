package teplo.network.outage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import teplo.contracts.study.OutagesRequest;
import teplo.network.study.Studied;

/** The rule of resizing with no short cuts: every pipe is tried against every outage at every step. */
final class Greedy {
    private final Studied studied;
    private final OutagesRequest request;
    private final Ladders ladders;
    private final int[] rungs;

    Greedy(Studied studied, OutagesRequest request) {
        this.studied = studied;
        this.request = request;
        ladders = new Ladders(studied);
        rungs = new int[studied.model().pipeCount()];
    }

    /** Empty if it comes to where no step helps. */
    OptionalDouble addedM2() {
        List<Integer> steps = new ArrayList<>();
        for (double left = shortfall(); left > 0; left = shortfall()) {
            int best = -1;
            double bestGain = 1e-7;
            for (int p = 0; p < rungs.length; p++) {
                if (rungs[p] < ladders.topRung(p)) {
                    rungs[p]++;
                    double gain = (left - shortfall()) / Math.max(1e-3, ladders.addedM2(p, rungs[p] - 1, rungs[p]));
                    rungs[p]--;
                    best = gain > bestGain ? p : best;
                    bestGain = Math.max(gain, bestGain);
                }
            }
            if (best < 0) {
                return OptionalDouble.empty();
            }
            rungs[best]++;
            steps.add(0, best);
        }
        for (int p : steps) {
            rungs[p]--;
            rungs[p] += shortfall() > 0 ? 1 : 0;
        }
        return OptionalDouble.of(IntStream.range(0, rungs.length)
                .mapToDouble(p -> ladders.addedM2(p, 0, rungs[p]))
                .sum());
    }

    private double shortfall() {
        Emergency emergency = new Emergency(studied, request, ladders.sizes(rungs));
        Outages sized = emergency.outages;
        Needs needs = emergency.needs;
        return emergency.cases.stream()
                .filter(outage -> outage.isPipe() && sized.needsSolve(outage))
                .map(sized::of)
                .flatMapToDouble(outcome -> IntStream.range(0, needs.shares().size())
                        .filter(tap -> needs.isShort(tap, outcome.share(tap)))
                        .mapToDouble(tap -> needs.shares().get(tap) - outcome.share(tap)))
                .sum();
    }
}
