package teplo.documents.report;

import java.util.List;
import java.util.stream.Collectors;
import teplo.contracts.calculation.Step;
import teplo.contracts.design.Worked;
import teplo.documents.drawing.Markup;
import teplo.text.Language;
import teplo.text.Text;

/** A worked solution as a table: what is found, the formula with its values put in, and the result. */
public final class WorkedSteps {
    private static final int DIGITS = 4;

    private WorkedSteps() {}

    /** The same worked parts, as a reader of this language sees them. */
    public static List<Worked> worded(List<Worked> parts, Language language) {
        return parts.stream()
                .map(part -> new Worked(
                        part.kind(),
                        part.id(),
                        language.render(part.titleText(), part.title()),
                        part.titleText(),
                        part.steps().stream()
                                .map(step -> worded(step, language))
                                .toList()))
                .toList();
    }

    /** A step with its words in a language; an equation and its symbols stay as they are. */
    public static Step worded(Step step, Language language) {
        String formula = step.formulaText() != null
                ? language.render(step.formulaText(), step.formula())
                : step.substituted() == null ? language.label(step.formula()) : step.formula();
        return new Step(
                step.sectionText() == null
                        ? language.label(step.section())
                        : language.render(step.sectionText(), step.section()),
                language.label(step.name()),
                formula,
                step.substituted(),
                step.values().stream()
                        .map(value -> new Step.Value(value.symbol(), value.value(), language.label(value.unit())))
                        .toList(),
                step.result(),
                language.label(step.unit()),
                language.label(step.norm()),
                step.formulaText(),
                step.sectionText());
    }

    public static Markup table(List<Step> steps, Language language) {
        Markup out = new Markup().open("table", "class", "steps").open("thead").open("tr");
        out.element("th", language.label("Quantity"), "class", "what")
                .element("th", language.label("Formula and values"))
                .element("th", language.label("Result"), "class", "result");
        out.close().close().open("tbody");
        Step head = null;
        for (Step stored : steps) {
            Step step = worded(stored, language);
            if (head == null || !step.section().equals(head.section())) {
                head = step;
                out.open("tr", "class", "part").open("th", "colspan", 3).text(step.section());
                source(out, step.norm());
                out.close().close();
            }
            out.open("tr").open("td").text(step.name());
            source(out, step.norm().equals(head.norm()) ? "" : step.norm());
            out.close();
            working(out, step);
            Double result = step.result();
            out.element("td", result == null ? "" : quantity(result, step.unit()), "class", "result")
                    .close();
        }
        return out.close().close();
    }

    private static void working(Markup out, Step step) {
        out.open("td");
        String substituted = step.substituted();
        if (substituted == null) {
            out.element("div", step.formula());
        } else {
            out.element("div", step.formula(), "class", "formula")
                    .element("div", "= " + substituted, "class", "formula");
        }
        if (!step.values().isEmpty()) {
            out.element(
                    "div",
                    step.values().stream()
                            .map(value -> value.symbol() + "\u00A0=\u00A0" + quantity(value.value(), value.unit()))
                            .collect(Collectors.joining("; ")),
                    "class",
                    "source");
        }
        out.close();
    }

    private static void source(Markup out, String norm) {
        if (!norm.isEmpty()) {
            out.element("span", " (" + norm + ")", "class", "source");
        }
    }

    private static String quantity(double value, String unit) {
        return (Text.number(value, DIGITS) + " " + unit).strip();
    }
}
