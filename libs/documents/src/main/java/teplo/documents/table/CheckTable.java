package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.documents.check.FailedCheck;
import teplo.text.Language;

/** A row for each place where a check fails. The first row of each remedy states it, with its worst case. */
final class CheckTable {
    private CheckTable() {}

    private record Row(Check check, FailedCheck.Remedy remedy, FailedCheck.Place place) {
        boolean worst() {
            return place.equals(remedy.places().get(0));
        }
    }

    static Table<?> of(Design design, Language language) {
        return of(FailedCheck.all(design, language), language);
    }

    static Table<?> of(List<FailedCheck> checks, Language language) {
        List<Row> rows = new ArrayList<>();
        for (FailedCheck check : checks) {
            for (FailedCheck.Remedy remedy : check.remedies()) {
                remedy.places().forEach(place -> rows.add(new Row(check.stored(), remedy, place)));
            }
        }
        return Table.of("checks", "Checks", rows, language)
                .about(row -> row.place.kind())
                .text("Place", row -> row.place.id())
                .text("Rule", row -> row.check.rule())
                .text("Severity", row -> row.check.severity())
                .text("Worst case", row -> row.worst() ? row.remedy.message() : null)
                .text("Remedy", row -> row.worst() ? row.remedy.remedy() : null)
                .text("Kind", row -> row.place.kind())
                .text("Lesser case", row -> row.worst() ? null : row.place.message())
                .build();
    }
}
