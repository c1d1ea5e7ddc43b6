package teplo.gateway.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;

class ServicesTest {
    private final List<Event> asked = new ArrayList<>();

    private Services services(Duration timeout) {
        return new Services(
                (topic, key, event) -> {
                    asked.add(event);
                    return CompletableFuture.completedFuture(null);
                },
                timeout);
    }

    private static void reply(Services services, Event answer) {
        answer.encode().forEach(record -> services.reply(Message.of(record)));
    }

    @Test
    void aWorkerOfTheReleaseMayAnswerACalculationButNotAStage() {
        Services services = services(Duration.ofMinutes(5));
        CompletableFuture<String> calculation =
                services.ask("service", Event.Kind.CALCULATION, "sum", "", String.class);
        CompletableFuture<String> stage = services.ask("service", Event.Kind.STAGE, "demand", "", String.class);
        asked.forEach(request -> reply(
                services,
                new Event(Event.Kind.ANSWER, request.id(), request.name(), null, 0, Packing.pack("old"), null)));
        asked.forEach(request -> reply(services, request.answer(Event.Kind.ANSWER, "new")));
        assertThat(calculation).isCompletedWithValue("old");
        assertThat(stage).isCompletedWithValue("new");
    }

    @Test
    void aSilenceNamesTheService() {
        assertThatThrownBy(services(Duration.ZERO)
                        .ask("demand-service", Event.Kind.CALCULATION, "sum", "", String.class)::join)
                .hasCauseInstanceOf(NoAnswer.class)
                .hasRootCauseMessage("demand-service did not answer within 0 s.");
    }
}
