package teplo.network.cost;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Fuelling;
import teplo.text.Message;

/** Warns of a source that is costed with the figures of another fuel than its own. */
record FuelChecks(Tariffs tariffs, List<Source> burning, Findings.Builder findings) {
    private static final String RULE = "fuel-price";

    void check() {
        check(PriceItems.FUEL, source -> source.tariff().fuelPricePerMwh() == null);
        check(PriceItems.FUEL_CO2, source -> source.tariff().fuelCo2KgMwh() == null);
        burning.stream()
                .filter(source -> !takesFuel(source) && source.tariff().fuelPricePerMwh() == null)
                .forEach(source ->
                        findings.assume(Message.of("costs.electric-source").name("source", source.id())));
    }

    /** The catalogue's figure is that of gas. The project's suits any one fuel, but not several. */
    private void check(String item, Predicate<Source> lacksOwn) {
        String field = Tariffs.field(item);
        List<Source> takers =
                burning.stream().filter(FuelChecks::takesFuel).filter(lacksOwn).toList();
        boolean ofGas = tariffs.given(item) == null && tariffs.prices().isDefault(item);
        List<String> fuels = takers.stream().map(FuelChecks::fuel).distinct().toList();
        for (Source source : takers) {
            if (!fuel(source).equals(Fuelling.GAS) && (ofGas || fuels.size() > 1)) {
                Message text = ofGas
                        ? Message.of("costs.as-gas")
                                .name("source", source.id())
                                .name("fuel", Fuelling.name(source))
                                .name("field", field)
                        : Message.of("costs.one-figure")
                                .name("source", source.id())
                                .name("field", field)
                                .names("fuels", fuels);
                findings.fail(
                        Findings.Rule.warning(RULE, remedy(source, field)), ElementKind.SOURCE, source.id(), 0, text);
            }
        }
    }

    private static Message remedy(Source source, String field) {
        return fuel(source).equals(Fuelling.ELECTRICITY)
                ? Message.of("costs.remedy.heat-pump").name("field", field)
                : Message.of("costs.remedy.fuel").name("field", field);
    }

    private static boolean takesFuel(Source source) {
        return Tariffs.priceItem(source).equals(PriceItems.FUEL);
    }

    private static String fuel(Source source) {
        return Fuelling.name(source).strip().toLowerCase(Locale.ROOT);
    }
}
