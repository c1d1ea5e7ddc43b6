package teplo.documents.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import teplo.contracts.design.Design;
import teplo.documents.album.Album;
import teplo.documents.drawing.Markup;
import teplo.documents.sheet.SheetPdf;
import teplo.documents.study.Study;
import teplo.text.Language;

/** A report on numbered A4 pages, with its fonts embedded. A design's is followed by the working drawings. */
public final class PdfReport {
    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String PAGES = """
@page { size: A4; margin: 16mm 14mm 18mm 20mm;
  @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt 'DejaVu Sans'; color: #56606a; } }
table { font-size: 6.6pt; -fs-table-paginate: paginate; border-collapse: separate; border-spacing: 0; }
th, td { padding: 0.25em 0.35em; }
.facts, .signatures { font-size: 9pt; }
.steps { font-size: 7.5pt; }
h2, h3 { -fs-page-break-min-height: 35mm; }
.figure svg { width: 92%; }
.contents a::after { content: leader('.') target-counter(attr(href), page); }
""";

    static {
        XRLog.setLoggingEnabled(false);
    }

    private PdfReport() {}

    /** What is done with the pages of text. */
    private interface Ending {
        void save(PDDocument document) throws IOException;
    }

    public static void write(Design design, Language language, OutputStream out) throws IOException {
        SheetChapter sheets = new SheetChapter(Album.of(design, language), false);
        print(
                HtmlReport.document(design, language, sheets, PAGES),
                document -> SheetPdf.save(document, sheets.set(), sheets.shown(), out));
    }

    public static void write(Study study, Language language, OutputStream out) throws IOException {
        print(StudyReport.document(study, language, PAGES), document -> document.save(out));
    }

    private static void print(Markup html, Ending ending) throws IOException {
        PdfRendererBuilder pdf = new PdfRendererBuilder();
        pdf.useFont(() -> font("DejaVuSans.ttf"), "DejaVu Sans", 400, FontStyle.NORMAL, true);
        pdf.useFont(() -> font("DejaVuSans-Bold.ttf"), "DejaVu Sans", 700, FontStyle.NORMAL, true);
        pdf.useFont(() -> font("DejaVuSansMono.ttf"), "DejaVu Sans Mono", 400, FontStyle.NORMAL, true);
        // The drawings' renderer takes a font only as a file.
        Path letters = Files.createTempFile("teplo", ".ttf");
        try (InputStream font = font("DejaVuSans.ttf")) {
            Files.write(letters, font.readAllBytes());
            pdf.useFont(letters.toFile(), "DejaVu Sans", 400, FontStyle.NORMAL, true, EnumSet.of(FSFontUseCase.SVG));
            pdf.useSVGDrawer(new BatikSVGDrawer()).withProducer("Teplo").withHtmlContent(html.toString(), null);
            try (PdfBoxRenderer renderer = pdf.buildPdfRenderer();
                    PDDocument document = renderer.getPdfDocument()) {
                renderer.createPDFWithoutClosing();
                ending.save(document);
            }
        } finally {
            Files.delete(letters);
        }
    }

    private static InputStream font(String name) {
        return Objects.requireNonNull(PdfReport.class.getResourceAsStream(FONTS + name), name);
    }
}
