package teplo.network.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import teplo.contracts.input.Problems;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.text.Message;

/** Finds the elements that a request names. */
public final class Ids {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Function<String, Message> unknown;

    private Ids(IntStream elements, IntFunction<String> id, Function<String, Message> unknown) {
        this.unknown = unknown;
        elements.forEach(number -> numbers.put(id.apply(number), number));
    }

    public static Ids ofNodes(NetworkModel model) {
        return new Ids(
                IntStream.range(0, model.nodeCount()),
                model::nodeId,
                id -> Message.of("switching.no-node").name("id", id));
    }

    static Ids ofPipes(NetworkModel model) {
        return new Ids(
                IntStream.range(0, model.pipeCount()),
                model::pipeId,
                id -> Message.of("switching.no-pipe").name("id", id));
    }

    static Ids ofSources(NetworkModel model) {
        return new Ids(
                IntStream.range(0, model.sourceCount()),
                s -> model.source(s).id(),
                id -> Message.of("switching.no-source").name("id", id));
    }

    /** Sources and boosters. A booster's number is that of its device plus the count of sources. */
    public static Ids ofPumps(NetworkModel model) {
        int sources = model.sourceCount();
        List<LaidDevice> devices = model.devices();
        return new Ids(
                IntStream.range(0, sources + devices.size())
                        .filter(n -> n < sources || devices.get(n - sources).pumps() != null),
                n -> n < sources
                        ? model.source(n).id()
                        : devices.get(n - sources).id(),
                id -> Message.of("switching.no-pump").name("id", id));
    }

    /** Those of a list's ids that are known; each other is a problem. */
    public List<Integer> numbers(String field, List<String> ids, Problems problems) {
        List<Integer> known = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            number(field + "[" + i + "]", ids.get(i), problems).ifPresent(known::add);
        }
        return known;
    }

    OptionalInt number(String field, String id, Problems problems) {
        Integer number = numbers.get(id);
        if (number == null) {
            problems.add(field, unknown.apply(id));
            return OptionalInt.empty();
        }
        return OptionalInt.of(number);
    }
}
