package teplo.documents.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import teplo.contracts.design.Design;
import teplo.documents.album.Album;
import teplo.documents.drawing.Markup;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;

/** The explanatory note of a design, or the report of a study: one self-contained page, which is also well-formed XML. */
public final class HtmlReport {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private HtmlReport() {}

    public static void write(Design design, Language language, OutputStream out) throws IOException {
        write(document(design, language, new SheetChapter(Album.of(design, language), true), ""), out);
    }

    public static void write(Study study, Language language, OutputStream out) throws IOException {
        write(StudyReport.document(study, language, ""), out);
    }

    private static void write(Markup html, OutputStream out) throws IOException {
        out.write(("<!DOCTYPE html>\n" + html + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** The {@code html} element, with more rules of the product's own after the common style sheet. */
    static Markup document(Design design, Language language, SheetChapter sheets, String moreStyle) throws IOException {
        Page page = new Page(language);
        Verdict.write(design, page, language);
        Markup opening = page.take();
        new Chapters(design, page, language).write();
        Markup text = page.take();
        sheets.write(page);

        Markup html = begun(
                Message.of("report.title").name("name", design.name()),
                language.label("Heat-supply design: explanatory note"),
                design.name(),
                moreStyle,
                language);
        if (design.description() != null) {
            html.element("p", design.description());
        }
        html.add(opening)
                .element("h3", language.label("Contents"))
                .open("ul", "class", "contents")
                .add(page.contents())
                .close();
        return html.add(text)
                .add(signatures("Designed by", language))
                .add(page.take())
                .close()
                .close();
    }

    /** An {@code html} element with its head, and its body open under the project's name. */
    static Markup begun(Message title, String kind, String name, String moreStyle, Language language)
            throws IOException {
        return new Markup()
                .open("html", "lang", language.tag())
                .open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .empty("link", "rel", "icon", "href", "data:,")
                .element("title", language.render(title))
                .open("style")
                .verbatim(style() + moreStyle)
                .close()
                .close()
                .open("body")
                .element("p", kind, "class", "kind")
                .element("h1", name);
    }

    static Markup signatures(String author, Language language) {
        Markup table = new Markup().open("table", "class", "signatures");
        for (String role : List.of(author, "Checked by")) {
            table.open("tr")
                    .element("td", language.label(role))
                    .element("td", "")
                    .element("td", language.label("Signature"))
                    .element("td", language.label("Date"))
                    .close();
        }
        return table.close();
    }

    private static String style() throws IOException {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream("/report/report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
