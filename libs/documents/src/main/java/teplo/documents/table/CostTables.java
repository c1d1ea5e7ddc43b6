package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.design.PipeDesign;
import teplo.documents.cost.LifeCycle;
import teplo.documents.cost.LifeCycle.Part;
import teplo.documents.cost.LifeCycle.Year;
import teplo.documents.cost.PipeLot;
import teplo.text.Language;
import teplo.text.Money;

/** The tables of the costs of a design or of a year. */
public final class CostTables {
    static final String TOTAL = "In all";

    private final Costs costs;
    private final LifeCycle life;
    private final Money money;
    private final Language language;

    /** A line of a year's account, with the energy that it pays for. Its name is a label. */
    public record Account(String name, @Nullable Double energyMwh, double amount) {}

    public CostTables(Costs costs, Language language) {
        this.costs = costs;
        this.language = language;
        life = new LifeCycle(costs);
        money = new Money(costs.currency());
    }

    /** Those that need only the costs, and have rows. */
    public List<Table<?>> all() {
        return costs.npv() == null ? List.of(items(), yearly()) : List.of(items(), yearly(), cashFlow());
    }

    public Table<Part> items() {
        List<Part> rows = new ArrayList<>(life.parts());
        double whole = costs.lifeCycleCost();
        rows.add(new Part(TOTAL, costs.capital(), whole));
        return Table.of("costs", "Costs by item", rows, language)
                .word("Item", Part::name)
                .money("Capital", money, "", Part::capital)
                .money("Present cost", money, "", Part::presentCost)
                .number("Share", "%", 1, row -> whole > 0 ? 100 * row.presentCost() / whole : null)
                .money("Of a MWh", money, "MWh", row -> life.perMwh(row.presentCost()))
                .build();
    }

    public Table<Account> yearly() {
        Costs.Yearly yearly = costs.yearly();
        List<Account> rows = new ArrayList<>(List.of(
                new Account(LifeCycle.FUEL, costs.heatMwh(), yearly.fuel()),
                new Account(LifeCycle.LOSSES, costs.lossMwh(), yearly.losses()),
                new Account(LifeCycle.PUMPING, costs.electricityMwh(), yearly.pumping()),
                new Account("Upkeep", null, yearly.upkeep()),
                new Account("Running costs in all", null, life.running())));
        rows.removeIf(row -> row.energyMwh != null && row.energyMwh == 0);
        Double revenue = yearly.revenue();
        if (revenue != null) {
            rows.add(new Account("Revenue", costs.heatMwh(), revenue));
            rows.add(new Account("Revenue less running costs", null, revenue - life.running()));
        }
        return Table.of("yearly-costs", "Yearly costs", rows, language)
                .word("Item", Account::name)
                .number("Heat or electricity", "MWh", 1, Account::energyMwh)
                .money("Amount", money, "year", Account::amount)
                .build();
    }

    private Table<Year> cashFlow() {
        return Table.of("cash-flow", "Cash flow", life.cashFlow(), language)
                .number("Year", "", 0, Year::year)
                .money("Capital", money, "", row -> unlessNil(row.capital()))
                .money("Revenue less running costs", money, "", row -> unlessNil(row.operation()))
                .money("Net renewal, spread evenly", money, "", row -> unlessNil(row.renewal()))
                .money("Value at the end, less renewals", money, "", row -> unlessNil(row.leftOver()))
                .money("Present value", money, "", row -> row.net() * life.discount(row.year()))
                .money("Cumulative present value", money, "", Year::cumulative)
                .build();
    }

    private static @Nullable Double unlessNil(double amount) {
        return amount == 0 ? null : amount;
    }

    /** It ends with a row of all the pipes, and is empty if there are none. */
    public Table<PipeLot> pipes(List<PipeDesign> pipes) {
        List<PipeLot> rows = new ArrayList<>(PipeLot.bySizeAndSeries(pipes));
        if (rows.size() > 1) {
            rows.add(new PipeLot(pipes));
        }
        // Of several lots, only their sum holds every pipe.
        Function<PipeLot, @Nullable PipeDesign> sample =
                row -> rows.size() > 1 && row.pipes().size() == pipes.size() ? null : row.first();
        return Table.of("pipe-costs", "Pipes by size", rows, language)
                .text(
                        "Diameter × wall, mm",
                        row -> sample.apply(row) == null ? language.label(TOTAL) : NetworkTables.tube(row.first()))
                .number("DN", "mm", 0, row -> Table.part(sample.apply(row), PipeDesign::nominalDiameterMm))
                .text("Series", row -> Table.part(sample.apply(row), PipeDesign::pipeSeries))
                .number("Pipes", "", 0, row -> row.pipes().size())
                .number("Trench", "m", 1, PipeLot::lengthM)
                .money("Capital", money, "", PipeLot::capital)
                .money("Of a metre", money, "m", row -> row.lengthM() > 0 ? row.capital() / row.lengthM() : null)
                .number("Loss in a year", "MWh", 1, PipeLot::lossMwh)
                .build();
    }
}
