package teplo.documents.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import teplo.contracts.json.Json;

/**
 * JSON for editing, with each item of a list on one line. Indented in full, the largest projects would outgrow the limit
 * of a request.
 */
final class RowsJson implements DefaultPrettyPrinter.Indenter {
    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

    private RowsJson() {}

    static void write(JsonNode tree, OutputStream out) throws IOException {
        RowsJson rows = new RowsJson();
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        Json.TEXT
                .writer(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(rows)
                        .withArrayIndenter(rows))
                .writeValue(out, tree);
    }

    @Override
    public void writeIndentation(JsonGenerator out, int level) throws IOException {
        for (JsonStreamContext outer = out.getOutputContext().getParent(); outer != null; outer = outer.getParent()) {
            if (outer.inArray()) {
                return;
            }
        }
        LINES.writeIndentation(out, level);
    }

    @Override
    public boolean isInline() {
        return false;
    }
}
