package teplo.worker;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import teplo.contracts.event.Event;
import teplo.kafka.Outlet;

/** Writes events and waits for the broker's word, as a worker has no outbox to keep them in. */
@Singleton
public class Delivery {
    private static final Logger LOG = Logger.getLogger(Delivery.class);

    private final Outlet outlet;

    @Inject
    Delivery(Outlet outlet) {
        this.outlet = outlet;
    }

    /** Tries until the event is written; false if {@code wanted} ends first. */
    boolean send(String topic, String key, Event event, BooleanSupplier wanted) {
        try {
            while (wanted.getAsBoolean()) {
                CompletableFuture<Void> written = outlet.send(topic, key, event);
                try {
                    written.get();
                    return true;
                } catch (ExecutionException e) {
                    LOG.warnf("Cannot write to %s yet: %s", topic, e.getMessage());
                    Thread.sleep(1000);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
