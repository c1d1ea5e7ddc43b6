package teplo.documents.report;

import java.io.IOException;
import java.util.List;
import teplo.contracts.design.Severity;
import teplo.contracts.study.YearResult;
import teplo.documents.cost.CostBasis;
import teplo.documents.drawing.Markup;
import teplo.documents.study.Answer;
import teplo.documents.study.Study;
import teplo.documents.table.Asked;
import teplo.documents.table.StudyTables;
import teplo.text.Language;
import teplo.text.Message;

/** The report of a study: the answer, the question, the picture, the checks, the worst rows and the assumptions. */
final class StudyReport {
    private StudyReport() {}

    /** The {@code html} element, with more rules of the product's own after the common style sheet. */
    static Markup document(Study study, Language language, String moreStyle) throws IOException {
        Page page = new Page(language);
        List<String> assumptions = study.assumptions(language);
        answer(study, page, language);
        Verdict.assumptions(assumptions.size(), page.body(), language);
        page.chapter("request", "What was asked");
        page.facts(new Asked(study, language).facts());
        StudyChapters chapters = new StudyChapters(study, page, language);
        chapters.picture();
        Verdict.checks(study.checks(language), page, language);
        chapters.tables();
        if (study.result() instanceof YearResult year && year.costs() != null) {
            new CostChapter(year.costs(), CostBasis.of(year, language), page, language).writeYear();
        }
        if (!assumptions.isEmpty()) {
            page.chapter("assumptions", "Assumptions");
            page.text(Message.of("study-report.assumptions"));
            page.list(assumptions);
        }
        String name = study.design().name();
        Message kind =
                Message.of("study-report.kind").term("kind", study.result().kind());
        return HtmlReport.begun(
                        Message.of("study-report.title").name("name", name).message("kind", kind),
                        language.render(kind),
                        name,
                        moreStyle,
                        language)
                .add(page.take())
                .add(HtmlReport.signatures("Calculated by", language))
                .close()
                .close();
    }

    private static void answer(Study study, Page page, Language language) {
        page.chapter("answer", "Answer");
        // A study that fails no check may still bring bad news, so its box is never the green of a sound design.
        String style = study.result().checks().isEmpty()
                ? "verdict neutral"
                : Verdict.style(study.failed(Severity.ERROR), study.failed(Severity.WARNING));
        page.body().open("div", "class", style);
        Answer.of(study).forEach(page::text);
        page.body().close();
        page.facts(StudyTables.of(study, language).figures().stream()
                .map(figure -> figure.fact(language))
                .toList());
    }
}
