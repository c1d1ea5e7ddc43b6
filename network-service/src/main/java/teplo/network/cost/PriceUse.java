package teplo.network.cost;

import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TIME_YEARS;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import teplo.contracts.design.Costs;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Price;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** Notes which prices one design reads and at which sizes, and says what they are worth. */
public final class PriceUse {
    /** A size is far from an item's rows when it is more than so many times the last, or so many times under the first. */
    private static final double FAR = 1.5;

    private static final String PRICES = "economics.prices";
    private static final Findings.Rule NOT_CONVERTED =
            Findings.Rule.warning("price-currency", Message.of("costs.remedy.not-converted"));

    private final Prices prices;
    private final Map<String, DoubleSummaryStatistics> sizes = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private final Set<String> energies = new HashSet<>();
    private final Set<String> sizeless = new LinkedHashSet<>();

    public PriceUse(Prices prices) {
        this.prices = prices;
    }

    double price(String item, double size) {
        used.add(item);
        if (size > 0) {
            sizes.computeIfAbsent(item, unused -> new DoubleSummaryStatistics()).accept(size);
        }
        return prices.of(item, size);
    }

    /** For a line of the bill that has no DN. */
    double sizeless(String item) {
        sizeless.add(item);
        return price(item, 0);
    }

    /** Notes the figures of what is bought in a year, and checks that they suit each source's fuel. */
    public void energies(Ledger.Year year, Findings.Builder findings) {
        Tariffs tariffs = new Tariffs(prices);
        List<Source> burning = year.fuels().stream()
                .filter(burnt -> burnt.fuelMwh() > 0)
                .map(Ledger.Burnt::source)
                .toList();
        for (Source source : burning) {
            if (source.tariff().fuelPricePerMwh() == null) {
                energy(tariffs, Tariffs.priceItem(source));
            }
            if (source.tariff().fuelCo2KgMwh() == null) {
                energy(tariffs, Tariffs.co2Item(source));
            }
        }
        if (year.electricityMwh() > 0) {
            energy(tariffs, PriceItems.ELECTRICITY);
            energy(tariffs, PriceItems.ELECTRICITY_CO2);
        }
        new FuelChecks(tariffs, burning, findings).check();
    }

    private void energy(Tariffs tariffs, String item) {
        energies.add(item);
        if (tariffs.given(item) == null) {
            used.add(item);
        }
    }

    /** Says on which terms and on which defaults the costs rest, and where a price is read far from its rows. */
    public void report(Costs costs, Findings.Builder findings) {
        Economics terms = prices.economics();
        findings.assume(Message.of("costs.terms")
                .name("currency", terms.currency())
                .count("years", terms.years())
                .quantity("rate", SHARE_PERCENT, terms.discountPercent()));
        List<String> bought = costs.items().stream()
                .filter(item -> item.capital() > 0)
                .map(Costs.Item::item)
                .toList();
        Set<String> all = new LinkedHashSet<>(bought);
        all.addAll(used);
        List<String> defaults = all.stream().filter(prices::isDefault).toList();
        if (!defaults.isEmpty()) {
            findings.assume(Message.of("costs.default-prices").names("items", defaults));
        }
        List<String> guessed = defaults.stream().filter(Prices::isUnconfirmed).toList();
        if (!guessed.isEmpty()) {
            findings.assume(Message.of("costs.unconfirmed-prices").names("items", guessed));
        }
        exchange(all.stream().filter(PriceItems::isMoney).toList(), findings);
        lives(bought, findings);
        sizes.forEach((item, read) -> range(item, read, findings));
        sizeless.stream()
                .filter(item -> prices.curve(item).rows().size() > 1)
                .forEach(item -> findings.assume(Message.of("costs.no-size").name("item", item)));
    }

    private void exchange(List<String> money, Findings.Builder findings) {
        Economics terms = prices.economics();
        Double rate = terms.exchangeRate();
        if (rate == null || rate == 1) {
            return;
        }
        if (money.stream().allMatch(prices::isOwn)) {
            findings.assume(unused("exchangeRate", Message.of("economics.unused.no-defaults")));
        } else if (Economics.isEuro(terms.currency())) {
            findings.assume(Message.of("costs.euro-rate").number("rate", rate));
        } else {
            findings.assume(Message.of("costs.converted").number("rate", rate).name("currency", terms.currency()));
        }
        List<String> euros = money.stream()
                .filter(item -> prices.isOwn(item) && prices.copies(item, 1))
                .toList();
        if (!euros.isEmpty() && !Economics.isEuro(terms.currency())) {
            findings.fail(
                    NOT_CONVERTED,
                    ElementKind.PROJECT,
                    PRICES,
                    0,
                    Message.of("costs.not-converted").names("items", euros).name("currency", terms.currency()));
        }
    }

    private static Message unused(String field, Message reason) {
        return Message.of("unused.field").name("field", "economics." + field).message("reason", reason);
    }

    private void lives(List<String> bought, Findings.Builder findings) {
        if (bought.isEmpty()) {
            return;
        }
        findings.assume(Message.of("costs.lives")
                .series(
                        "items",
                        bought.stream()
                                .map(item -> Message.of("costs.life")
                                        .name("item", item)
                                        .quantity("life", TIME_YEARS, prices.lifeYears(item))
                                        .quantity("upkeep", SHARE_PERCENT, prices.upkeepPercent(item)))
                                .toList()));
    }

    private void range(String item, DoubleSummaryStatistics read, Findings.Builder findings) {
        Curve curve = prices.curve(item);
        if (curve.mostSize() == 0) {
            return;
        }
        boolean above = read.getMax() > FAR * curve.mostSize();
        boolean vanishes = read.getMax() > curve.mostSize()
                && curve.at(read.getMax()) == 0
                && curve.rows().stream().mapToDouble(Price::price).max().orElseThrow() > 0;
        if (!above && !vanishes && (prices.isDefault(item) || FAR * read.getMin() >= curve.leastSize())) {
            return;
        }
        double size = above || vanishes ? read.getMax() : read.getMin();
        Message text = Message.of("costs.far-from-rows")
                .name("item", item)
                .number("size", size)
                .number("price", curve.at(size))
                .number("least", curve.leastSize())
                .number("most", curve.mostSize());
        if (prices.isDefault(item)) {
            findings.assume(text);
        } else {
            findings.fail(
                    Findings.Rule.warning(
                            "price-range",
                            Message.of("costs.remedy.price-range").name("item", item)),
                    ElementKind.PROJECT,
                    PRICES,
                    vanishes ? Double.MAX_VALUE : Math.max(size / curve.mostSize(), curve.leastSize() / size),
                    text);
        }
    }

    /** Names the user's own prices that nothing in the design has read. */
    void reportIdle(Findings.Builder findings) {
        Set<String> idle = new TreeSet<>(prices.items());
        idle.removeIf(item -> used.contains(item) || prices.isDefault(item));
        if (!idle.isEmpty()) {
            findings.assume(Message.of("costs.idle-prices").names("items", idle));
        }
        Tariffs tariffs = new Tariffs(prices);
        PriceItems.ENERGY.stream()
                .filter(item -> tariffs.given(item) != null && !energies.contains(item))
                .forEach(
                        item -> findings.assume(unused(Tariffs.field(item), Message.of("economics.unused.not-taken"))));
    }
}
