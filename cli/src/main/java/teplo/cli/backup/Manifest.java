package teplo.cli.backup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a backup holds.
 *
 * @param schemaVersion the last migration that had been applied
 * @param tables each after the tables that it refers to
 * @param sequences the last value of each sequence that had been used
 */
record Manifest(String schemaVersion, List<Table> tables, Map<String, Long> sequences) {
    static final String ENTRY = "teplo-backup.json";

    record Table(String name, List<String> columns) {
        String entry() {
            return "tables/" + name + ".tsv";
        }

        String copy(String direction) {
            String list = columns.stream().map(Schema::quote).collect(Collectors.joining(", "));
            return "COPY " + Schema.quote(name) + " (" + list + ") " + direction;
        }
    }
}
