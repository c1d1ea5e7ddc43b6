package teplo.contracts.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A catalogue as the API shows it. Each row has a {@code status}: how well its figures are confirmed. */
public record CatalogueInfo(
        String name, String title, List<String> keyColumns, List<String> columns, List<JsonNode> rows) {}
