package teplo.documents.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import teplo.documents.drawing.Markup;
import teplo.documents.table.Column;
import teplo.documents.table.Fact;
import teplo.documents.table.Table;
import teplo.text.Text;

/** The body of a report as it is written: numbered chapters of text, figures and tables. */
final class Page {
    /** A longer table is cut, so that the report of a city stays usable; the workbook has every row. */
    private static final int MOST_ROWS = 250;
    /** A name up to this long is not broken at its hyphens. */
    private static final int UNBROKEN = 16;

    private final Markup contents = new Markup();
    private Markup body = new Markup();
    private String chapter = "";
    private int chapters;
    private int figures;

    Markup body() {
        return body;
    }

    /** Hands over what is written so far; the numbering goes on. */
    Markup take() {
        Markup written = body;
        body = new Markup();
        return written;
    }

    /** An item with a link for each chapter so far. */
    Markup contents() {
        return contents;
    }

    void chapter(String anchor, String title) {
        chapter = title;
        String numbered = ++chapters + ". " + title;
        body.element("h2", numbered, "id", anchor);
        contents.open("li").element("a", numbered, "href", "#" + anchor).close();
    }

    void heading(String title) {
        body.element("h3", title);
    }

    /** A paragraph, filled by {@link Text#fill}. */
    void text(String template, Object... values) {
        body.element("p", Text.fill(template, values));
    }

    void note(String template, Object... values) {
        body.element("p", Text.fill(template, values), "class", "note");
    }

    void figure(Markup drawing, String caption) {
        body.open("div", "class", "figure").add(drawing);
        note("Figure {}. {}", ++figures, caption);
        body.close();
    }

    void facts(List<Fact> facts) {
        body.open("table", "class", "facts");
        facts.forEach(fact -> body.open("tr")
                .element("th", fact.name())
                .element("td", fact.value())
                .close());
        body.close();
    }

    <T> void table(Table<T> table) {
        table(table, table.rows().stream().limit(MOST_ROWS).toList(), "first");
    }

    /** A table that, if it must be cut, keeps the rows that are largest by some measure. */
    <T> void table(Table<T> table, String measure, ToDoubleFunction<T> size) {
        List<T> shown = table.rows().size() <= MOST_ROWS
                ? table.rows()
                : table.rows().stream()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .limit(MOST_ROWS)
                        .toList();
        table(table, shown, "greatest by " + measure);
    }

    /** A table that is never cut. */
    <T> void wholeTable(Table<T> table) {
        table(table, table.rows(), "");
    }

    private <T> void table(Table<T> table, List<T> shown, String which) {
        if (shown.isEmpty()) {
            return;
        }
        if (!table.title().equals(chapter)) {
            heading(table.title());
        }
        if (shown.size() < table.rows().size()) {
            note(
                    "Of {} rows, the {} {} are shown. The workbook, design.xlsx, has them all.",
                    table.rows().size(),
                    shown.size(),
                    which);
        }
        List<Column<T>> columns =
                table.columns().stream().filter(column -> !column.detail()).toList();
        body.open("div", "class", "scroll").open("table").open("thead").open("tr");
        for (Column<T> column : columns) {
            body.open("th", "class", column.numeric() ? "n" : "")
                    .text(column.title())
                    .element("div", column.unit(), "class", "unit")
                    .close();
        }
        body.close().close().open("tbody");
        for (T row : shown) {
            body.open("tr");
            columns.forEach(column -> cell(column, column.shown(row)));
            body.close();
        }
        body.close().close().close();
    }

    private void cell(Column<?> column, String text) {
        if (column.numeric() || (text.length() <= UNBROKEN && !text.contains(" "))) {
            body.element("td", text, "class", column.numeric() ? "n" : "word");
        } else {
            body.element("td", text);
        }
    }
}
