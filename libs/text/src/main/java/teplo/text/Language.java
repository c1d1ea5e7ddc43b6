package teplo.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words messages and labels for a reader. Safe to share between threads. */
public final class Language {
    private static final Bundles ENGLISH_WORDINGS = new Bundles("en");
    private static final String LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String ACCENTED = "áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";

    public static final Language ENGLISH = new Language("en", ENGLISH_WORDINGS, UnaryOperator.identity());

    /** English with every letter accented: plain letters that remain are users' names, or text that has no key. */
    public static final Language PSEUDO = new Language("en-XA", ENGLISH_WORDINGS, Language::accented);

    public static final List<Language> ALL = List.of(ENGLISH, PSEUDO);

    private final String tag;
    private final Bundles bundles;
    private final UnaryOperator<String> spelling;

    private Language(String tag, Bundles bundles, UnaryOperator<String> spelling) {
        this.tag = tag;
        this.bundles = bundles;
        this.spelling = spelling;
    }

    /** The language of a BCP 47 tag, in any letter case. */
    public static Optional<Language> tagged(String tag) {
        return ALL.stream().filter(known -> known.tag.equalsIgnoreCase(tag)).findFirst();
    }

    public String tag() {
        return tag;
    }

    /** A heading, a column's title or a unit. Labels stand in the code and are looked up by their English. */
    public String label(String english) {
        return spelling.apply(english);
    }

    /** A figure that stands alone, to about three digits and with its unit. */
    public String figure(double value, String unit) {
        return tied(Figures.brief(value), unit);
    }

    /** Words a message; one that this version does not know shows as its key and arguments. */
    public String render(Message message) {
        String worded = worded(message);
        return worded == null ? message.key() + message.args() : worded;
    }

    public List<String> render(List<Message> messages) {
        return messages.stream().map(this::render).toList();
    }

    /**
     * Words a stored message. English is always what was stored, so that a signed design reads the same for ever; so is
     * any other language when there is no message, or one that this version does not know.
     */
    public String render(@Nullable Message message, String storedEnglish) {
        return message == null || equals(ENGLISH)
                ? storedEnglish
                : Objects.requireNonNullElse(worded(message), storedEnglish);
    }

    /** As {@link #render(Message, String)}, for two lists in the same order. */
    public List<String> render(@Nullable List<Message> messages, List<String> storedEnglish) {
        return messages == null || messages.size() != storedEnglish.size()
                ? storedEnglish
                : IntStream.range(0, messages.size())
                        .mapToObj(i -> render(messages.get(i), storedEnglish.get(i)))
                        .toList();
    }

    private @Nullable String worded(Message message) {
        return filled(bundles.find(message.key()), message.args(), Bundles.area(message.key()));
    }

    private @Nullable String filled(@Nullable Template template, Map<String, Argument> args, String area) {
        if (template == null) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (Template.Part part : template.parts()) {
            String piece = null;
            if (part instanceof Template.Words words) {
                piece = spelling.apply(words.text());
            } else if (part instanceof Template.Slot slot) {
                piece = shown(args.get(slot.argument()), slot, area);
            } else if (part instanceof Template.Choice choice) {
                piece = filled(chosen(choice, args.get(choice.argument())), args, area);
            }
            if (piece == null) {
                return null;
            }
            text.append(piece);
        }
        return text.toString();
    }

    private static @Nullable Template chosen(Template.Choice choice, @Nullable Argument by) {
        String name = by instanceof Argument.Term term
                ? term.name()
                : by instanceof Argument.Count count && count.value() == 1 ? "one" : "other";
        return choice.cases().getOrDefault(name, choice.cases().get("other"));
    }

    private @Nullable String shown(@Nullable Argument argument, Template.Slot slot, String area) {
        if (argument instanceof Argument.Name name) {
            return name.text();
        }
        if (argument instanceof Argument.Count count) {
            return String.valueOf(count.value());
        }
        if (argument instanceof Argument.Figure figure) {
            return measure(figure, slot);
        }
        if (argument instanceof Argument.Term term) {
            return worded(Message.of(area + ".term." + term.name()));
        }
        if (argument instanceof Argument.Series series) {
            return joined(series, slot, area);
        }
        return argument instanceof Message inner ? worded(inner) : null;
    }

    private String measure(Argument.Figure figure, Template.Slot slot) {
        String unit = Units.of(figure.quantity());
        return switch (slot.style()) {
            case "number" -> Text.number(figure.value(), slot.digits());
            case "bare" -> Figures.fixed(figure.value(), slot.digits());
            case "money" -> Money.figure(figure.value());
            case "fixed" -> tied(Figures.fixed(figure.value(), slot.digits()), unit);
            case "brief" -> figure(figure.value(), unit);
            default ->
                Text.number(figure.value(), slot.digits())
                        + (unit.isEmpty() || unit.equals("°") ? "" : " ")
                        + label(unit);
        };
    }

    private String tied(String number, String unit) {
        return unit.isEmpty() ? number : number + "\u00A0" + label(unit);
    }

    private @Nullable String joined(Argument.Series series, Template.Slot slot, String area) {
        List<String> items = new ArrayList<>();
        for (Argument item : series.items()) {
            String shown = shown(item, slot, area);
            if (shown == null) {
                return null;
            }
            items.add(shown);
        }
        return switch (slot.style()) {
            case "sentences" -> String.join(". ", items);
            case "clauses" -> String.join("; ", items);
            case "and", "or" -> withLastWord(items, slot.style().equals("and"));
            default -> String.join(", ", items);
        };
    }

    private String withLastWord(List<String> items, boolean and) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        String first = String.join(", ", items.subList(0, items.size() - 1));
        String last = items.get(items.size() - 1);
        return render(
                and
                        ? Message.of("text.and").name("first", first).name("last", last)
                        : Message.of("text.or").name("first", first).name("last", last));
    }

    private static String accented(String english) {
        char[] letters = english.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int place = LATIN.indexOf(letters[i]);
            letters[i] = place < 0 ? letters[i] : ACCENTED.charAt(place);
        }
        return new String(letters);
    }
}
