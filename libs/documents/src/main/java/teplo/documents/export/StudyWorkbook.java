package teplo.documents.export;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import teplo.contracts.study.YearResult;
import teplo.documents.cost.CostBasis;
import teplo.documents.study.Answer;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.documents.table.StudyTables;
import teplo.documents.table.Table;
import teplo.text.Figures;
import teplo.text.Language;

/** A study in full: its answer and figures, and a sheet for each table. */
final class StudyWorkbook {
    private StudyWorkbook() {}

    static void write(Study study, Language language, OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "Teplo", "1.0")) {
            Worksheet summary = Worksheets.summary(book, study.design().name(), language);
            int row = 2;
            for (String sentence : language.render(Answer.of(study))) {
                summary.value(row++, 0, sentence);
            }
            for (Figure figure : StudyTables.of(study, language).figures()) {
                Worksheets.figure(
                        summary,
                        ++row,
                        figure.name(),
                        figure.value(),
                        language.label(figure.unit()),
                        Figures.briefDecimals(figure.value()));
            }
            if (study.result() instanceof YearResult year && year.costs() != null) {
                Worksheets.costs(summary, row + 2, year.costs(), CostBasis.of(year, language), language);
            }
            summary.finish();
            for (Table<?> table : StudyTables.all(study, language)) {
                Worksheets.add(book, table, Worksheets.SHEET_ROWS);
            }
        }
    }
}
