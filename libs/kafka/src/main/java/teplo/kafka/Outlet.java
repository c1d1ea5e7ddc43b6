package teplo.kafka;

import java.util.concurrent.CompletableFuture;
import teplo.contracts.event.Event;

/** Where events are written. */
public interface Outlet {
    /** Completes once the broker has all of the event. */
    CompletableFuture<Void> send(String topic, String key, Event event);
}
