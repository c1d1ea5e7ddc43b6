package teplo.documents.report;

import java.util.List;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.Summary;
import teplo.documents.drawing.Markup;
import teplo.documents.table.KeyFigures;
import teplo.text.Text;

/** The opening of a report: whether the design stands, its key figures, and every failed check. */
final class Verdict {
    private static final int NAMED_PLACES = 12;

    private Verdict() {}

    static void write(Design design, Page page) {
        Summary summary = design.summary();
        page.chapter("summary", "Summary");
        if (summary.errors() > 0) {
            page.body()
                    .element(
                            "p",
                            "This design is not fit to build as it stands: " + counted(summary.errors(), "error")
                                    + " and " + counted(summary.warnings(), "warning") + ". See the checks below.",
                            "class",
                            "verdict error");
        } else if (summary.warnings() > 0) {
            page.body()
                    .element(
                            "p",
                            "No error, and " + counted(summary.warnings(), "warning")
                                    + " to weigh. See the checks below.",
                            "class",
                            "verdict warning");
        } else {
            page.body().element("p", "Every check is met.", "class", "verdict");
        }
        page.facts(KeyFigures.summary(design));
        if (!design.assumptions().isEmpty()) {
            page.body()
                    .open("p", "class", "note")
                    .text("The figures rest on ")
                    .element("a", counted(design.assumptions().size(), "assumption"), "href", "#assumptions")
                    .text(": defaults and unconfirmed catalogue figures. Read them before signing.")
                    .close();
        }
        if (!design.checks().isEmpty()) {
            page.chapter("checks", "Failed checks");
            design.checks().forEach(check -> check(check, page.body()));
        }
    }

    private static void check(Check check, Markup out) {
        List<String> places = check.subjects();
        String severity = Text.name(check.severity());
        out.open("div", "class", "check " + severity)
                .open("p")
                .element("strong", check.rule() + " (" + severity + "). ")
                .text(check.message())
                .close()
                .open("p")
                .element("strong", "Remedy. ")
                .text(check.remedy())
                .close();
        if (!places.isEmpty()) {
            String named = String.join(", ", places.subList(0, Math.min(places.size(), NAMED_PLACES)));
            String rest = places.size() > NAMED_PLACES
                    ? " and " + (places.size() - NAMED_PLACES) + " more, listed in the workbook"
                    : "";
            out.element("p", "At " + named + rest + ".", "class", "note");
        }
        out.close();
    }

    private static String counted(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count > 1 ? "s" : "");
    }
}
