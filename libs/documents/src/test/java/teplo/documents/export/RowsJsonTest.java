package teplo.documents.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import teplo.contracts.json.Document;

class RowsJsonTest {
    @Test
    void eachItemOfAListTakesOneLine() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RowsJson.write(Document.parse("network: {pipes: [{id: a, bends: [{xM: 1}]}, {id: b}]}"), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("""
                {
                  "network": {
                    "pipes": [
                      {"id": "a","bends": [{"xM": 1}]},
                      {"id": "b"}
                    ]
                  }
                }""");
    }
}
