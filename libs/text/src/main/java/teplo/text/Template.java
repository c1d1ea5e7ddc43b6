package teplo.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The wording of one key, in the manner of ICU's MessageFormat, but with quotes and apostrophes as plain text.
 *
 * <ul>
 *   <li>{@code {has}} is the argument: a figure to four digits and with its unit, a series with commas;
 *   <li>{@code {has, number}} is a figure without its unit, and {@code {has, 3}} or {@code {has, number, 6}} one to
 *       other digits;
 *   <li>{@code {has, brief}} and {@code {has, fixed, 1}} round as {@link Figures} does for tables and drawings, and tie
 *       the unit on by a no-break space; {@code {has, bare, 1}} is the latter without its unit;
 *   <li>{@code {has, money}} is a number rounded as {@link Money} does;
 *   <li>{@code {ids, and}} joins the last two of a series by a word; likewise {@code or}, and {@code sentences} and
 *       {@code clauses} join them all by a full stop or a semicolon;
 *   <li>{@code {n, plural, one {{n} pipe} other {{n} pipes}}} chooses by a count, and {@code {state, select, peak {...}
 *       other {...}}} by a term.
 * </ul>
 */
public record Template(List<Part> parts) {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)(?:, *([a-z]+))?(?:, *(\\d+))?}");
    private static final Pattern CHOICE = Pattern.compile("\\{(\\w+), *(?:plural|select),");
    private static final Pattern CASE = Pattern.compile(" *([\\w-]+) *\\{");
    private static final Set<String> STYLES =
            Set.of("", "number", "brief", "fixed", "bare", "money", "and", "or", "sentences", "clauses");

    /** A piece of a wording. */
    public sealed interface Part {}

    record Words(String text) implements Part {}

    record Slot(String argument, String style, int digits) implements Part {}

    record Choice(String argument, Map<String, Template> cases) implements Part {}

    /** Reads a wording, or throws {@link IllegalArgumentException}. */
    public static Template parse(String wording) {
        Parser parser = new Parser(wording);
        Template template = parser.template();
        parser.expect(parser.at == wording.length());
        return template;
    }

    /** The names of the arguments that it uses. */
    public Set<String> arguments() {
        Set<String> names = new TreeSet<>();
        for (Part part : parts) {
            if (part instanceof Slot slot) {
                names.add(slot.argument);
            } else if (part instanceof Choice choice) {
                names.add(choice.argument);
                choice.cases.values().forEach(one -> names.addAll(one.arguments()));
            }
        }
        return names;
    }

    private static final class Parser {
        private final String wording;
        private int at;

        Parser(String wording) {
            this.wording = wording;
        }

        Template template() {
            List<Part> parts = new ArrayList<>();
            while (at < wording.length() && wording.charAt(at) != '}') {
                parts.add(wording.charAt(at) == '{' ? braced() : words());
            }
            return new Template(List.copyOf(parts));
        }

        private Part words() {
            int from = at;
            while (at < wording.length() && "{}".indexOf(wording.charAt(at)) < 0) {
                at++;
            }
            return new Words(wording.substring(from, at));
        }

        private Part braced() {
            Matcher slot = SLOT.matcher(wording);
            if (take(slot)) {
                String style = slot.group(2) == null ? "" : slot.group(2);
                expect(STYLES.contains(style));
                return new Slot(
                        slot.group(1), style, slot.group(3) == null ? Text.DIGITS : Integer.parseInt(slot.group(3)));
            }
            Matcher choice = CHOICE.matcher(wording);
            expect(take(choice));
            Map<String, Template> cases = new LinkedHashMap<>();
            for (Matcher next = CASE.matcher(wording); take(next); close()) {
                cases.put(next.group(1), template());
            }
            expect(cases.containsKey("other"));
            close();
            return new Choice(choice.group(1), cases);
        }

        private boolean take(Matcher matcher) {
            boolean found = matcher.region(at, wording.length()).lookingAt();
            at = found ? matcher.end() : at;
            return found;
        }

        private void close() {
            expect(wording.startsWith("}", at));
            at++;
        }

        void expect(boolean sound) {
            if (!sound) {
                throw new IllegalArgumentException("malformed at " + at + ": " + wording);
            }
        }
    }
}
