package teplo.network.capacity;

import java.util.function.Function;
import teplo.network.model.Line;

/** One thing for each line. */
record Both<T>(T supply, T back) {
    static <T> Both<T> each(Function<Line, T> make) {
        return new Both<>(make.apply(Line.SUPPLY), make.apply(Line.RETURN));
    }

    T of(Line line) {
        return line == Line.SUPPLY ? supply : back;
    }
}
