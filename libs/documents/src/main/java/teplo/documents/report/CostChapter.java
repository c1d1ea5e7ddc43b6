package teplo.documents.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.documents.cost.CostBasis;
import teplo.documents.cost.CostWords;
import teplo.documents.drawing.CostCharts;
import teplo.documents.drawing.Markup;
import teplo.documents.table.CostFigures;
import teplo.documents.table.CostTables;
import teplo.documents.table.PricedBill;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;

/** The chapter on the costs of a design or of a year. */
final class CostChapter {
    /** The class of a table whose last row is its sum. */
    private static final String SUMMED = "summed";

    private final Costs costs;
    private final CostBasis basis;
    private final Page page;
    private final Language language;
    private final Money money;
    private final CostTables tables;
    private final CostCharts charts;

    CostChapter(Costs costs, CostBasis basis, Page page, Language language) {
        this.basis = basis;
        this.costs = costs;
        this.page = page;
        this.language = language;
        money = new Money(costs.currency());
        tables = new CostTables(costs, language);
        charts = new CostCharts(costs, language);
    }

    void write(Design design) {
        head();
        List<String> leastCost = CostWords.leastCost(costs, basis, language);
        if (!leastCost.isEmpty() && !design.pipes().isEmpty()) {
            page.heading(language.label("Least-cost sizing"));
            leastCost.forEach(sentence -> page.body().element("p", sentence));
        }
        lifeCycle();
        if (!design.pipes().isEmpty()) {
            basis.estimates().forEach(page::note);
            page.note(Message.of("cost-report.estimated"));
        }
        cashFlow();
        charts.capital(design.pipes())
                .ifPresent(chart -> figure(
                        "Capital",
                        chart,
                        Message.of("cost-report.capital-chart").message("capital", money.of(costs.capital()))));
        if (!design.pipes().isEmpty()) {
            Table<?> sizes = tables.pipes(design.pipes());
            page.wholeTable(sizes, sizes.rows().size() > 1 ? SUMMED : "");
        }
        page.wholeTable(PricedBill.amounts(design, costs, language), SUMMED);
        page.note(Message.of("cost-report.priced-lines"));
    }

    void writeYear() {
        head();
        lifeCycle();
        cashFlow();
    }

    private void head() {
        List<String> warnings = basis.warnings();
        page.chapter("costs", "Costs");
        page.body()
                .open("div", "class", "verdict warning")
                .open("p")
                .element("strong", warnings.get(0))
                .close();
        warnings.stream().skip(1).forEach(sentence -> page.body().element("p", sentence));
        page.body().close();
        page.text(CostWords.terms(costs));
        page.body().open("div", "class", "opening");
        page.facts(CostFigures.facts(costs, language));
        if (costs.networkCost() > 0) {
            page.note(Message.of("cost-report.network-cost"));
        }
        page.body().close();
    }

    private void lifeCycle() {
        page.wholeTable(tables.items(), SUMMED);
        page.note(Message.of("cost-report.items"));
        basis.lives().forEach(page::note);
        charts.heat()
                .ifPresent(chart -> page.figure(
                        chart,
                        Message.of("cost-report.heat-chart")
                                .message("cost", money.perMwh(requireNonNull(costs.levelisedCostPerMwh())))));
        page.wholeTable(tables.yearly(), "");
    }

    private void cashFlow() {
        charts.cashFlow().ifPresent(chart -> figure("Cash flow", chart, CostWords.cashFlow(costs)));
    }

    /** A figure that stays on one page with its heading. */
    private void figure(String heading, Markup chart, Message caption) {
        page.body().open("div", "class", "opening");
        page.heading(language.label(heading));
        page.figure(chart, caption);
        page.body().close();
    }
}
