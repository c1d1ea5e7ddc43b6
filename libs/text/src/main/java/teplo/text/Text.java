package teplo.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as messages show them, whatever the locale. */
public final class Text {
    /** The significant digits of a figure in a sentence. */
    public static final int DIGITS = 4;

    private Text() {}

    /** Puts the values in place of each {@code {}}, numbers to four significant digits and enums by wire name. */
    public static String fill(String template, Object... values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf("{}", from);
            if (slot < 0) {
                throw new IllegalArgumentException("more values than places in: " + template);
            }
            text.append(template, from, slot).append(show(value));
            from = slot + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    /** Rounds to so many significant digits, but never rounds away whole units. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-5 && size < 1e10);
        BigDecimal exact = BigDecimal.valueOf(value);
        int kept = plain ? Math.max(digits, exact.precision() - exact.scale()) : digits;
        BigDecimal rounded = exact.round(new MathContext(kept)).stripTrailingZeros();
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** The name of a constant in files and replies: {@code TWO_PIPE} is {@code two-pipe}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String show(Object value) {
        if (value instanceof Double number) {
            return number(number, DIGITS);
        }
        return value instanceof Enum<?> constant ? name(constant) : String.valueOf(value);
    }
}
