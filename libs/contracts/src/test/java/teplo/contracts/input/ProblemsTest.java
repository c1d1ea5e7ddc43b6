package teplo.contracts.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.text.Message;

class ProblemsTest {
    @Test
    void faultsBeyondTheListedOnesAreCountedButNeverMade() {
        Problems problems = new Problems();
        List<Problem> made = new ArrayList<>();
        for (int i = 0; i < Problems.MAX_LISTED + 7; i++) {
            problems.add(() -> {
                made.add(Problem.of("id", Message.of("input.required")));
                return made.get(made.size() - 1);
            });
        }
        assertThat(made).hasSize(Problems.MAX_LISTED);
        assertThat(problems.list())
                .startsWith(made.get(0))
                .last()
                .extracting(Problem::message)
                .isEqualTo("7 more faults are not listed");
    }
}
