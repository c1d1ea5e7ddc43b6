package teplo.design.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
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
        LongStream.range(0, QUICK_SEEDS).forEach(seed -> states(RandomProject.of(seed), seed));
    }

    @Test
    void soDoThoseWithPumpsAndDevices() {
        LongStream.range(0, QUICK_SEEDS).forEach(seed -> states(RandomDevices.project(seed), seed));
    }

    @Test
    void theTableAgreesWithEveryHourSolved() {
        LongStream.range(0, 4).forEach(seed -> year(RandomDevices.project(seed), seed, 120));
    }

    @Test
    @Tag("slow")
    void manyMoreAgree() {
        LongStream.range(QUICK_SEEDS, 200).forEach(seed -> states(RandomProject.of(seed), seed));
        LongStream.range(0, 20).forEach(seed -> year(RandomProject.of(seed), seed, 336));
        LongStream.range(4, 20).forEach(seed -> year(RandomDevices.project(seed), seed, 336));
    }

    private static void states(ObjectNode project, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        HourAudit audit = audit(project, random).plainState();
        for (int i = 0; i < 6; i++) {
            audit.anyState(random);
        }
        assertThat(audit.faults()).as("seed %d: %s", seed, project).isEmpty();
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
