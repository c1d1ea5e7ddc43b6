package teplo.documents.report;

import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult;
import teplo.documents.cost.CostWords;
import teplo.documents.drawing.VariantCharts;
import teplo.documents.study.Standings;
import teplo.documents.study.Study;
import teplo.documents.table.VariantTables;
import teplo.text.Language;
import teplo.text.Message;

/** The chapters that set variants side by side. */
final class VariantChapters {
    private static final int LONGEST_VALUE = 200;

    private final Study study;
    private final Page page;
    private final Standings standings;
    private final VariantTables tables;
    private final VariantCharts charts;

    VariantChapters(Study study, Page page, Language language) {
        this.study = study;
        this.page = page;
        standings = new Standings((VariantsResult) study.result());
        tables = new VariantTables(study, language);
        charts = new VariantCharts(standings, language);
    }

    /** Goes on from what was asked. */
    void comparison() {
        page.table(tables.changes(LONGEST_VALUE));
        page.chapter("picture", "Side by side");
        page.text(CostWords.terms(Standings.costs(standings.base())));
        page.table(tables.costs());
        page.note(Message.of("cost-report.no-estimate"));
        page.note(Message.of("variants.regime-not-charged"));
        standings.caveats().forEach(page::note);
        charts.gains()
                .ifPresent(chart -> page.figure(
                        chart,
                        Message.of("variants-report.gains")
                                .term("by", standings.result().bestBy())));
        page.figure(charts.lifeCycles(), Message.of("variants-report.life-cycles"));
        if (!((VariantsRequest) study.request()).optional().isEmpty()) {
            page.table(tables.leftOutInBrief());
        }
    }

    void tables() {
        page.table(tables.parts());
        page.table(tables.designs());
        page.table(tables.rules());
    }
}
