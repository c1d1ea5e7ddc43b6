package teplo.design.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.design.DirectRun;
import teplo.design.DirectStudy;
import teplo.design.RandomDevices;

/** The studies {@code state} and {@code year} on the examples and on seeded networks. */
class HourSweepTest {
    private static final int QUICK_SEEDS = 12;

    @ParameterizedTest
    @ValueSource(strings = {"agro-town.yaml", "factory.yaml", "hill-town.yaml", "existing-network/project.yaml"})
    void thePlainStateOfAnExampleIsItsWinterState(String name) throws IOException {
        byte[] file = Files.readAllBytes(Path.of("../../examples", name));

        HourAudit audit = new HourAudit(DirectStudy.of(DirectRun.read(file).project()));

        assertThat(audit.plainState().faults()).isEmpty();
    }

    @Test
    void awkwardNetworksKeepTheirWinterAndBalanceInAnyHour() {
        assertThat(unsettled(RandomProject::of, 0, QUICK_SEEDS)).isZero();
    }

    @Test
    void soDoThoseWithPumpsAndDevices() {
        assertThat(unsettled(RandomDevices::project, 0, QUICK_SEEDS)).isZero();
    }

    @Test
    void theTableAgreesWithEveryHourSolved() {
        LongStream.range(0, 4).forEach(seed -> year(RandomDevices.project(seed), seed, 120));
    }

    @Test
    @Tag("slow")
    void manyMoreAgree() {
        // Of over 1,100 states; measured flows that no pipe could carry need not settle.
        assertThat(unsettled(RandomProject::of, QUICK_SEEDS, 200)).isLessThan(5);
        LongStream.range(0, 20).forEach(seed -> year(RandomProject.of(seed), seed, 336));
        LongStream.range(4, 20).forEach(seed -> year(RandomDevices.project(seed), seed, 336));
    }

    /** Audits the states of these seeds' projects, and counts those that did not converge. */
    private static long unsettled(LongFunction<ObjectNode> projects, long from, long to) {
        return LongStream.range(from, to)
                .map(seed -> states(projects.apply(seed), seed))
                .sum();
    }

    private static int states(ObjectNode project, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        HourAudit audit = audit(project, random).plainState();
        for (int i = 0; i < 6; i++) {
            audit.anyState(random);
        }
        assertThat(audit.faults()).as("seed %d: %s", seed, project).isEmpty();
        return audit.unsettled();
    }

    private static void year(ObjectNode project, long seed, int hours) {
        SplittableRandom random = new SplittableRandom(seed);
        assertThat(audit(project, random).year(random, hours).faults())
                .as("seed %d: %s", seed, project)
                .isEmpty();
    }

    private static HourAudit audit(ObjectNode project, SplittableRandom random) {
        return new HourAudit(DirectStudy.of(HourAudit.surveyed(project, random).toString()));
    }
}
