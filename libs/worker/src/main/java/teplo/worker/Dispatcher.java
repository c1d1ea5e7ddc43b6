package teplo.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jboss.logging.Logger;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.service.Calculator;
import teplo.contracts.service.Service;
import teplo.contracts.stage.Stage;
import teplo.text.Text;

/** Answers one request with the service's own code. Whatever goes wrong in it becomes an answer too. */
public final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    private final Service service;
    private final Calculator calculator;

    public Dispatcher(Service service) {
        this.service = service;
        calculator = new Calculator(service);
    }

    public String name() {
        return service.name();
    }

    public Event announcement() {
        return new Event(
                Event.Kind.ANNOUNCEMENT,
                name(),
                name(),
                null,
                0,
                Packing.pack(new Event.Announcement(name(), calculator.calculations(), calculator.catalogues())));
    }

    public Event answer(Event request) {
        try {
            return request.answer(
                    Event.Kind.ANSWER,
                    request.kind() == Event.Kind.CALCULATION
                            ? calculate(request)
                            : run(stage(request.name()), request.body()));
        } catch (Refusal refusal) {
            return request.answer(Event.Kind.REFUSED, refusal.problems());
        } catch (OutOfMemoryError exhausted) {
            LOG.errorf("Out of memory in %s", request.name());
            return failure(request, "ran out of memory; give it a larger heap (TEPLO_HEAP) or split the project");
        } catch (RuntimeException | StackOverflowError defect) {
            LOG.errorf(defect, "Failed in %s", request.name());
            return failure(request, "failed with " + defect + "; its log has the details");
        }
    }

    Event failure(Event request, String reason) {
        return request.answer(
                Event.Kind.FAILED,
                List.of(Problem.of("", Text.fill("{}, working on '{}', {}", name(), request.name(), reason))));
    }

    private JsonNode calculate(Event request) {
        Event.Call call = Packing.unpack(request.body(), Event.Call.class);
        return calculator.run(request.name(), call.input(), call.explain());
    }

    private Stage.Handler<?, ?> stage(String name) {
        return service.stages().stream()
                .filter(handler -> handler.stage().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such stage"));
    }

    private <Q> Object run(Stage.Handler<Q, ?> handler, byte[] body) {
        Q request = Packing.unpack(body, handler.stage().request());
        if (request instanceof Stage.WithCatalogues changing) {
            Problems problems = new Problems();
            calculator.check(Overrides.of(changing.catalogues()), problems);
            problems.throwIfAny();
        }
        return handler.method().apply(request);
    }
}
