package teplo.demand.climate;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.SeasonCurve;
import teplo.text.Message;

/** A row of the cold-season table of SP 131.13330. */
public record City(
        String city,
        @Nullable String nameRu,
        @Range(min = -70, below = 8) double designOutdoorC,
        @Range(above = 0, max = 365) @Nullable Double seasonDays,
        @Nullable Double seasonMeanC,
        @Range(min = 0) @Nullable Double windMS) {
    public static final Catalogue<City> ALL =
            new Catalogue<>("climate", "Cold-season climate (SP 131.13330)", City.class, "one-source", "city");
    /** The heating season is the days at or below this temperature. */
    public static final double SEASON_END_C = SeasonCurve.END_C;

    /** The city of this name, in Latin or Cyrillic letters; an unknown one refuses {@code city}. */
    public static @Nullable City named(@Nullable String name, Worksheet sheet) {
        if (name == null) {
            return null;
        }
        City city = ALL.find(sheet, name)
                .or(() -> ALL.rows(sheet).stream()
                        .filter(row -> row.nameRu != null && folded(row.nameRu).equals(folded(name)))
                        .findFirst())
                .orElseGet(() -> ALL.require(sheet, "city", name));
        sheet.assume(Message.of("climate.city-from-one-copy").name("city", city.city));
        return city;
    }

    /** The figure that is given, else the city's; with neither, {@code designOutdoorC} is refused. */
    public static double designC(@Nullable Double givenC, @Nullable City city) {
        if (givenC != null) {
            return givenC;
        }
        if (city == null) {
            throw Refusal.of("designOutdoorC", Message.of("climate.design-required"));
        }
        return city.designOutdoorC;
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
