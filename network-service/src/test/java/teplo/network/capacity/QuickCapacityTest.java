package teplo.network.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.contracts.event.Packing;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.study.Hour;

/** The quick way against solving the whole network for each load. */
class QuickCapacityTest {
    private static final double TOLERANCE = 0.002;

    @Test
    void agreesOnRingsWithEveryKindOfSourceAndLimit() {
        assertThat(agree(0, 40, 14, false)).containsAll(EnumSet.allOf(Limit.class));
    }

    @Test
    void agreesWithPumpsAndValves() {
        assertThat(agree(0, 12, 8, true)).contains(Limit.DIFFERENTIAL);
    }

    @Test
    @Tag("slow")
    void agreesOnManyLargerNetworks() {
        assertThat(agree(1000, 1200, 40, false)).containsAll(EnumSet.allOf(Limit.class));
        assertThat(agree(0, 120, 14, true)).containsAll(EnumSet.allOf(Limit.class));
    }

    private static Set<Limit> agree(int firstSeed, int endSeed, int mostNodes, boolean devices) {
        Set<Limit> met = EnumSet.noneOf(Limit.class);
        int count = 0;
        int nearTies = 0;
        for (int seed = firstSeed; seed < endSeed; seed++) {
            RandomRings rings = new RandomRings(seed, mostNodes, devices);
            CapacityResult quick = (CapacityResult) new CapacityStudy(rings.studied, rings.request).run();
            CapacityResult plain = (CapacityResult)
                    CapacityStudy.plain(rings.studied, rings.request).run();
            assertThat(quick.checks()).as("seed %d", seed).isEqualTo(plain.checks());
            for (int n = 0; n < plain.nodes().size(); n++) {
                CapacityResult.Node got = quick.nodes().get(n);
                CapacityResult.Node wanted = plain.nodes().get(n);
                double wantedKw = Objects.requireNonNullElse(wanted.spareKw(), -1.0);
                assertThat(Objects.requireNonNullElse(got.spareKw(), -1.0))
                        .as("seed %d: %s against %s", seed, got, wanted)
                        .isCloseTo(wantedKw, within(Math.max(0.1, TOLERANCE * wantedKw)));
                nearTies += got.limit() == wanted.limit() && Objects.equals(got.subject(), wanted.subject()) ? 0 : 1;
                met.add(wanted.limit());
                count++;
            }
        }
        assertThat(nearTies).isLessThanOrEqualTo(count / 200);
        return met;
    }

    /** Agreement would prove nothing if the quick way left its nodes to the plain one. */
    @Test
    void servesEveryNodeItselfButSomeOfThoseThatDevicesShutOff() {
        assertThat(quickAnswers(false)).hasSizeGreaterThan(100).allMatch(Optional::isPresent);
        List<Optional<Pinch>> answers = quickAnswers(true);
        assertThat(answers).filteredOn(Optional::isPresent).hasSizeGreaterThan(answers.size() * 2 / 3);
    }

    private static List<Optional<Pinch>> quickAnswers(boolean devices) {
        List<Optional<Pinch>> answers = new ArrayList<>();
        for (int seed = 0; seed < 20; seed++) {
            RandomRings rings = new RandomRings(seed, 14, devices);
            Hour hour = Hour.of(rings.studied, rings.request.conditions());
            LoadCase load = LoadCase.of(
                            rings.studied,
                            rings.request,
                            hour,
                            rings.studied.solve(
                                    rings.studied
                                            .switched(rings.request.switching())
                                            .at(hour),
                                    null))
                    .get(0);
            if (!new PassedLimits(load).any()) {
                Spurs spurs = new Spurs(load.connectivity);
                QuickSearch search = new QuickSearch(load, spurs, 100_000);
                boolean fits = search.fits();
                QuickSearch.Worker worker = search.new Worker();
                IntStream.range(0, load.model.nodeCount())
                        .filter(node -> !spurs.topology.isCutOff(node))
                        .forEach(node -> answers.add(fits ? worker.spareKgS(node, 100_000, null) : Optional.empty()));
            }
        }
        return answers;
    }

    @Test
    void noBitDependsOnHowTheNodesAreSplit() {
        for (int seed = 0; seed < 4; seed++) {
            RandomRings rings = new RandomRings(seed, 40, false);
            CapacityStudy study = new CapacityStudy(rings.studied, rings.request);
            CapacityStudy.Opening opening =
                    travelled(new CapacityStudy.Opening(3, study.open().findings()), study.openingType());
            List<CapacityStudy.Part> parts = IntStream.range(0, 3)
                    .mapToObj(index -> new CapacityStudy(rings.studied, rings.request).part(opening, index))
                    .map(part -> travelled(part, study.partType()))
                    .toList();
            assertThat(study.close(opening, parts)).isEqualTo(study.run());
        }
    }

    private static <T> T travelled(T value, Class<T> type) {
        return Packing.unpack(Packing.pack(value), type);
    }
}
