package teplo.network.outage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ResizingTest {
    @Test
    void findsSizesThatHoldWithNoNeedlessStepAndAddsLittleMoreThanTheFullRule() {
        assertThat(IntStream.range(0, 8).filter(seed -> widens(RandomRings.of(seed, 9))))
                .hasSizeGreaterThan(1);
    }

    @Test
    @Tag("slow")
    void doesSoInManyMoreRings() {
        assertThat(IntStream.range(8, 60).filter(seed -> widens(RandomRings.of(seed, 12))))
                .hasSizeGreaterThan(10);
    }

    private static boolean widens(RandomRings rings) {
        Widening widening = new Widening(rings.studied(), rings.request(), rings.emergency());
        Optional<int[]> found = widening.rungs();
        OptionalDouble byTheRule = new Greedy(rings.studied(), rings.request()).addedM2();
        if (found.isEmpty()) {
            assertThat(byTheRule).isEmpty();
            return false;
        }
        int[] rungs = found.get();
        Ladders ladders = new Ladders(rings.studied());
        assertThat(holds(rings, ladders, rungs)).isTrue();
        for (int p = 0; p < rungs.length; p++) {
            if (rungs[p] > 0) {
                int[] narrower = rungs.clone();
                narrower[p]--;
                assertThat(holds(rings, ladders, narrower)).isFalse();
            }
        }
        double addedM2 = IntStream.range(0, rungs.length)
                .mapToDouble(p -> ladders.addedM2(p, 0, rungs[p]))
                .sum();
        assertThat(addedM2).isLessThanOrEqualTo(1.25 * byTheRule.orElse(addedM2));
        widening.search(false)
                .ifPresent(byEstimates ->
                        assertThat(holds(rings, ladders, byEstimates)).isTrue());
        return Arrays.stream(rungs).sum() > 0;
    }

    /** By the plain way. */
    private static boolean holds(RandomRings rings, Ladders ladders, int[] rungs) {
        Emergency sized = new Emergency(rings.studied(), rings.request(), ladders.sizes(rungs));
        return sized.cases.stream()
                .filter(Outage::isPipe)
                .map(outage -> sized.plain.solve(outage, sized.outages.sizes(), null))
                .allMatch(outcome -> IntStream.range(0, sized.core.model.tapCount())
                        .noneMatch(tap -> sized.needs.isShort(tap, outcome.share(tap))));
    }
}
