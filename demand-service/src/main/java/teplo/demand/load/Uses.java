package teplo.demand.load;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.physics.Interpolation;
import teplo.text.Message;

/** The catalogues from which a building's loads follow, given its use and its volume. */
public final class Uses {
    public static final Catalogue<Use> USES = new Catalogue<>(
            "building-uses",
            "Building uses",
            Use.class,
            "partly unconfirmed; occupant densities are planning assumptions",
            "use");
    public static final Catalogue<Characteristic> CHARACTERISTICS = new Catalogue<>(
            "building-characteristics",
            "Heating and ventilation characteristics (MDK 4-05.2004)",
            Characteristic.class,
            "one-source",
            "use",
            "volumeM3");
    public static final Catalogue<Factor> FACTORS = new Catalogue<>(
            "heating-climate-factor",
            "Climate factor of the heating characteristic",
            Factor.class,
            "unconfirmed",
            "designOutdoorC");
    private static final double COLDEST_CONFIRMED_C = -30;
    private static final double WARMEST_CONFIRMED_C = -20;
    private static final Function<Worksheet, Map<String, List<Characteristic>>> BY_USE =
            CHARACTERISTICS.derive(rows -> rows.stream()
                    .sorted(Comparator.comparingDouble(Characteristic::upToM3))
                    .collect(Collectors.groupingBy(row -> row.use.toLowerCase(Locale.ROOT))));
    private static final Message OLD_STOCK = Message.of("loads.soviet-era-stock");
    private static final Message FACTOR_UNCONFIRMED = Message.of("loads.climate-factor-unconfirmed")
            .quantity("coldest", TEMPERATURE_C, COLDEST_CONFIRMED_C)
            .quantity("warmest", TEMPERATURE_C, WARMEST_CONFIRMED_C);
    private static final Function<Worksheet, double[][]> FACTOR_COLUMNS = FACTORS.derive(rows -> {
        List<Factor> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(Factor::designOutdoorC))
                .toList();
        return new double[][] {
            sorted.stream().mapToDouble(Factor::designOutdoorC).toArray(),
            sorted.stream().mapToDouble(Factor::climateFactor).toArray()
        };
    });

    /** How the characteristics are read between volumes. */
    public enum Lookup {
        BAND,
        INTERPOLATE
    }

    /** A use of a building. */
    public record Use(
            String use,
            @Default("band") Lookup lookup,
            @Range(min = -10, max = 40) double indoorC,
            @Default("0") @Range(min = 0) double infiltrationPercent,
            String hotWaterType,
            @Range(min = 0) double hotWaterDailyL,
            @Range(above = 0) double volumePerOccupantM3) {}

    /** Loads for each cubic metre and kelvin, at or up to a volume. */
    public record Characteristic(
            String use,
            @Range(above = 0) @Nullable Double volumeM3,
            @Range(min = 0) double heatingCharacteristicWM3K,
            @Default("0") @Range(min = 0) double ventilationCharacteristicWM3K,
            String status) {
        double upToM3() {
            return Objects.requireNonNullElse(volumeM3, Double.MAX_VALUE);
        }
    }

    /** What the heating characteristic, tabulated for -30 °C, is multiplied by. */
    public record Factor(
            double designOutdoorC, @Range(above = 0) double climateFactor) {}

    private Uses() {}

    static Characteristic characteristic(Use use, double volumeM3, Worksheet sheet) {
        List<Characteristic> rows = BY_USE.apply(sheet).get(use.use.toLowerCase(Locale.ROOT));
        if (rows == null) {
            throw Refusal.of(
                    "use",
                    Message.of("loads.no-characteristic")
                            .name("catalogue", CHARACTERISTICS.name())
                            .name("use", use.use));
        }
        sheet.assume(OLD_STOCK);
        Characteristic band = rows.stream()
                .filter(row -> row.upToM3() >= volumeM3)
                .findFirst()
                .orElse(rows.get(rows.size() - 1));
        if (band.status.contains("unconfirmed")) {
            sheet.assume(Message.of("loads.ventilation-unconfirmed").name("use", use.use));
        }
        if (use.lookup == Lookup.BAND) {
            return band;
        }
        double[] volumes = rows.stream().mapToDouble(Characteristic::upToM3).toArray();
        return new Characteristic(
                use.use,
                volumeM3,
                Interpolation.linear(
                        volumes,
                        rows.stream()
                                .mapToDouble(Characteristic::heatingCharacteristicWM3K)
                                .toArray(),
                        volumeM3),
                Interpolation.linear(
                        volumes,
                        rows.stream()
                                .mapToDouble(Characteristic::ventilationCharacteristicWM3K)
                                .toArray(),
                        volumeM3),
                band.status);
    }

    static double climateFactor(double designOutdoorC, Worksheet sheet) {
        if (designOutdoorC < COLDEST_CONFIRMED_C || designOutdoorC > WARMEST_CONFIRMED_C) {
            sheet.assume(FACTOR_UNCONFIRMED);
        }
        double[][] table = FACTOR_COLUMNS.apply(sheet);
        return Interpolation.linear(table[0], table[1], designOutdoorC);
    }
}
