package teplo.gateway.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import teplo.contracts.design.Design;
import teplo.contracts.design.Summary;
import teplo.gateway.report.HtmlReport;

/** The files that are offered beside a design. */
public enum Download {
    REPORT_HTML("report.html", "text/html; charset=utf-8", false) {
        @Override
        public void write(Design design, JsonNode project, OutputStream out) throws IOException {
            HtmlReport.write(design, out);
        }
    },
    NETWORK_INP("network.inp", "text/plain; charset=utf-8", true) {
        @Override
        public void write(Design design, JsonNode project, OutputStream out) throws IOException {
            EpanetInput.write(design, out);
        }
    };

    private final String fileName;
    private final String mediaType;
    private final boolean needsNetwork;

    Download(String fileName, String mediaType, boolean needsNetwork) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.needsNetwork = needsNetwork;
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean offered(Summary summary) {
        return !needsNetwork || summary.pipes() > 0;
    }

    /** Writes the file for a design and the project, in its JSON form, that it was made from. */
    public abstract void write(Design design, JsonNode project, OutputStream out) throws IOException;
}
