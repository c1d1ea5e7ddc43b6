package teplo.documents.report;

import java.util.List;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.Summary;
import teplo.documents.check.FailedCheck;
import teplo.documents.drawing.Markup;
import teplo.documents.table.KeyFigures;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/** The opening of a report: whether the design stands, its key figures, and every failed check. */
final class Verdict {
    private static final int NAMED_PLACES = 12;

    private Verdict() {}

    static void write(Design design, Page page, Language language) {
        Summary summary = design.summary();
        page.chapter("summary", "Summary");
        String style = summary.errors() > 0 ? "verdict error" : summary.warnings() > 0 ? "verdict warning" : "verdict";
        page.body().element("p", language.render(verdict(summary)), "class", style);
        page.facts(KeyFigures.summary(design, language));
        if (!design.assumptions().isEmpty()) {
            assumptions(design.assumptions().size(), page.body(), language);
        }
        if (!design.checks().isEmpty()) {
            page.chapter("checks", "Failed checks");
            for (FailedCheck check : FailedCheck.all(design, language)) {
                check.remedies().forEach(remedy -> remedy(check.stored(), remedy, page, language));
            }
        }
    }

    private static Message verdict(Summary summary) {
        if (summary.errors() == 0) {
            return summary.warnings() == 0
                    ? Message.of("report.sound")
                    : Message.of("report.warned").count("warnings", summary.warnings());
        }
        return summary.warnings() == 0
                ? Message.of("report.unfit-without-warning").count("errors", summary.errors())
                : Message.of("report.unfit").count("errors", summary.errors()).count("warnings", summary.warnings());
    }

    /** The sentence is worded whole, and its link is put round the words of the inner message. */
    private static void assumptions(int count, Markup out, Language language) {
        Message link = Message.of("report.assumptions-link").count("count", count);
        String sentence = language.render(Message.of("report.rests-on").message("link", link));
        String linked = language.render(link);
        int start = sentence.indexOf(linked);
        out.open("p", "class", "note")
                .text(sentence.substring(0, start))
                .element("a", linked, "href", "#assumptions")
                .text(sentence.substring(start + linked.length()))
                .close();
    }

    private static void remedy(Check check, FailedCheck.Remedy remedy, Page page, Language language) {
        String severity = Text.name(check.severity());
        page.body()
                .open("div", "class", "check " + severity)
                .open("p")
                .element("strong", check.rule() + " (" + language.label(severity) + "). ")
                .text(remedy.message())
                .close()
                .open("p")
                .element("strong", language.label("Remedy") + ". ")
                .text(remedy.remedy())
                .close();
        List<String> named = remedy.places().stream()
                .limit(NAMED_PLACES)
                .map(FailedCheck.Place::id)
                .toList();
        int more = remedy.places().size() - named.size();
        page.note(
                more == 0
                        ? Message.of("report.places").names("ids", named)
                        : Message.of("report.places-and-more")
                                .names("ids", named)
                                .count("more", more));
        page.body().close();
    }
}
