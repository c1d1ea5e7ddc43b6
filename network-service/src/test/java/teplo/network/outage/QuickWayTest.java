package teplo.network.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.network.model.PipeSizes;

class QuickWayTest {
    /** Of a share: 0.02 points. */
    private static final double TOLERANCE = 2e-4;

    @Test
    void agreesWithSolvingEachCasePlainly() {
        agree(0, 30);
    }

    @Test
    @Tag("slow")
    void agreesOnManyMoreRings() {
        agree(30, 500);
    }

    private static void agree(int firstSeed, int endSeed) {
        int solves = 0;
        int quick = 0;
        int starving = 0;
        int deadEnds = 0;
        for (int seed = firstSeed; seed < endSeed; seed++) {
            Emergency emergency = RandomRings.of(seed, 20).emergency();
            PipeSizes sizes = emergency.outages.sizes();
            for (Outage outage : emergency.cases) {
                Outcome found = emergency.outages.of(outage);
                assertSame(found, emergency.plain.solve(outage, sizes, null), emergency, seed + ", " + outage);
                boolean solved = emergency.outages.needsSolve(outage);
                solves += solved ? 1 : 0;
                deadEnds += solved ? 0 : 1;
                quick += found instanceof MirrorState ? 1 : 0;
                starving += taps(emergency).anyMatch(tap -> emergency.needs.isShort(tap, found.share(tap))) ? 1 : 0;
            }
        }
        assertThat(quick).isGreaterThan(solves * 97 / 100);
        assertThat(starving).isGreaterThan(solves / 10);
        assertThat(deadEnds).isGreaterThan(solves / 10);
    }

    private static IntStream taps(Emergency emergency) {
        return IntStream.range(0, emergency.core.model.tapCount());
    }

    private static void assertSame(Outcome found, Outcome plain, Emergency emergency, String which) {
        assertThat(plain.converged()).as(which).isTrue();
        taps(emergency).forEach(tap -> {
            if (Double.isNaN(plain.share(tap))) {
                assertThat(found.share(tap)).as(which).isNaN();
            } else {
                assertThat(found.share(tap)).as(which).isCloseTo(plain.share(tap), within(TOLERANCE));
            }
        });
    }
}
