package teplo.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.contracts.event.Event;

class RecentAnswersTest {
    private final RecentAnswers recent = new RecentAnswers();

    private static Event task(int place) {
        return new Event(Event.Kind.STAGE, "study/v2/1/" + place, "study-part", "town", 0, new byte[0]);
    }

    @Test
    void anAnswerIsKeptForItsTaskButAFailureIsNot() {
        Event answer = task(0).answer(Event.Kind.ANSWER, 7);
        recent.keep(answer);
        recent.keep(task(1).answer(Event.Kind.FAILED, List.of()));

        assertThat(recent.to(task(0))).containsSame(answer);
        assertThat(recent.to(task(1))).isEmpty();
    }

    @Test
    void theOldestAreForgotten() {
        IntStream.range(0, 2001).forEach(place -> recent.keep(task(place).answer(Event.Kind.ANSWER, place)));

        assertThat(recent.to(task(0))).isEmpty();
        assertThat(recent.to(task(2000))).isPresent();
    }
}
