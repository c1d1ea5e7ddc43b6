package teplo.intake.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teplo.contracts.binding.Shape;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.intake.rules.ProjectRules;
import teplo.text.Message;

/** Reads cells as the values of fields. A number that could be read two ways is read as its table's others are, or refused. */
final class Cells {
    private static final Pattern SPACES = Pattern.compile("(?<=\\d)[ \\u202F\\u2009'’](?=\\d{3}(?!\\d))");
    private static final Pattern PLAIN =
            Pattern.compile("[-+]?(\\d{1,30}[.,]?\\d{0,30}|[.,]\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:(,\\d{3}){1,9}(\\.\\d{1,30})?|(\\.\\d{3}){1,9}(,\\d{1,30})?)");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "да", "истина");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "нет", "ложь");

    private final boolean commaLocale;
    private final Problems problems;
    private boolean commas;
    private boolean points;

    Cells(boolean commaLocale, Problems problems) {
        this.commaLocale = commaLocale;
        this.problems = problems;
    }

    /** Learns the table's decimal mark from a cell that can be read only one way. */
    void observe(Sheet.Cell cell, Shape.Member member) {
        if (member.numeric() && cell.number() == null && !cell.blank()) {
            String text = SPACES.matcher(cell.text()).replaceAll("");
            boolean certain = PLAIN.matcher(text).matches()
                    && !EITHER.matcher(cell.text()).matches();
            commas |= certain && text.contains(",");
            points |= certain && text.contains(".");
        }
    }

    /** Sets a field of the item that stands at the path {@code at}, or adds the cell's fault. */
    void put(ObjectNode item, String at, Columns.Field field, Sheet.Cell cell, Supplier<Message> place) {
        if (cell.blank()) {
            return;
        }
        try {
            JsonNode value = value(cell, field.member());
            ObjectNode owner = item;
            String[] steps = field.path().split("\\.", -1);
            for (int i = 0; i < steps.length - 1; i++) {
                owner = owner.get(steps[i]) instanceof ObjectNode inner ? inner : owner.putObject(steps[i]);
            }
            if (owner.replace(steps[steps.length - 1], value) != null) {
                throw Refusal.of("", Message.of("table.field-twice"));
            }
        } catch (Refusal refusal) {
            problems.add(() -> Problem.of(
                            Problem.join(at, field.path()),
                            ProjectRules.id(item),
                            refusal.problems().get(0).reason())
                    .atPlace(place.get()));
        }
    }

    private JsonNode value(Sheet.Cell cell, Shape.Member member) {
        if (cell.fault() != null) {
            throw Refusal.of("", cell.fault());
        }
        String text = cell.text();
        if (member.list() || member.type().isRecord() || member.type() == JsonNode.class) {
            return Document.parse(text);
        }
        if (member.flag()) {
            String word = text.toLowerCase(Locale.ROOT);
            return YES.contains(word) || NO.contains(word)
                    ? BooleanNode.valueOf(YES.contains(word))
                    : TextNode.valueOf(text);
        }
        if (!member.numeric()) {
            return TextNode.valueOf(text);
        }
        boolean percent = member.name().endsWith("Percent");
        if (cell.number() != null) {
            return DecimalNode.valueOf(cell.percent() && percent ? cell.number().movePointRight(2) : cell.number());
        }
        return DecimalNode.valueOf(number(percent ? text.replaceFirst(" ?%$", "") : text));
    }

    private BigDecimal number(String written) {
        String text = SPACES.matcher(written.replace('−', '-')).replaceAll("");
        if (EITHER.matcher(written).matches()
                && (text.contains(",") ? points || !(commas || commaLocale) : commas && !points)) {
            throw Refusal.of(
                    "",
                    Message.of("table.ambiguous-number")
                            .name("given", written)
                            .name("decimal", text.replace(',', '.'))
                            .name("whole", text.replaceAll("[.,]", "")));
        }
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            throw Refusal.of(
                    "",
                    Message.of("table.not-a-number")
                            .name("given", written.substring(0, Math.min(60, written.length()))));
        }
        return new BigDecimal(
                grouped.group(1) != null
                        ? text.replace(",", "")
                        : text.replace(".", "").replace(',', '.'));
    }
}
