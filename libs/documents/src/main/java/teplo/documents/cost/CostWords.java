package teplo.documents.cost;

import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import teplo.contracts.design.Costs;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;

/** The sentences that must stand beside costs. */
public final class CostWords {
    private CostWords() {}

    public static Message terms(Costs costs) {
        return Message.of("cost-report.terms")
                .name("currency", costs.currency())
                .count("years", costs.years())
                .quantity("rate", SHARE_PERCENT, costs.discountPercent());
    }

    /** All that a reader of the bare figures must be told. */
    public static List<String> notes(Costs costs, CostBasis basis, Language language) {
        List<String> notes = new ArrayList<>(basis.warnings());
        notes.add(language.render(terms(costs)));
        notes.addAll(leastCost(costs, basis, language));
        return notes;
    }

    /** What least-cost sizing saves, how far it is at most from the best, and why; empty for a design sized by the rules. */
    public static List<String> leastCost(Costs costs, CostBasis basis, Language language) {
        List<Message> said = new ArrayList<>();
        Double byRules = costs.byRulesNetworkCost();
        Double bound = costs.lowerBound();
        if (byRules != null) {
            said.add(saving(costs.networkCost(), byRules, new Money(costs.currency())));
        }
        if (bound != null && bound > 0) {
            said.add(gap(costs.networkCost(), bound, new Money(costs.currency())));
        } else if (byRules != null && bound == null) {
            said.add(Message.of("cost-report.no-bound"));
        }
        return Stream.concat(language.render(said).stream(), basis.sizing().stream())
                .toList();
    }

    private static Message saving(double cost, double byRules, Money money) {
        if (Money.saving(byRules, cost) == 0) {
            return Message.of("cost-report.saves-nothing");
        }
        return cost < byRules
                ? Message.of("cost-report.saves")
                        .message("saving", money.of(byRules - cost))
                        .quantity("share", SHARE_PERCENT, 100 * (byRules - cost) / byRules)
                        .message("byRules", money.of(byRules))
                : Message.of("cost-report.dearer")
                        .message("excess", money.of(cost - byRules))
                        .message("byRules", money.of(byRules));
    }

    /** The share is rounded up, so that "at most" stays true. */
    private static Message gap(double cost, double bound, Money money) {
        return Money.saving(cost, bound) <= 0
                ? Message.of("cost-report.at-bound").message("bound", money.of(bound))
                : Message.of("cost-report.above-bound")
                        .message("bound", money.of(bound))
                        .message("gap", money.of(cost - bound))
                        .quantity("share", SHARE_PERCENT, Math.ceil(1e4 * (cost - bound) / bound) / 100);
    }

    /** What the chart of the cash flow shows, and how it treats renewal. */
    public static Message cashFlow(Costs costs) {
        return Message.of("cost-report.cash-chart").message("renewal", renewal(costs));
    }

    private static Message renewal(Costs costs) {
        LifeCycle life = new LifeCycle(costs);
        Money money = new Money(costs.currency());
        if (life.netRenewal() == 0) {
            return Message.of("cost-report.no-renewal");
        }
        return life.netRenewal() > 0
                ? Message.of("cost-report.renewal").message("yearly", money.of(life.netRenewal() / life.span()))
                : Message.of("cost-report.left-over").message("value", money.of(-life.netRenewal()));
    }
}
