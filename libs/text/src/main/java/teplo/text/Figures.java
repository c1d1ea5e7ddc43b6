package teplo.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as tables and drawings show them. */
public final class Figures {
    private static final int GROUPED_FROM_DIGITS = 5;

    private Figures() {}

    /** So many decimals, with the thousands of a long number set apart by no-break spaces. */
    public static String fixed(double value, int decimals) {
        String plain = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        int start = plain.startsWith("-") ? 1 : 0;
        int end = decimals > 0 ? plain.indexOf('.') : plain.length();
        StringBuilder text = new StringBuilder(plain);
        for (int at = end - 3; end - start >= GROUPED_FROM_DIGITS && at > start; at -= 3) {
            text.insert(at, '\u00A0');
        }
        return text.toString();
    }

    /** About three significant digits. */
    public static String brief(double value) {
        return fixed(value, briefDecimals(value));
    }

    /** The decimals that {@link #brief} shows. */
    public static int briefDecimals(double value) {
        double size = Math.abs(value);
        return size >= 100 || value == Math.rint(value) ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
    }
}
