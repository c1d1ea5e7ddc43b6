package teplo.network.cost;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import teplo.contracts.project.PriceItems;
import teplo.network.pipe.Tube;

/** The price of each item against its size, from the project's rows or else the catalogue's. Immutable. */
public final class Prices {
    private static final String UNCONFIRMED = "unconfirmed";

    public static final Catalogue<Row> CATALOGUE =
            new Catalogue<>("prices", "Prices for comparing designs", Row.class, UNCONFIRMED, "item", "size");

    private static final List<Row> SHIPPED = CATALOGUE.rows(Worksheet.quiet());

    private final Economics economics;
    private final Map<String, Curve> curves = new HashMap<>();

    /** The items that keep a price with which the catalogue is shipped, or whose own rows are only a copy of those. */
    private final Set<String> defaults;

    /** A row of the catalogue. A price that is money, and whose unit starts with EUR, is converted. */
    public record Row(
            String item,
            @Default("0") @Range(min = 0) double size,
            @Range(min = 0) double price,
            @Default("EUR") String unit,
            @Range(min = 1, max = 200) @Nullable Double lifeYears,
            @Range(min = 0, max = 100) @Nullable Double upkeepPercent,
            @Default(UNCONFIRMED) String status) {
        private Price at(double rate) {
            boolean euros = PriceItems.isMoney(item) && unit.startsWith(Economics.EURO);
            return new Price(item, size, euros ? rate * price : price, lifeYears, upkeepPercent);
        }
    }

    /** With no {@code economics}, the catalogue's prices on the usual terms. */
    public Prices(@Nullable Economics given, Worksheet sheet) {
        economics = given != null ? given : Records.of(Economics.class, Json.object());
        double rate = Objects.requireNonNullElse(economics.exchangeRate(), 1.0);
        List<Row> listed = CATALOGUE.rows(sheet);
        replace(SHIPPED.stream().map(row -> row.at(rate)).toList());
        replace(listed.stream().map(row -> row.at(rate)).toList());
        replace(economics.prices());
        defaults = SHIPPED.stream()
                .map(Row::item)
                .filter(item -> isOwn(item)
                        ? copies(item, rate)
                        : curve(item).rows().stream().anyMatch(row -> isShipped(row, rate)))
                .collect(Collectors.toSet());
    }

    private static boolean isShipped(Price own, double rate) {
        return SHIPPED.stream()
                .map(row -> row.at(rate))
                .anyMatch(row -> row.item().equals(own.item())
                        && Curve.size(row) == Curve.size(own)
                        && row.price() == own.price());
    }

    /** Whether the project has rows for an item. */
    boolean isOwn(String item) {
        return economics.prices().stream().anyMatch(row -> row.item().equals(item));
    }

    /** Whether every row of an item is one of the catalogue's at this rate of exchange. */
    boolean copies(String item, double rate) {
        return curve(item).rows().stream().allMatch(row -> isShipped(row, rate));
    }

    private void replace(List<Price> rows) {
        rows.stream()
                .collect(Collectors.groupingBy(Price::item))
                .forEach((item, own) -> curves.put(item, Curve.of(own, curves.get(item))));
    }

    public Economics economics() {
        return economics;
    }

    public double of(String item, double size) {
        return curve(item).at(size);
    }

    Set<String> items() {
        return Set.copyOf(curves.keySet());
    }

    boolean has(String item) {
        return curves.containsKey(item);
    }

    Curve curve(String item) {
        return Objects.requireNonNull(curves.get(item), item);
    }

    boolean isDefault(String item) {
        return defaults.contains(item);
    }

    /** Whether the catalogue's price of an item rests on no source. */
    static boolean isUnconfirmed(String item) {
        return SHIPPED.stream().anyMatch(row -> row.item.equals(item) && row.status.equals(UNCONFIRMED));
    }

    /** The size at which a pipe is priced: its DN, or else its bore. */
    public static double size(Tube tube) {
        return tube.nominalDiameterMm() != null ? tube.nominalDiameterMm() : tube.boreMm();
    }

    /** The capital of a metre of trench with both lines, before the pipe's own factor. */
    public double metre(Tube tube, Laying laying) {
        double size = size(tube);
        return of(PriceItems.PIPE, size)
                * (tube.series() == null ? 1 : factor(tube.series(), size))
                * factor(laying, size);
    }

    private double factor(Enum<?> kind, double size) {
        Curve curve = curves.get(PriceItems.factor(kind));
        return curve == null ? 1 : curve.at(size);
    }

    /** The present value of one unit of money at the end of every year that is counted. */
    public double span() {
        return annuity(economics.years());
    }

    /** The present cost of one unit of an item's capital, with its upkeep and its renewal. */
    public double weight(String item) {
        return span() * (1 / annuity(lifeYears(item)) + upkeepPercent(item) / 100);
    }

    double lifeYears(String item) {
        return Objects.requireNonNullElse(
                curve(item).lifeYears(), curve(PriceItems.PIPE).lifeYears());
    }

    double upkeepPercent(String item) {
        return Objects.requireNonNullElse(
                curve(item).upkeepPercent(), curve(PriceItems.PIPE).upkeepPercent());
    }

    private double annuity(double years) {
        double rate = economics.discountPercent() / 100;
        return rate < Double.MIN_NORMAL ? years : -Math.expm1(-years * Math.log1p(rate)) / rate;
    }
}
