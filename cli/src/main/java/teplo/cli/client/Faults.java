package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import teplo.cli.terminal.Failure;
import teplo.text.Argument;
import teplo.text.Message;

/** The faults that the gateway found and worded: objects of {@code field, message, id, line, place}. */
public final class Faults {
    private Faults() {}

    /** The failure that refuses the input for these faults. */
    public static Failure refusal(JsonNode faults) {
        return Failure.badInput(Message.of("cli.refused")).listing(lines(faults));
    }

    /** Ends the command if a job has failed; under this heading, unless it was refused. */
    public static void requireDone(JsonNode status, Message heading) {
        if (status.path("status").asText().equals("failed")) {
            JsonNode problems = status.path("problems");
            throw status.path("refused").asBoolean()
                    ? refusal(problems)
                    : Failure.of(heading).listing(lines(problems));
        }
    }

    /** One line a fault, each after its place. */
    public static List<Message> lines(JsonNode faults) {
        return faults.valueStream().map(Faults::line).toList();
    }

    private static Message line(JsonNode fault) {
        Message reason = Message.verbatim(Printable.of(fault.isObject() ? fault.path("message") : fault));
        List<Argument> where = where(fault);
        return where.isEmpty()
                ? reason
                : Message.of("cli.fault").series("where", where).message("reason", reason);
    }

    private static List<Argument> where(JsonNode fault) {
        List<Argument> where = new ArrayList<>();
        where.add(new Argument.Name(Printable.of(fault.path("place"))));
        if (fault.hasNonNull("line")) {
            where.add(Message.of("cli.fault-line").name("line", Printable.of(fault.get("line"))));
        }
        where.add(new Argument.Name(Printable.of(fault.path("field"))));
        if (fault.hasNonNull("id")) {
            where.add(Message.of("cli.fault-id").name("id", Printable.of(fault.get("id"))));
        }
        where.removeIf(new Argument.Name("")::equals);
        return where;
    }
}
