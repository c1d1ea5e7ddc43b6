package teplo.gateway.api;

import java.util.List;

/** A catalogue without its rows. */
record CatalogueSummary(String name, String title, List<String> keyColumns, int rowCount) {}
