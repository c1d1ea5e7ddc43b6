package teplo.documents.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.project.PriceItems;

/** The life-cycle cost, taken apart by what it is paid for and by when. */
public record LifeCycle(Costs costs) {

    public static final String FUEL = "Fuel for the buildings' heat";
    public static final String LOSSES = "Fuel for the network's loss";
    public static final String PUMPING = "Electricity for pumps";

    /** Of a sum of money, what arithmetic alone may leave over. */
    private static final double ROUNDING = 1e-12;

    /** An item, or a running cost, which has no capital. Its name is a label. */
    public record Part(String name, @Nullable Double capital, double presentCost) {}

    /**
     * The money of one year, as it is paid at its end; what is spent is negative. Year 0 is the start.
     *
     * @param operation the revenue less the running costs and the upkeep
     * @param cumulative the present value of all up to here
     */
    public record Year(int year, double capital, double operation, double renewal, double leftOver, double cumulative) {
        public double net() {
            return capital + operation + renewal + leftOver;
        }
    }

    /** The label of an item of the prices. */
    public static String name(String item) {
        return switch (item) {
            case PriceItems.PIPE -> "Pipes";
            case PriceItems.SUBSTATION -> "Substations";
            case PriceItems.BOILER -> "Boilers";
            case PriceItems.NETWORK_PUMP -> "Network pumps";
            case "u-loop" -> "U-loop";
            default ->
                item.substring(0, 1).toUpperCase(Locale.ROOT)
                        + item.substring(1).replace('-', ' ');
        };
    }

    /** Their present costs add up to the life-cycle cost. Those that cost nothing are left out. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        costs.items().forEach(item -> parts.add(new Part(name(item.item()), item.capital(), item.presentCost())));
        Costs.Yearly yearly = costs.yearly();
        parts.add(new Part(FUEL, null, span() * yearly.fuel()));
        parts.add(new Part(LOSSES, null, span() * yearly.losses()));
        parts.add(new Part(PUMPING, null, span() * yearly.pumping()));
        parts.removeIf(part -> part.presentCost == 0);
        return parts;
    }

    /** What a present cost adds to the cost of a MWh; absent where no heat is sold. */
    public @Nullable Double perMwh(double presentCost) {
        return costs.levelisedCostPerMwh() == null ? null : presentCost / (span() * costs.heatMwh());
    }

    /** Fuel, electricity and upkeep in a year. */
    public double running() {
        Costs.Yearly yearly = costs.yearly();
        return yearly.fuel() + yearly.losses() + yearly.pumping() + yearly.upkeep();
    }

    /** The present cost of renewing what wears out, less the present value of what outlasts the years counted. */
    public double netRenewal() {
        double present =
                costs.items().stream().mapToDouble(Costs.Item::presentCost).sum();
        double net = present - costs.capital() - span() * costs.yearly().upkeep();
        return Math.abs(net) <= ROUNDING * present ? 0 : net;
    }

    /**
     * From the start to the last year, where it reaches the net present value; empty without a heat price. Costs do not
     * say when an item is renewed, so a net renewal is paid evenly. A net value left over brings in no money on the
     * way, so it is credited only at the end.
     */
    public List<Year> cashFlow() {
        Double revenue = costs.yearly().revenue();
        if (revenue == null) {
            return List.of();
        }
        double operation = revenue - running();
        double renewal = Math.min(0, -netRenewal()) / span();
        List<Year> years = new ArrayList<>(List.of(new Year(0, -costs.capital(), 0, 0, 0, -costs.capital())));
        for (int year = 1; year <= costs.years(); year++) {
            double leftOver = year == costs.years() ? Math.max(0, -netRenewal()) / discount(year) : 0;
            double before = years.get(year - 1).cumulative;
            years.add(new Year(
                    year, 0, operation, renewal, leftOver, before + (operation + renewal + leftOver) * discount(year)));
        }
        return years;
    }

    /** The present value of one unit of money at the end of a year. */
    public double discount(int year) {
        return Math.pow(1 + costs.discountPercent() / 100, -year);
    }

    /** The same at the end of every year that is counted. */
    public double span() {
        return IntStream.rangeClosed(1, costs.years())
                .mapToDouble(this::discount)
                .sum();
    }
}
