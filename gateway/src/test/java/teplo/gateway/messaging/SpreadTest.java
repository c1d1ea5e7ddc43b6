package teplo.gateway.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
    @Test
    void theTasksOfAWaveTakeThePartitionsInTurn() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            String wave = new UUID(random.nextLong(), random.nextLong()) + "/v2/1/";
            int partitions = 1 + random.nextInt(12);
            int first = Spread.partition(wave + 0, partitions);

            assertThat(first).isBetween(0, partitions - 1);
            for (int place = 1; place < 32; place++) {
                assertThat(Spread.partition(wave + place, partitions)).isEqualTo((first + place) % partitions);
            }
        }
    }

    @Test
    void otherKeysReachEveryPartition() {
        assertThat(IntStream.range(0, 100).mapToObj(i -> Spread.partition("request " + i, 6)))
                .containsOnly(0, 1, 2, 3, 4, 5);
    }
}
