package teplo.documents.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.project.PriceItems;
import teplo.contracts.study.VariantsResult;
import teplo.contracts.study.VariantsResult.Measure;
import teplo.contracts.study.VariantsResult.Variant;
import teplo.documents.cost.LifeCycle;
import teplo.text.Message;
import teplo.text.Money;

/** How the variants of a study stand against each other, and why. */
public record Standings(VariantsResult result) {
    /** Figures that differ by a smaller share of the life-cycle cost are level. */
    private static final double LEVEL = 1e-6;

    private static final int NAMED = 12;
    private static final Set<String> LISTS =
            Set.of("costs.default-prices", "costs.unconfirmed-prices", "costs.lives", "costs.terms");

    /** A part of a variant's present value. Each but the revenue is a cost. */
    public enum Part {
        PIPES("Pipes"),
        SUBSTATIONS("Substations"),
        PLANT("Plant and other capital"),
        FUEL("Fuel for heat"),
        LOSSES("Fuel for loss"),
        PUMPING("Electricity"),
        REVENUE("Revenue");

        public static final List<Part> COSTS = List.of(PIPES, SUBSTATIONS, PLANT, FUEL, LOSSES, PUMPING);

        private final String label;

        Part(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public double of(Costs costs) {
            double span = new LifeCycle(costs).span();
            Costs.Yearly yearly = costs.yearly();
            return switch (this) {
                case PIPES, SUBSTATIONS, PLANT ->
                    costs.items().stream()
                            .filter(item -> holding(item.item()) == this)
                            .mapToDouble(Costs.Item::presentCost)
                            .sum();
                case FUEL -> span * yearly.fuel();
                case LOSSES -> span * yearly.losses();
                case PUMPING -> span * yearly.pumping();
                case REVENUE -> yearly.revenue() == null ? 0 : span * yearly.revenue();
            };
        }

        private static Part holding(String item) {
            return item.equals(PriceItems.PIPE) ? PIPES : item.equals(PriceItems.SUBSTATION) ? SUBSTATIONS : PLANT;
        }
    }

    public static Costs costs(Variant variant) {
        return requireNonNull(variant.costs());
    }

    public Variant base() {
        return result.variants().get(0);
    }

    public String currency() {
        return costs(base()).currency();
    }

    public boolean isBest(Variant variant) {
        return variant.id().equals(result.best());
    }

    /** Those that have costs in the project's currency. */
    public List<Variant> comparable() {
        return result.variants().stream().filter(this::isComparable).toList();
    }

    private boolean isComparable(Variant variant) {
        return variant.costs() != null && variant.costs().currency().equalsIgnoreCase(currency());
    }

    /** By how much it is better than the project itself; absent where the two cannot be compared. */
    public @Nullable Double gain(Variant variant) {
        return lead(variant, base());
    }

    private @Nullable Double lead(Variant one, Variant other) {
        if (!isComparable(one)) {
            return null;
        }
        if (result.bestBy() == Measure.LIFE_CYCLE_COST) {
            return costs(other).lifeCycleCost() - costs(one).lifeCycleCost();
        }
        Double own = costs(one).npv();
        Double others = costs(other).npv();
        return own == null || others == null ? null : own - others;
    }

    /** A label for what sets it apart, if anything does. */
    public @Nullable String remark(Variant variant) {
        if (isBest(variant)) {
            return "best";
        }
        if (variant.costs() == null) {
            return "not designed";
        }
        return !variant.errors().isEmpty() ? "has errors" : isComparable(variant) ? null : "not ranked";
    }

    /** The assumptions that hold for some variants only, but for the lists of the prices that each takes. */
    public List<Message> caveats() {
        return result.assumptionTexts().stream()
                .filter(text -> text.key().equals("variants.only-in")
                        && text.args().get("sentence") instanceof Message inner
                        && !LISTS.contains(inner.key()))
                .toList();
    }

    /** The best and why, in a few sentences. */
    List<Message> answer() {
        List<Message> said = new ArrayList<>();
        result.variants().stream()
                .filter(this::isBest)
                .findFirst()
                .ifPresentOrElse(best -> best(best, said), () -> said.add(Message.of("variants.no-best")));
        List<String> failing = ids("has errors");
        if (!failing.isEmpty()) {
            said.add(Message.of("variants-report.failing")
                    .count("count", failing.size())
                    .names("variants", failing));
        }
        List<String> undesigned = ids("not designed");
        if (!undesigned.isEmpty()) {
            said.add(Message.of("variants-report.not-designed").names("variants", undesigned));
        }
        result.checks().stream()
                .filter(check ->
                        List.of("other-currency", "other-terms", "nothing-pays").contains(check.rule()))
                .flatMap(check -> requireNonNull(check.places()).stream())
                .filter(place -> !place.text().key().endsWith("nothing-pays")
                        || place.id().equals(result.best()))
                .forEach(place -> said.add(place.text()));
        return said;
    }

    private List<String> ids(String remark) {
        return result.variants().stream()
                .filter(variant -> remark.equals(remark(variant)))
                .map(Variant::id)
                .toList();
    }

    private void best(Variant best, List<Message> said) {
        Money money = new Money(currency());
        Costs costs = costs(best);
        said.add(
                result.bestBy() == Measure.NPV
                        ? Message.of("variants-report.best-by-npv")
                                .name("variant", best.id())
                                .message("npv", money.of(requireNonNull(costs.npv())))
                        : Message.of("variants-report.best-by-cost")
                                .name("variant", best.id())
                                .message("cost", money.of(costs.lifeCycleCost())));
        if (result.bestBy() == Measure.NPV && requireNonNull(costs.npv()) < 0) {
            said.add(Message.of("variants-report.loses"));
        }
        Optional<Variant> next = comparable().stream()
                .filter(other -> remark(other) == null)
                .min(Comparator.comparingDouble(other -> requireNonNull(lead(best, other))));
        next.ifPresent(other -> said.add(against(best, other, money)));
        if (remark(base()) == null && !next.orElseThrow().id().equals(base().id())) {
            said.add(against(best, base(), money));
        }
        List<String> leftOut = best.leftOut();
        if (!leftOut.isEmpty()) {
            said.add(
                    leftOut.size() <= NAMED
                            ? Message.of("variants-report.leaves-out").names("buildings", leftOut)
                            : Message.of("variants-report.leaves-out-many").count("count", leftOut.size()));
        }
    }

    private Message against(Variant best, Variant other, Money money) {
        double lead = requireNonNull(lead(best, other));
        if (lead <= LEVEL * costs(best).lifeCycleCost()) {
            return Message.of("variants-report.level").name("other", other.id());
        }
        Map<Part, Double> gains = new LinkedHashMap<>();
        Part.COSTS.forEach(part -> gains.put(part, part.of(costs(other)) - part.of(costs(best))));
        if (result.bestBy() == Measure.NPV) {
            gains.put(Part.REVENUE, Part.REVENUE.of(costs(best)) - Part.REVENUE.of(costs(other)));
        }
        Map.Entry<Part, Double> chief =
                gains.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        return Message.of("variants-report.ahead")
                .name("other", other.id())
                .message("lead", money.of(lead))
                .term("part", chief.getKey())
                .message("gain", money.of(chief.getValue()));
    }
}
