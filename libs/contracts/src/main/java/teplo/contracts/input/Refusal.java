package teplo.contracts.input;

import java.util.List;
import java.util.stream.Collectors;
import teplo.text.Message;

/** The input makes no sense or cannot be met. This is an answer for the user; any other exception is a defect. */
public final class Refusal extends RuntimeException {
    private final List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(null, null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** Refuses one field. */
    public static Refusal of(String field, Message text) {
        return new Refusal(List.of(Problem.of(field, text)));
    }

    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return problems.stream()
                .map(problem -> problem.field() + ": " + problem.message())
                .collect(Collectors.joining("; "));
    }
}
