package teplo.demand.water;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.physics.Interpolation;
import teplo.text.Message;

/** The coefficient of simultaneous use of taps, against the expected number of open ones (SP 30.13330, table B.2). */
public final class Alpha {
    public static final Catalogue<Row> TABLE = new Catalogue<>(
            "hot-water-alpha", "Coefficient alpha against NP (SP 30.13330)", Row.class, "two-sources", "np");
    private static final double ONE_TAP = 0.2;
    private static final Function<Worksheet, double[][]> COLUMNS = TABLE.derive(rows -> {
        List<Row> sorted =
                rows.stream().sorted(Comparator.comparingDouble(Row::np)).toList();
        return new double[][] {
            sorted.stream().mapToDouble(Row::np).toArray(),
            sorted.stream().mapToDouble(Row::alpha).toArray()
        };
    });

    /** A row of the table. */
    public record Row(
            @Range(above = 0) double np, @Range(above = 0) double alpha) {}

    private Alpha() {}

    /** Alpha, capped at all taps open where their number is known. */
    static double of(String name, double np, double taps, Worksheet sheet) {
        double[][] table = COLUMNS.apply(sheet);
        double last = table[0][table[0].length - 1];
        double alpha;
        if (np > last) {
            sheet.warn(Message.of("hot-water.beyond-alpha-table").number("last", last));
            alpha = sheet.step(name, "alpha = 0.2 * (NP + 3 * sqrt(NP))")
                    .with("NP", np)
                    .is(ONE_TAP * (np + 3 * Math.sqrt(np)));
        } else {
            alpha = sheet.found(name, "linear between the rows of table B.2; 0.2 below it")
                    .with("NP", np)
                    .is(np < table[0][0] ? ONE_TAP : Interpolation.linear(table[0], table[1], np));
        }
        if (alpha <= ONE_TAP * taps) {
            return alpha;
        }
        sheet.warn(Message.of("hot-water.all-taps-open").number("taps", taps));
        return sheet.step(name + ", with all taps open", "alpha = 0.2 * N")
                .with("N", taps)
                .is(ONE_TAP * taps);
    }
}
