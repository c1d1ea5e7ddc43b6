package teplo.gateway.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.demand.DemandService;
import teplo.exchanger.ExchangerService;
import teplo.gateway.pipeline.Pipeline;
import teplo.network.NetworkService;
import teplo.text.Message;

/** The services' own code, with no broker before it. */
final class Workers {
    static final List<Stage.Handler<?, ?>> HANDLERS = Stream.of(
                    new DemandService(), new ExchangerService(), new NetworkService())
            .flatMap(service -> service.stages().stream())
            .toList();

    private Workers() {}

    static Event answer(Event request) {
        Stage.Handler<?, ?> handler = handler(request.name());
        try {
            return request.answer(
                    Event.Kind.ANSWER,
                    run(handler, Packing.unpack(request.body(), handler.stage().request())));
        } catch (Refusal refusal) {
            return request.answer(Event.Kind.REFUSED, refusal.problems());
        }
    }

    static Event fault(Event request, Event.Kind kind, String reason) {
        return request.answer(kind, List.of(Problem.of("field", Message.verbatim(reason))));
    }

    static Event started(Event request, String process) {
        return new Event(Event.Kind.STARTED, request.id(), process, request.project(), 0, new byte[0]);
    }

    /** As the first release sends it, with no version. */
    static Event ofTheRelease(Event event) {
        return new Event(event.kind(), event.id(), event.name(), event.project(), 0, event.body(), null);
    }

    /** The design's JSON with nothing packed, stored or replayed on the way. */
    static String undisturbed(Project project) {
        Pipeline pipeline = new Pipeline(project);
        for (List<Task> wave = pipeline.wave(); !wave.isEmpty(); wave = pipeline.wave()) {
            pipeline.accept(answers(wave));
        }
        return Packing.unpack(Json.TEXT, Packing.pack(Json.TEXT, pipeline.design()), JsonNode.class)
                .toString();
    }

    static List<Object> answers(List<Task> wave) {
        return wave.stream()
                .map(task -> run(handler(task.stage().name()), task.request()))
                .toList();
    }

    private static Stage.Handler<?, ?> handler(String stage) {
        return Stream.concat(HANDLERS.stream(), Tally.HANDLERS.stream())
                .filter(handler -> handler.stage().name().equals(stage))
                .findFirst()
                .orElseThrow();
    }

    private static <Q> Object run(Stage.Handler<Q, ?> handler, Object request) {
        return handler.method().apply(handler.stage().request().cast(request));
    }
}
