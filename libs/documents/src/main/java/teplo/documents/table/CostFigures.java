package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.text.Figures;
import teplo.text.Language;
import teplo.text.Money;

/** The key figures of costs. */
public final class CostFigures {
    private static final String CAPITAL = "Capital";
    private static final String LEVELISED = "Cost of a MWh";

    private final Money money;
    private final Language language;
    private final List<Entry> entries = new ArrayList<>();

    /** Its name and its unit are worded already, as a unit may hold the user's currency. */
    public record Entry(String name, double value, String unit, int decimals) {
        public Fact fact() {
            return new Fact(name, Figures.fixed(value, decimals) + (unit.isEmpty() ? "" : " " + unit));
        }
    }

    private CostFigures(Costs costs, Language language) {
        money = new Money(costs.currency());
        this.language = language;
    }

    /** Those that head a design. */
    public static List<Fact> chief(Costs costs, Language language) {
        CostFigures figures = new CostFigures(costs, language);
        figures.amount(CAPITAL, costs.capital(), "");
        figures.amount(LEVELISED, costs.levelisedCostPerMwh(), "MWh");
        return figures.entries.stream().map(Entry::fact).toList();
    }

    public static List<Fact> facts(Costs costs, Language language) {
        return all(costs, language).stream().map(Entry::fact).toList();
    }

    public static List<Entry> all(Costs costs, Language language) {
        CostFigures figures = new CostFigures(costs, language);
        figures.amount(CAPITAL, costs.capital(), "");
        figures.amount("Life-cycle cost", costs.lifeCycleCost(), "");
        figures.amount(LEVELISED, costs.levelisedCostPerMwh(), "MWh");
        Double revenue = costs.yearly().revenue();
        if (revenue != null && costs.heatMwh() > 0) {
            figures.amount("Price of heat", revenue / costs.heatMwh(), "MWh");
        }
        figures.amount("Net present value", costs.npv(), "");
        figures.amount("Present cost of the network", costs.networkCost() > 0 ? costs.networkCost() : null, "");
        figures.amount("The same, sized by the rules", costs.byRulesNetworkCost(), "");
        figures.amount("Lower bound of the network's cost", costs.lowerBound(), "");
        figures.measure("CO2", costs.co2TPerYear(), "t/year");
        figures.measure("Linear heat density", costs.linearHeatDensityMwhM(), "MWh/m");
        figures.measure("Years counted", (double) costs.years(), "");
        figures.measure("Discount rate", costs.discountPercent(), "%");
        return figures.entries;
    }

    private void amount(String label, @Nullable Double value, String per) {
        if (value != null) {
            entries.add(new Entry(language.label(label), value, money.unit(per, language), Money.decimals(value)));
        }
    }

    private void measure(String label, @Nullable Double value, String unit) {
        if (value != null) {
            entries.add(new Entry(language.label(label), value, language.label(unit), Figures.briefDecimals(value)));
        }
    }
}
