package teplo.network.cost;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.contracts.json.Json;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Laying;
import teplo.contracts.project.Price;
import teplo.network.pipe.Tube;
import teplo.text.Text;

/** The price of each item against its size, from the project's rows or else the catalogue's. Immutable. */
public final class Prices {
    public static final Catalogue<Row> CATALOGUE =
            new Catalogue<>("prices", "Prices for comparing designs", Row.class, "unconfirmed", "item", "size");

    public static final String PIPE = "pipe";
    public static final String SUBSTATION = "substation";
    public static final String BOILER = "boiler";
    public static final String NETWORK_PUMP = "network-pump";

    private final Economics economics;
    private final Map<String, Curve> curves = new HashMap<>();

    /** A row of the catalogue. A price whose unit starts with EUR is money, and is converted. */
    public record Row(
            String item,
            @Default("0") @Range(min = 0) double size,
            @Range(min = 0) double price,
            @Default("EUR") String unit,
            @Range(min = 1, max = 200) @Nullable Double lifeYears,
            @Range(min = 0, max = 100) @Nullable Double upkeepPercent) {}

    /** An item's rows, by rising size. */
    private record Curve(
            List<Price> rows,
            @Nullable Double lifeYears,
            @Nullable Double upkeepPercent) {
        static Curve of(List<Price> rows, @Nullable Curve usual) {
            Price first = rows.get(0);
            return new Curve(
                    rows.stream()
                            .sorted(Comparator.comparingDouble(Curve::size))
                            .toList(),
                    first.lifeYears() != null || usual == null ? first.lifeYears() : usual.lifeYears,
                    first.upkeepPercent() != null || usual == null ? first.upkeepPercent() : usual.upkeepPercent);
        }

        static double size(Price row) {
            return Objects.requireNonNullElse(row.size(), 0.0);
        }

        /** Level below the first row, and along the last two beyond the last, but never under zero. */
        double at(double size) {
            if (rows.size() == 1 || size <= size(rows.get(0))) {
                return rows.get(0).price();
            }
            int upper = 1;
            while (upper < rows.size() - 1 && size > size(rows.get(upper))) {
                upper++;
            }
            Price low = rows.get(upper - 1);
            Price high = rows.get(upper);
            return Math.max(
                    0, low.price() + (high.price() - low.price()) * (size - size(low)) / (size(high) - size(low)));
        }
    }

    /** With no {@code economics}, the catalogue's prices on the usual terms. */
    public Prices(@Nullable Economics given, Worksheet sheet) {
        economics = given != null ? given : Records.of(Economics.class, Json.object());
        double rate = Objects.requireNonNullElse(economics.exchangeRate(), 1.0);
        CATALOGUE.rows(sheet).stream()
                .map(row -> new Price(
                        row.item,
                        row.size,
                        row.unit.startsWith(Economics.EURO) ? rate * row.price : row.price,
                        row.lifeYears,
                        row.upkeepPercent))
                .collect(Collectors.groupingBy(Price::item))
                .forEach((item, rows) -> curves.put(item, Curve.of(rows, null)));
        economics.prices().stream()
                .collect(Collectors.groupingBy(Price::item))
                .forEach((item, rows) -> curves.put(item, Curve.of(rows, curves.get(item))));
    }

    public Economics economics() {
        return economics;
    }

    public double of(String item, double size) {
        return Objects.requireNonNull(curves.get(item), item).at(size);
    }

    /** The capital of a metre of trench with both lines, before the pipe's own factor. */
    public double metre(Tube tube, Laying laying) {
        double size = tube.nominalDiameterMm() != null ? tube.nominalDiameterMm() : tube.boreMm();
        return of(PIPE, size) * (tube.series() == null ? 1 : factor(tube.series(), size)) * factor(laying, size);
    }

    private double factor(Enum<?> kind, double size) {
        Curve curve = curves.get("factor-" + Text.name(kind));
        return curve == null ? 1 : curve.at(size);
    }

    /** The present value of one unit of money at the end of every year that is counted. */
    public double span() {
        return annuity(economics.years());
    }

    /** The present cost of one unit of an item's capital, with its upkeep and its renewal. */
    public double weight(String item) {
        Curve curve = Objects.requireNonNull(curves.get(item), item);
        Curve pipe = Objects.requireNonNull(curves.get(PIPE));
        double lifeYears = Objects.requireNonNullElse(curve.lifeYears, pipe.lifeYears);
        return span()
                * (1 / annuity(lifeYears) + Objects.requireNonNullElse(curve.upkeepPercent, pipe.upkeepPercent) / 100);
    }

    private double annuity(double years) {
        double rate = economics.discountPercent() / 100;
        return rate == 0 ? years : -Math.expm1(-years * Math.log1p(rate)) / rate;
    }
}
