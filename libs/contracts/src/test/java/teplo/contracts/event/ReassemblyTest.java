package teplo.contracts.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Json;

class ReassemblyTest {
    private final List<Event> handled = new ArrayList<>();
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger garbage = new AtomicInteger();
    private final Reassembly reassembly = new Reassembly(garbage::incrementAndGet);

    private static Event large() {
        byte[] body = new byte[2_500_000];
        new Random(1).nextBytes(body);
        return new Event(Event.Kind.STAGE, "task", "network", "project", 0, body);
    }

    private void deliver(byte[] record) {
        reassembly.accept(record, acknowledged::incrementAndGet, handled::add);
    }

    @Test
    void aLargeEventTravelsUnderTheRecordLimitAndIsAcknowledgedOnlyWhole() {
        List<byte[]> records = large().encode();
        assertThat(records).hasSize(3).allMatch(record -> record.length < 1_000_000);
        List.of(1, 0, 1).forEach(index -> deliver(records.get(index)));
        assertThat(acknowledged).hasValue(0);
        deliver(records.get(2));
        assertThat(handled)
                .singleElement()
                .satisfies(event -> assertThat(event.body()).isEqualTo(large().body()));
        assertThat(acknowledged).hasValue(4);
    }

    @Test
    void garbageAndDamageAreDropped() throws IOException {
        List<byte[]> damaged = large().encode();
        damaged.get(1)[5000] ^= 1;
        damaged.forEach(this::deliver);
        Arrays.asList(null, new byte[0], new byte[] {1, 2}, Json.BINARY.writeValueAsBytes(Map.of("count", 1)))
                .forEach(this::deliver);
        assertThat(handled).isEmpty();
        assertThat(garbage).hasValue(5);
        assertThat(acknowledged).hasValue(7);
    }

    @Test
    void anEventThatIsNotDealtWithStaysUnacknowledged() {
        large().encode().forEach(record -> reassembly.accept(record, acknowledged::incrementAndGet, event -> false));
        assertThat(acknowledged).hasValue(0);
    }
}
