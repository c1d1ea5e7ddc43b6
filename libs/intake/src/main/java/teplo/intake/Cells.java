package teplo.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teplo.contracts.binding.Shape;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;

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
    private boolean commas;
    private boolean points;

    Cells(boolean commaLocale) {
        this.commaLocale = commaLocale;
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

    JsonNode value(Sheet.Cell cell, Shape.Member member) {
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
                    "'{}' could be {} or {}; write it without a thousands mark, or with the table's decimal mark",
                    written,
                    text.replace(',', '.'),
                    text.replaceAll("[.,]", ""));
        }
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            throw Refusal.of(
                    "",
                    "must be a number with no unit, not '{}'",
                    written.substring(0, Math.min(60, written.length())));
        }
        return new BigDecimal(
                grouped.group(1) != null
                        ? text.replace(",", "")
                        : text.replace(".", "").replace(',', '.'));
    }
}
