package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the gateway's values into text for a terminal. */
public final class Printable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final MathContext DIGITS = new MathContext(5, RoundingMode.HALF_UP);

    private Printable() {}

    /** The value on one line, without the control characters by which a name in a project could steer a terminal. */
    public static String of(JsonNode value) {
        if (value.isFloatingPointNumber()) {
            return number(value.decimalValue());
        }
        return value.isNull() ? "" : plain(value.isContainerNode() ? value.toString() : value.asText());
    }

    /** The text with each control character replaced by a space. */
    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** The elements of an array; none for a missing one. */
    public static List<String> each(JsonNode array) {
        return array.valueStream().map(Printable::of).toList();
    }

    /** Five significant digits, but a large number keeps all of its whole part. */
    private static String number(BigDecimal value) {
        boolean large = value.precision() - value.scale() > DIGITS.getPrecision();
        BigDecimal rounded =
                (large ? value.setScale(0, RoundingMode.HALF_UP) : value.round(DIGITS)).stripTrailingZeros();
        return rounded.scale() > 9 ? rounded.toString() : rounded.toPlainString();
    }
}
