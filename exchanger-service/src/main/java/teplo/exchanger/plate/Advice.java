package teplo.exchanger.plate;

import static teplo.text.Quantity.PRESSURE_MPA;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.text.Message;

/** The {@code advice} column of {@code plate-units} as messages. A cell that the user has written is shown as written. */
final class Advice {
    private static final Map<String, Message> SHIPPED = Stream.of(
                    Message.of("plate.advice.generic-brazed"),
                    Message.of("plate.advice.titanium").name("plate", "r-06").quantity("most", PRESSURE_MPA, 0.6),
                    Message.of("plate.advice.rs-05-channels"))
            .collect(Collectors.toUnmodifiableMap(Message::english, Function.identity()));

    private Advice() {}

    static Message of(String cell) {
        Message shipped = SHIPPED.get(cell);
        return shipped == null ? Message.of("plate.advice.given").name("advice", cell) : shipped;
    }
}
