package teplo.documents.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.documents.cost.CostWords;
import teplo.documents.drawing.CostCharts;
import teplo.documents.study.Study;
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
    private final Page page;
    private final Language language;
    private final Money money;
    private final CostTables tables;
    private final CostCharts charts;

    CostChapter(Costs costs, Page page, Language language) {
        this.costs = costs;
        this.page = page;
        this.language = language;
        money = new Money(costs.currency());
        tables = new CostTables(costs, language);
        charts = new CostCharts(costs, language);
    }

    void write(Design design) {
        head(CostWords.defaults(design.assumptionTexts(), design.assumptions(), language));
        List<Message> leastCost = CostWords.leastCost(costs);
        if (!leastCost.isEmpty() && !design.pipes().isEmpty()) {
            page.heading(language.label("Least-cost sizing"));
            leastCost.forEach(page::text);
        }
        lifeCycle();
        if (!design.pipes().isEmpty()) {
            page.note(Message.of("cost-report.estimated"));
        }
        cashFlow();
        charts.capital(design.pipes()).ifPresent(chart -> {
            page.heading(language.label("Capital"));
            page.figure(chart, Message.of("cost-report.capital-chart").message("capital", money.of(costs.capital())));
        });
        if (!design.pipes().isEmpty()) {
            Table<?> sizes = tables.pipes(design.pipes());
            page.wholeTable(sizes, sizes.rows().size() > 1 ? SUMMED : "");
        }
        page.wholeTable(PricedBill.amounts(design, costs, language), SUMMED);
        page.note(Message.of("cost-report.priced-lines"));
    }

    void write(Study year) {
        head(CostWords.defaults(year.result().assumptionTexts(), year.result().assumptions(), language));
        page.text(Message.of("cost-report.of-year"));
        lifeCycle();
        cashFlow();
    }

    private void head(List<String> defaults) {
        page.chapter("costs", "Costs");
        page.body()
                .open("div", "class", "verdict warning")
                .open("p")
                .element("strong", language.render(CostWords.noEstimate()))
                .close();
        defaults.forEach(sentence -> page.body().element("p", sentence));
        page.body().close();
        page.text(CostWords.terms(costs));
        page.facts(CostFigures.facts(costs, language));
        page.note(Message.of("cost-report.network-cost"));
    }

    private void lifeCycle() {
        page.wholeTable(tables.items(), SUMMED);
        page.note(Message.of("cost-report.items"));
        charts.heat()
                .ifPresent(chart -> page.figure(
                        chart,
                        Message.of("cost-report.heat-chart")
                                .message("cost", money.perMwh(requireNonNull(costs.levelisedCostPerMwh())))));
        page.wholeTable(tables.yearly(), "");
    }

    private void cashFlow() {
        charts.cashFlow()
                .ifPresent(chart -> page.figure(
                        chart, CostWords.cashFlow(costs)));
    }
}
