package teplo.documents.report;

import java.util.List;
import java.util.stream.Collectors;
import teplo.contracts.calculation.Step;
import teplo.documents.drawing.Markup;
import teplo.text.Text;

/** A worked solution as a table: what is found, the formula with its values put in, and the result. */
public final class WorkedSteps {
    private static final int DIGITS = 4;

    private WorkedSteps() {}

    public static Markup table(List<Step> steps) {
        Markup out = new Markup().open("table", "class", "steps").open("thead").open("tr");
        out.element("th", "Quantity", "class", "what")
                .element("th", "Formula and values")
                .element("th", "Result", "class", "result");
        out.close().close().open("tbody");
        Step head = null;
        for (Step step : steps) {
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
