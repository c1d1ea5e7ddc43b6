package teplo.text;

import java.util.List;

/** A value in a message. Its type tells a language what it may translate, inflect or convert. */
public sealed interface Argument
        permits Argument.Name, Argument.Count, Argument.Figure, Argument.Term, Argument.Series, Message {
    /** A user's own text, an id, a field's name or a catalogue's key: never translated. */
    record Name(String text) implements Argument {}

    /** A whole number, which may choose a plural form. */
    record Count(long value) implements Argument {}

    /** A measure; {@code quantity} is a {@link Quantity#field()}, or {@link #PURE} for a number with no unit. */
    record Figure(String quantity, double value) implements Argument {
        public static final String PURE = "number";
    }

    /** A word of a closed list, worded by {@code AREA.term.NAME} in the bundle of the message that holds it. */
    record Term(String name) implements Argument {}

    /** Several values in a row. */
    record Series(List<? extends Argument> items) implements Argument {
        public Series {
            items = List.copyOf(items);
        }
    }
}
