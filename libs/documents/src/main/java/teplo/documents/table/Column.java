package teplo.documents.table;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.text.Figures;

/**
 * A column of a {@link Table}.
 *
 * @param unit empty for text and pure numbers
 * @param decimals how many to print; {@link #TEXT} for a column of text
 * @param detail whether a printed page leaves it out for want of room
 * @param money whether it holds amounts, whose thousands a workbook sets apart
 * @param cell gives a String, a Number, or null for an empty cell
 */
public record Column<T>(
        String title, String unit, int decimals, boolean detail, boolean money, Function<T, @Nullable Object> cell) {
    public static final int TEXT = -1;
    /** Decimals for a column of both counts and measures: none for a whole number, else three significant digits. */
    public static final int AS_NEEDED = -2;

    /** Decimals for figures that are round already: up to three, with no zeros at the end. */
    public static final int AS_GIVEN = -3;

    public Column(String title, String unit, int decimals, boolean detail, Function<T, @Nullable Object> cell) {
        this(title, unit, decimals, detail, false, cell);
    }

    public boolean numeric() {
        return decimals != TEXT;
    }

    /** The title with its unit. */
    public String heading() {
        return unit.isEmpty() ? title : title + ", " + unit;
    }

    /** The cell, rounded for reading. */
    public String shown(T row) {
        Object value = cell.apply(row);
        if (value instanceof Number number) {
            return switch (decimals) {
                case AS_NEEDED -> Figures.brief(number.doubleValue());
                case AS_GIVEN -> Figures.fixed(number.doubleValue(), decimalsOf(number.doubleValue()));
                default -> Figures.fixed(number.doubleValue(), decimals);
            };
        }
        return Objects.toString(value, "");
    }

    private static int decimalsOf(double value) {
        long thousandths = Math.round(value * 1000);
        return thousandths % 1000 == 0 ? 0 : thousandths % 100 == 0 ? 1 : thousandths % 10 == 0 ? 2 : 3;
    }
}
