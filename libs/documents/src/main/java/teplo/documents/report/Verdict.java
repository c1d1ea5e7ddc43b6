package teplo.documents.report;

import java.util.ArrayList;
import java.util.Comparator;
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
    private static final int SHOWN_REMEDIES = 4;

    private Verdict() {}

    static void write(Design design, Page page, Language language) {
        Summary summary = design.summary();
        page.chapter("summary", "Summary");
        page.body()
                .element("p", language.render(verdict(summary)), "class", style(summary.errors(), summary.warnings()));
        page.facts(KeyFigures.summary(design, language));
        if (design.costs() != null) {
            page.note(Message.of("cost-report.no-estimate-short"));
        }
        assumptions(design.assumptions().size(), page.body(), language);
        checks(FailedCheck.all(design, language), page, language);
    }

    /** The classes of the box that a report opens with. */
    static String style(long errors, long warnings) {
        return errors > 0 ? "verdict error" : warnings > 0 ? "verdict warning" : "verdict";
    }

    /** Their chapter, if there are any. */
    static void checks(List<FailedCheck> checks, Page page, Language language) {
        if (!checks.isEmpty()) {
            page.chapter("checks", "Failed checks");
            checks.forEach(check -> check(check, page, language));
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
    static void assumptions(int count, Markup out, Language language) {
        if (count == 0) {
            return;
        }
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

    /** Buildings may each have a remedy of their own: the worst one's is given, then those that mend the most places. */
    private static void check(FailedCheck check, Page page, Language language) {
        List<FailedCheck.Remedy> remedies = new ArrayList<>(check.remedies());
        remedies.subList(1, remedies.size())
                .sort(Comparator.comparingInt(remedy -> -remedy.places().size()));
        remedies.stream().limit(SHOWN_REMEDIES).forEach(remedy -> remedy(check.stored(), remedy, page, language));
        List<String> others = remedies.stream()
                .skip(SHOWN_REMEDIES)
                .flatMap(remedy -> remedy.places().stream())
                .map(FailedCheck.Place::id)
                .toList();
        if (!others.isEmpty()) {
            page.note(Message.of("report.other-remedies")
                    .name("rule", check.stored().rule())
                    .count("count", others.size())
                    .message("places", places(others)));
        }
    }

    private static Message places(List<String> ids) {
        List<String> named = ids.stream().limit(NAMED_PLACES).toList();
        return ids.size() == named.size()
                ? Message.of("report.places").names("ids", named)
                : Message.of("report.places-and-more").names("ids", named).count("more", ids.size() - named.size());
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
        page.note(places(remedy.places().stream().map(FailedCheck.Place::id).toList()));
        page.body().close();
    }
}
