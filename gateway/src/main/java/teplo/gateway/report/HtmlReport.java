package teplo.gateway.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;

/** The report as one self-contained HTML file. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Design design, OutputStream out) throws IOException {
        String summary = Json.TEXT.writerWithDefaultPrettyPrinter().writeValueAsString(design.summary());
        out.write(("<!DOCTYPE html><title>Summary</title><pre>" + summary + "</pre>").getBytes(StandardCharsets.UTF_8));
    }
}
