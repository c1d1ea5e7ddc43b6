package teplo.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import teplo.contracts.event.Event;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.service.Service;
import teplo.contracts.service.Subject;
import teplo.contracts.stage.Stage;
import teplo.text.Message;

class DispatcherTest {
    private static final Event REQUEST = new Event(Event.Kind.STAGE, "task", "echo", "project", 0, Packing.pack("in"));

    private static Event answer(Function<String, String> method) {
        return dispatcher(method).answer(REQUEST);
    }

    private static Dispatcher dispatcher(Function<String, String> method) {
        return new Dispatcher(new Service() {
            @Override
            public String name() {
                return "test-service";
            }

            @Override
            public List<Subject> subjects() {
                return List.of();
            }

            @Override
            public List<Stage.Handler<?, ?>> stages() {
                return List.of(new Stage<>("echo", name(), String.class, String.class).handledBy(method));
            }
        });
    }

    @Test
    void answersUnderTheRequestsId() {
        Event answer = answer(text -> text + "-out");
        assertThat(answer.id()).isEqualTo("task");
        assertThat(Packing.unpack(answer.body(), String.class)).isEqualTo("in-out");
    }

    @Test
    void badInputIsARefusal() {
        Event answer = answer(text -> {
            throw Refusal.of("field", Message.verbatim("is wrong"));
        });
        assertThat(answer.kind()).isEqualTo(Event.Kind.REFUSED);
        assertThat(answer.problems()).containsExactly(Problem.of("field", Message.verbatim("is wrong")));
    }

    @Test
    void aCrashIsAFailureWithItsReason() {
        assertThat(answer(text -> text.substring(9)).problems().get(0).message())
                .contains("test-service", "StringIndexOutOfBounds");
        Event exhausted = answer(text -> String.valueOf(new long[Integer.MAX_VALUE].length));
        assertThat(exhausted.kind()).isEqualTo(Event.Kind.FAILED);
        assertThat(exhausted.problems().get(0).message()).contains("out of memory");
    }

    @Test
    void eachFailureIsOneWholeSentence() {
        Dispatcher dispatcher = dispatcher(text -> {
            throw new IllegalStateException("odd");
        });
        assertThat(List.of(
                        dispatcher.answer(REQUEST),
                        dispatcher.crash(REQUEST, new AssertionError("odd")),
                        dispatcher.overrun(REQUEST, Duration.ofHours(4))))
                .extracting(failure -> failure.problems().get(0).message())
                .containsExactly(
                        "test-service, working on 'echo', failed with java.lang.IllegalStateException: odd; its log has the details",
                        "test-service, working on 'echo', failed with java.lang.AssertionError: odd",
                        "test-service, working on 'echo', did not finish in 14400 s (TEPLO_TASK_TIMEOUT)");
    }

    @Test
    void aStageIsRunOnlyForAGatewayOfTheSameVersion() {
        Dispatcher dispatcher = dispatcher(text -> text);
        assertThat(dispatcher.understands(REQUEST)).isTrue();
        assertThat(dispatcher.understands(received(Event.Kind.STAGE, null))).isFalse();
        assertThat(dispatcher.understands(received(Event.Kind.STAGE, Stage.VERSION + 1)))
                .isFalse();
        assertThat(dispatcher.understands(received(Event.Kind.CALCULATION, null)))
                .isTrue();
    }

    private static Event received(Event.Kind kind, Integer version) {
        byte[] record = new Event(kind, "task", "echo", "project", 0, new byte[0], version)
                .encode()
                .get(0);
        return Event.Part.decode(record).orElseThrow().slice();
    }
}
