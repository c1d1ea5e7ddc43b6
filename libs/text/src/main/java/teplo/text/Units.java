package teplo.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the unit off the end of a field's name. */
public final class Units {
    private static final List<Ending> ENDINGS = Stream.of(
                    "C=°C",
                    "K=K",
                    "Kw=kW",
                    "W=W",
                    "Mwh=MWh",
                    "MwhM=MWh/m",
                    "PerMwh=per MWh",
                    "KgMwh=kg/MWh",
                    "PerT=per t",
                    "TPerYear=t/year",
                    "Kwh=kWh",
                    "Kj=kJ",
                    "Mj=MJ",
                    "Pa=Pa",
                    "Kpa=kPa",
                    "Mpa=MPa",
                    "PaM=Pa/m",
                    "PaS=Pa·s",
                    "M=m",
                    "Mm=mm",
                    "M2=m²",
                    "M3=m³",
                    "MS=m/s",
                    "M2S=m²/s",
                    "Kg=kg",
                    "KgM=kg/m",
                    "KgM2=kg·m²",
                    "KgS=kg/s",
                    "KgH=kg/h",
                    "TH=t/h",
                    "KgM3=kg/m³",
                    "KgMS=kg/(m·s)",
                    "KgM2S=kg/(m²·s)",
                    "KgM2H=kg/(m²·h)",
                    "L=l",
                    "LS=l/s",
                    "LH=l/h",
                    "M3H=m³/h",
                    "M3S=m³/s",
                    "M3Day=m³/day",
                    "M3Kg=m³/kg",
                    "M2M3=m²/m³",
                    "WM=W/m",
                    "WM2=W/m²",
                    "WK=W/K",
                    "KwK=kW/K",
                    "WMK=W/(m·K)",
                    "WMK2=W/(m·K²)",
                    "WM2K=W/(m²·K)",
                    "WM3K=W/(m³·K)",
                    "KwM3=kW/m³",
                    "M2KW=m²·K/W",
                    "MKW=m·K/W",
                    "JKgK=J/(kg·K)",
                    "KjKg=kJ/kg",
                    "JKg=J/kg",
                    "N=N",
                    "NM=N/m",
                    "NMm=N/mm",
                    "MmMK=mm/(m·K)",
                    "Percent=%",
                    "Hours=h",
                    "H=h",
                    "Years=years",
                    "PerKmYear=1/(km·year)",
                    "Days=days",
                    "Minutes=min",
                    "Seconds=s",
                    "S=s",
                    "Degrees=°",
                    "Rpm=rpm",
                    "MPerM3H2=m/(m³/h)²")
            .map(entry -> entry.split("=", 2))
            .map(pair -> new Ending(pair[0], pair[1]))
            .sorted(Comparator.comparingInt(one -> -one.ending.length()))
            .toList();

    /** Every figure of every message asks for one of these. */
    private static final Map<String, Optional<Ending>> OF_QUANTITIES = Stream.concat(
                    Stream.of(Argument.Figure.PURE),
                    Stream.of(Quantity.values()).map(Quantity::field))
            .collect(Collectors.toUnmodifiableMap(field -> field, Units::search));

    private Units() {}

    /** The end of a field's name, and the unit that it stands for. */
    public record Ending(String ending, String unit) {}

    /** The longest first, so the first that ends a field's name is its unit. */
    public static List<Ending> endings() {
        return ENDINGS;
    }

    /** The unit of a field, such as {@code kg/s} for {@code flowKgS}; empty for a pure number or a name. */
    public static String of(String field) {
        return ending(field).map(Ending::unit).orElse("");
    }

    /** The field's name in words, without its unit: "Specific loss" for {@code specificLossPaM}. */
    public static String label(String field) {
        int end = field.length() - ending(field).map(one -> one.ending.length()).orElse(0);
        String words = field.substring(0, end).replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ");
        String sentence = words.substring(0, 1).toUpperCase(Locale.ROOT)
                + words.substring(1).toLowerCase(Locale.ROOT);
        return sentence.replaceAll("\\b[Cc]o2\\b", "CO2");
    }

    private static Optional<Ending> ending(String field) {
        Optional<Ending> known = OF_QUANTITIES.get(field);
        return known == null ? search(field) : known;
    }

    private static Optional<Ending> search(String field) {
        return ENDINGS.stream()
                .filter(one -> field.length() > one.ending.length() && field.endsWith(one.ending))
                .findFirst();
    }
}
