package teplo.worker;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import teplo.contracts.event.Event;

/** Writes events to Kafka and waits for the broker's word. */
@Singleton
public class Outlet {
    private static final Logger LOG = Logger.getLogger(Outlet.class);

    private final Emitter<byte[]> emitter;

    @Inject
    Outlet(@Channel("out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter) {
        this.emitter = emitter;
    }

    /** Tries until the event is written; false if {@code wanted} ends first. */
    boolean send(String topic, String key, Event event, BooleanSupplier wanted) {
        List<byte[]> records = event.encode();
        try {
            while (wanted.getAsBoolean()) {
                try {
                    CompletableFuture.allOf(records.stream()
                                    .map(record -> send(topic, key, record))
                                    .toArray(CompletableFuture[]::new))
                            .get();
                    return true;
                } catch (ExecutionException | IllegalStateException e) {
                    LOG.warnf("Cannot write to %s yet: %s", topic, e.getMessage());
                    Thread.sleep(1000);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private CompletableFuture<Void> send(String topic, String key, byte[] record) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        emitter.send(Message.of(record)
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(topic)
                        .withKey(key)
                        .build())
                .withAck(() -> CompletableFuture.runAsync(() -> written.complete(null), Runnable::run))
                .withNack(failure ->
                        CompletableFuture.runAsync(() -> written.completeExceptionally(failure), Runnable::run)));
        return written;
    }
}
