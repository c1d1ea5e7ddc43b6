package teplo.gateway.messaging;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.event.Reassembly;
import teplo.contracts.event.Topics;
import teplo.contracts.input.Refusal;
import teplo.contracts.service.CalculationInfo;
import teplo.kafka.Outlet;

/** What the services offer, as they have announced it, and the requests to them that someone is waiting on. */
@Singleton
public class Services {
    private static final Logger LOG = Logger.getLogger(Services.class);
    private static final int MOST_WAITING = 500;
    /** Clocks may differ by this much before a service drops a request that is still wanted. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

    private final Map<String, Event.Announcement> announced = new ConcurrentHashMap<>();
    private final Map<String, Asked> waiting = new ConcurrentHashMap<>();
    private final Reassembly announcements = new Reassembly(() -> LOG.warn("Dropped an announcement that is no event"));
    private final Reassembly replies = new Reassembly(() -> LOG.warn("Dropped a reply that is no event"));
    private final Outlet outlet;
    private final Duration timeout;

    /** A request that someone is waiting on. */
    private record Asked(Event.Kind kind, CompletableFuture<Event> reply) {
        boolean take(Event answer) {
            return (kind == Event.Kind.CALCULATION || answer.ofThisVersion()) && reply.complete(answer);
        }
    }

    @Inject
    Services(
            Outlet outlet, @ConfigProperty(name = "teplo.calculation-timeout", defaultValue = "15s") Duration timeout) {
        this.outlet = outlet;
        this.timeout = timeout;
    }

    @Incoming("services")
    @Blocking
    public CompletionStage<Void> announce(Message<byte[]> record) {
        announcements.accept(record.getPayload(), () -> {}, event -> {
            try {
                if (event.kind() == Event.Kind.ANNOUNCEMENT) {
                    announced.put(event.name(), Packing.unpack(event.body(), Event.Announcement.class));
                }
            } catch (UncheckedIOException e) {
                LOG.warn("Dropped an announcement that cannot be read");
            }
            return true;
        });
        return record.ack();
    }

    @Incoming("replies")
    public CompletionStage<Void> reply(Message<byte[]> record) {
        replies.accept(record.getPayload(), () -> {}, event -> {
            Asked asked = waiting.get(event.id());
            return asked != null && asked.take(event);
        });
        return record.ack();
    }

    public List<Event.Announcement> all() {
        return announced.values().stream()
                .sorted(Comparator.comparing(Event.Announcement::name))
                .toList();
    }

    public List<String> silent() {
        return Topics.SERVICE_NAMES.stream()
                .filter(name -> !announced.containsKey(name))
                .toList();
    }

    public List<CalculationInfo> calculations() {
        return all().stream()
                .flatMap(service -> service.calculations().stream())
                .toList();
    }

    public List<CatalogueInfo> catalogues() {
        return all().stream().flatMap(service -> service.catalogues().stream()).toList();
    }

    /** Completes with the answer, or with a {@link Refusal} or a {@link NoAnswer}. */
    public <A> CompletableFuture<A> ask(String service, Event.Kind kind, String name, Object request, Class<A> answer) {
        if (waiting.size() >= MOST_WAITING) {
            throw NoAnswer.crowded(service);
        }
        Event event = new Event(
                kind,
                UUID.randomUUID().toString(),
                name,
                null,
                System.currentTimeMillis() + timeout.plus(CLOCK_SLACK).toMillis(),
                Packing.pack(request));
        CompletableFuture<Event> reply = new CompletableFuture<>();
        waiting.put(event.id(), new Asked(kind, reply));
        return outlet.send(Topics.of(service, Topics.Lane.CALCULATIONS), event.id(), event)
                .thenCompose(written -> reply)
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .handle((replied, failure) -> {
                    waiting.remove(event.id());
                    if (failure != null) {
                        throw NoAnswer.within(service, timeout);
                    }
                    return switch (replied.kind()) {
                        case ANSWER -> Packing.unpack(replied.body(), answer);
                        case REFUSED -> throw new Refusal(replied.problems());
                        default -> throw NoAnswer.failure(replied.problems().get(0));
                    };
                });
    }

    /** Those to check an input against: none until every service has announced its own. */
    public List<CatalogueInfo> allCatalogues() {
        return silent().isEmpty() ? catalogues() : List.of();
    }
}
