package teplo.text;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sentence for users, in no language yet: a key of the bundles, with named and typed arguments. It is immutable, and
 * cheap enough to make before knowing whether it is needed.
 *
 * <pre>{@code
 * Message.of("network.starved").name("building", id).quantity("has", DIFFERENTIAL_KPA, hasKpa)
 * }</pre>
 *
 * <p>Write the key as a literal and all its arguments in the same expression: a test reads the sources and holds each
 * use against the bundle. Designs store messages, so a key's arguments never change; a new meaning takes a new key.
 */
@JsonSerialize(using = MessageJson.Writer.class)
@JsonDeserialize(using = MessageJson.Reader.class)
public final class Message implements Argument {
    private final String key;
    private final @Nullable Link last;

    /** Worded once, as a constant is asked for each building; threads that race here get equal strings. */
    private @Nullable String english;

    /** The arguments, newest first, so that adding one copies nothing. */
    private record Link(
            String name, Argument value, @Nullable Link earlier) {}

    private Message(String key, @Nullable Link last) {
        this.key = key;
        this.last = last;
    }

    /** The key is {@code AREA.NAME}, and its area names the bundle. */
    public static Message of(String key) {
        return new Message(key, null);
    }

    /** Text that has no key and is shown as it is: what an older release stored, or what another program said. */
    public static Message verbatim(String text) {
        return Message.of("text.verbatim").name("text", text);
    }

    /** Each message once; those whose figures differ only beyond the digits shown count as one. */
    public static List<Message> distinct(Collection<Message> messages) {
        if (messages.size() < 2) {
            return List.copyOf(messages);
        }
        Map<String, Message> byWording = new LinkedHashMap<>();
        messages.forEach(message -> byWording.putIfAbsent(message.english(), message));
        return List.copyOf(byWording.values());
    }

    public Message name(String argument, String text) {
        return with(argument, new Name(text));
    }

    /** A constant as users write it in their files, such as {@code two-pipe}. */
    public Message name(String argument, Enum<?> constant) {
        return name(argument, Text.name(constant));
    }

    public Message names(String argument, Collection<String> texts) {
        return with(argument, new Series(texts.stream().map(Name::new).toList()));
    }

    public Message count(String argument, long value) {
        return with(argument, new Count(value));
    }

    /** A number with no unit, or in the unit of the field that the message is about. */
    public Message number(String argument, double value) {
        return with(argument, new Figure(Figure.PURE, value));
    }

    public Message quantity(String argument, Quantity quantity, double value) {
        return with(argument, new Figure(quantity.field(), value));
    }

    public Message term(String argument, String term) {
        return with(argument, new Term(term));
    }

    public Message term(String argument, Enum<?> constant) {
        return term(argument, Text.name(constant));
    }

    /** Another whole message, such as a reason or the name of an item. */
    public Message message(String argument, Message inner) {
        return with(argument, inner);
    }

    /** Several values of any type. */
    public Message series(String argument, List<? extends Argument> items) {
        return with(argument, new Series(items));
    }

    Message with(String argument, Argument value) {
        return new Message(key, new Link(argument, value, last));
    }

    public String key() {
        return key;
    }

    /** The arguments, in the order given. */
    public Map<String, Argument> args() {
        Map<String, Argument> args = new LinkedHashMap<>();
        collect(last, args);
        return args;
    }

    private static void collect(@Nullable Link link, Map<String, Argument> args) {
        if (link != null) {
            collect(link.earlier, args);
            args.put(link.name, link.value);
        }
    }

    public String english() {
        String worded = english;
        if (worded == null) {
            worded = Language.ENGLISH.render(this);
            english = worded;
        }
        return worded;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Message that && key.equals(that.key) && args().equals(that.args()));
    }

    @Override
    public int hashCode() {
        int hash = key.hashCode();
        for (Link link = last; link != null; link = link.earlier) {
            hash += link.value.hashCode();
        }
        return hash;
    }

    /** For logs and failed tests. */
    @Override
    public String toString() {
        return english();
    }
}
