package teplo.contracts.event;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts events together from their records. No record is acknowledged until its whole event has been dealt with, so a
 * consumer that dies meanwhile gets all of them again. Garbage is acknowledged and dropped. For one consumer at a time.
 */
public final class Reassembly {
    /** The rest of an event whose sender died never comes; the gateway sends it again, whole. */
    private static final long PATIENCE_NANOS = Duration.ofMinutes(5).toNanos();

    private final Map<List<Object>, Pending> pending = new HashMap<>();
    private final Runnable onGarbage;

    private record Pending(long sinceNanos, TreeMap<Integer, byte[]> slices, List<Runnable> acknowledgements) {}

    public Reassembly(Runnable onGarbage) {
        this.onGarbage = onGarbage;
    }

    /** Hands a finished event to {@code handler}, and acknowledges its records if that says it is dealt with. */
    public void accept(byte @Nullable [] record, Runnable acknowledge, Predicate<Event> handler) {
        forgetStale();
        Event.Part part = Event.Part.decode(record).orElse(null);
        if (part == null) {
            onGarbage.run();
            acknowledge.run();
            return;
        }
        List<Object> key = List.of(part.slice().kind(), part.slice().id(), part.count(), part.checksum());
        Pending parts = pending.computeIfAbsent(
                key, unused -> new Pending(System.nanoTime(), new TreeMap<>(), new ArrayList<>()));
        parts.slices.put(part.index(), part.slice().body());
        parts.acknowledgements.add(acknowledge);
        if (parts.slices.size() < part.count()) {
            return;
        }
        pending.remove(key);
        ByteBuffer body = ByteBuffer.allocate(
                parts.slices.values().stream().mapToInt(slice -> slice.length).sum());
        parts.slices.values().forEach(body::put);
        parts.slices.clear();
        boolean sound = Event.checksum(body.array()) == part.checksum();
        if (!sound) {
            onGarbage.run();
        }
        if (!sound || handler.test(part.slice().with(body.array()))) {
            parts.acknowledgements.forEach(Runnable::run);
        }
    }

    private void forgetStale() {
        pending.values().removeIf(parts -> {
            boolean stale = System.nanoTime() - parts.sinceNanos > PATIENCE_NANOS;
            if (stale) {
                parts.acknowledgements.forEach(Runnable::run);
            }
            return stale;
        });
    }
}
