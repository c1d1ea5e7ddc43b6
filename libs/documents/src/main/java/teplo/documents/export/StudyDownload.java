package teplo.documents.export;

import java.io.IOException;
import java.io.OutputStream;
import teplo.contracts.design.Design;
import teplo.contracts.study.StudyRequest;
import teplo.contracts.study.StudyResult;
import teplo.documents.report.HtmlReport;
import teplo.documents.report.PdfReport;
import teplo.documents.study.Study;
import teplo.text.Language;

/** The files that are offered beside the result of every study. */
public enum StudyDownload {
    REPORT_HTML("report.html", Download.REPORT_HTML),
    REPORT_PDF("report.pdf", Download.REPORT_PDF),
    STUDY_XLSX("study.xlsx", Download.DESIGN_XLSX);

    private final String fileName;
    private final String mediaType;

    StudyDownload(String fileName, Download ofSameType) {
        this.fileName = fileName;
        mediaType = ofSameType.mediaType();
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the file for a study and the design of the revision that it ran on. */
    public void write(
            Design design, int revision, StudyRequest request, StudyResult result, Language language, OutputStream out)
            throws IOException {
        Study study = new Study(design, revision, request, result);
        switch (this) {
            case REPORT_HTML -> HtmlReport.write(study, language, out);
            case REPORT_PDF -> PdfReport.write(study, language, out);
            case STUDY_XLSX -> StudyWorkbook.write(study, language, out);
        }
    }
}
