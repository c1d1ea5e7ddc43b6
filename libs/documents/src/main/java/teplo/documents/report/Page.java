package teplo.documents.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import teplo.documents.drawing.Markup;
import teplo.documents.table.Column;
import teplo.documents.table.Fact;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Message;

/** The body of a report as it is written: numbered chapters of text, figures and tables. */
final class Page {
    /** A longer table is cut, so that the report of a city stays usable; the workbook has every row. */
    static final int MOST_ROWS = 250;

    private static final int WORST_ROWS = 20;
    /** A short table of up to so many columns is not spread over the page. */
    private static final int NARROW_COLUMNS = 5;
    /** A name up to this long is not broken at its hyphens. */
    private static final int UNBROKEN = 16;

    /** A longer unit, which holds a user's currency, is broken into lines. */
    private static final int LONGEST_UNIT = 18;

    private static final Pattern LONG_WORD = Pattern.compile("[^ -]{29}");

    private final Language language;
    private final Markup contents = new Markup();
    private Markup body = new Markup();
    private String chapter = "";
    private int chapters;
    private int figures;

    Page(Language language) {
        this.language = language;
    }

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

    void chapter(String anchor, String label) {
        chapter = language.label(label);
        String numbered = ++chapters + ". " + chapter;
        body.element("h2", numbered, "id", anchor);
        contents.open("li").element("a", numbered, "href", "#" + anchor).close();
    }

    void heading(String title) {
        body.element("h3", title);
    }

    void text(Message paragraph) {
        body.element("p", language.render(paragraph));
    }

    void note(Message paragraph) {
        note(language.render(paragraph));
    }

    /** A note that is worded already. */
    void note(String paragraph) {
        body.element("p", paragraph, "class", "note");
    }

    void figure(Markup drawing, Message caption) {
        body.open("div", "class", "figure").add(drawing);
        note(Message.of("report.figure").count("number", ++figures).message("caption", caption));
        body.close();
    }

    /** A numbered list of sentences that are worded already. */
    void list(List<String> items) {
        body.open("ol");
        items.forEach(item -> body.element("li", item));
        body.close();
    }

    void facts(List<Fact> facts) {
        body.open("table", "class", "facts");
        for (Fact fact : facts) {
            body.open("tr");
            words("th", fact.name());
            words("td", fact.value());
            body.close();
        }
        body.close();
    }

    /** A cell grows to its longest word, so a very long id is set in a box that breaks it. */
    private void words(String tag, String text) {
        if (LONG_WORD.matcher(text).find()) {
            body.open(tag).element("div", text, "class", "long").close();
        } else {
            body.element(tag, text);
        }
    }

    <T> void table(Table<T> table) {
        table(
                table,
                table.rows().stream().limit(MOST_ROWS).toList(),
                Message.of("report.first-rows")
                        .count("rows", table.rows().size())
                        .count("shown", MOST_ROWS),
                "");
    }

    /** A table that, if it must be cut, keeps the rows that are largest by some measure, named by a term. */
    <T> void table(Table<T> table, String measure, ToDoubleFunction<T> size) {
        List<T> shown = table.rows().size() <= MOST_ROWS
                ? table.rows()
                : table.rows().stream()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .limit(MOST_ROWS)
                        .toList();
        table(
                table,
                shown,
                Message.of("report.greatest-rows")
                        .count("rows", table.rows().size())
                        .count("shown", MOST_ROWS)
                        .term("measure", measure),
                "");
    }

    /** The first few rows of a study's table in some order, which a term names. */
    <T> void worst(Table<T> table, String order, Comparator<T> worstFirst) {
        table(
                table,
                table.rows().stream().sorted(worstFirst).limit(WORST_ROWS).toList(),
                Message.of("study-report.worst-rows")
                        .count("shown", WORST_ROWS)
                        .term("order", order)
                        .count("more", table.rows().size() - (long) WORST_ROWS),
                table.columns().size() <= NARROW_COLUMNS ? "narrow" : "");
    }

    /** A table that is never cut, with a class of the style sheet. */
    <T> void wholeTable(Table<T> table, String style) {
        title(table);
        grid(table, table.rows(), style);
    }

    private <T> void table(Table<T> table, List<T> shown, Message whenCut, String style) {
        if (shown.isEmpty()) {
            return;
        }
        title(table);
        if (shown.size() < table.rows().size()) {
            note(whenCut);
        }
        grid(table, shown, style);
    }

    private void title(Table<?> table) {
        if (!table.title().equals(chapter)) {
            heading(table.title());
        }
    }

    private <T> void grid(Table<T> table, List<T> shown, String style) {
        List<Column<T>> columns =
                table.columns().stream().filter(column -> !column.detail()).toList();
        body.open("div", "class", "scroll")
                .open("table", "class", style)
                .open("thead")
                .open("tr");
        for (Column<T> column : columns) {
            body.open("th", "class", column.numeric() ? "n" : "")
                    .text(column.title())
                    .element(
                            "div",
                            column.unit(),
                            "class",
                            column.unit().length() > LONGEST_UNIT ? "unit broken" : "unit")
                    .close();
        }
        body.close().close().open("tbody");
        for (int i = 0; i < shown.size(); i++) {
            T row = shown.get(i);
            String heading = table.headingBefore(shown, i);
            if (heading != null) {
                // A heading and its first row stay on one page.
                body.close().open("tbody", "class", "opening");
                body.open("tr", "class", "part")
                        .element("th", heading, "colspan", columns.size())
                        .close();
            }
            body.open("tr");
            columns.forEach(column -> cell(column, column.shown(row)));
            body.close();
            if (heading != null) {
                body.close().open("tbody");
            }
        }
        body.close().close().close();
    }

    private void cell(Column<?> column, String text) {
        if (column.numeric() || (text.length() <= UNBROKEN && !text.contains(" "))) {
            body.element("td", text, "class", column.numeric() ? "n" : "word");
        } else {
            words("td", text);
        }
    }
}
