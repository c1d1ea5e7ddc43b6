package teplo.worker;

import static org.assertj.core.api.Assertions.assertThat;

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

class DispatcherTest {
    private static Event answer(Function<String, String> method) {
        Dispatcher dispatcher = new Dispatcher(new Service() {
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
        return dispatcher.answer(new Event(Event.Kind.STAGE, "task", "echo", "project", 0, Packing.pack("in")));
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
            throw Refusal.of("field", "is wrong");
        });
        assertThat(answer.kind()).isEqualTo(Event.Kind.REFUSED);
        assertThat(answer.problems()).containsExactly(Problem.of("field", "is wrong"));
    }

    @Test
    void aCrashIsAFailureWithItsReason() {
        assertThat(answer(text -> text.substring(9)).problems().get(0).message())
                .contains("test-service", "StringIndexOutOfBounds");
        Event exhausted = answer(text -> String.valueOf(new long[Integer.MAX_VALUE].length));
        assertThat(exhausted.kind()).isEqualTo(Event.Kind.FAILED);
        assertThat(exhausted.problems().get(0).message()).contains("out of memory");
    }
}
