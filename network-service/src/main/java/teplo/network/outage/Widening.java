package teplo.network.outage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.study.OutagesRequest;
import teplo.network.model.PipeSizes;
import teplo.network.study.Studied;

/**
 * Finds sizes that hold. It searches by estimates and, where there is time, again by trials, and keeps what adds less.
 * Wider pipes lose more heat, so that buildings want more water: each search is repeated until its sizes hold with that too.
 * It is for one thread.
 */
final class Widening {
    /** The most pipes for which a search by trials is made. With few, each trial solves the heat as well. */
    private static final int TRIED = 700;

    /** After these rounds pipes only grow, so that the rounds end. */
    private static final int TRIMMED_ROUNDS = 3;

    private final Studied studied;
    private final OutagesRequest request;
    private final Emergency designed;
    private final Ladders ladders;
    private final int pipes;

    Widening(Studied studied, OutagesRequest request, Emergency designed) {
        this.studied = studied;
        this.request = request;
        this.designed = designed;
        ladders = new Ladders(studied);
        pipes = studied.model().pipeCount();
    }

    /** By pipe, its rung on the {@link Ladders}; empty if no sizes hold. */
    Optional<int[]> rungs() {
        return (pipes <= TRIED ? Stream.of(true, false) : Stream.of(false))
                .flatMap(byTrials -> search(byTrials).stream())
                .min(Comparator.comparingDouble(rungs -> IntStream.range(0, pipes)
                        .mapToDouble(p -> ladders.addedM2(p, 0, rungs[p]))
                        .sum()));
    }

    Optional<int[]> search(boolean byTrials) {
        int[] rungs = new int[pipes];
        Emergency sized = designed;
        for (int round = 0; !sized.holds(); round++) {
            int[] before = rungs.clone();
            Resizing resizing = new Resizing(
                    sized,
                    ladders,
                    rungs,
                    byTrials && pipes <= Resizing.FEW_PIPES ? sizes -> in(sizes).outages : sized.outages::inSizes);
            if (!(byTrials ? resizing.growByTrials() : resizing.growByEstimates())) {
                return Optional.empty();
            }
            if (round < TRIMMED_ROUNDS) {
                resizing.trim();
            } else if (Arrays.equals(before, rungs)) {
                return Optional.empty();
            }
            sized = in(ladders.sizes(rungs));
        }
        return Optional.of(rungs);
    }

    private Emergency in(PipeSizes sizes) {
        return new Emergency(studied, request, sizes);
    }
}
