package teplo.kafka;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import teplo.contracts.event.Event;

/** Writes to any topic through the channel {@code out}, which the application configures. */
@Singleton
public class ChannelOutlet implements Outlet {
    private final Emitter<byte[]> emitter;

    @Inject
    ChannelOutlet(@Channel("out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter) {
        this.emitter = emitter;
    }

    @Override
    public CompletableFuture<Void> send(String topic, String key, Event event) {
        return CompletableFuture.allOf(
                event.encode().stream().map(record -> send(topic, key, record)).toArray(CompletableFuture[]::new));
    }

    private CompletableFuture<Void> send(String topic, String key, byte[] record) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        Message<byte[]> message = Message.of(record)
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(topic)
                        .withKey(key)
                        .build())
                .withAck(() -> CompletableFuture.runAsync(() -> written.complete(null), Runnable::run))
                .withNack(failure ->
                        CompletableFuture.runAsync(() -> written.completeExceptionally(failure), Runnable::run));
        try {
            emitter.send(message);
        } catch (IllegalStateException notConnected) {
            written.completeExceptionally(notConnected);
        }
        return written;
    }
}
