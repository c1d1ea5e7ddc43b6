package teplo.intake.bundle;

import java.util.List;
import java.util.stream.IntStream;
import teplo.intake.format.Part;
import teplo.intake.rules.EconomicsRules;
import teplo.intake.table.Columns;
import teplo.intake.table.ProjectList;
import teplo.intake.table.Sheet;

/** Tells a table of Teplo's prices from an office's own price list, which may well have the same two columns. */
final class PriceTables {
    private PriceTables() {}

    /** Whether at least half of the rows under the column {@code item} name something that has a price. */
    static boolean namesItems(Part part) {
        Columns columns = ProjectList.PRICES.columns();
        List<Sheet.Row> rows = part.table(columns).orElseThrow().rows();
        for (int r = 0; r < Math.min(rows.size(), Sheet.HEADER_WITHIN); r++) {
            List<Sheet.Cell> header = rows.get(r).cells();
            int column = IntStream.range(0, header.size())
                    .filter(c -> columns.find(header.get(c).text())
                            .filter(field -> field.path().equals("item"))
                            .isPresent())
                    .findFirst()
                    .orElse(-1);
            if (column >= 0) {
                List<String> items = rows.subList(r + 1, rows.size()).stream()
                        .map(row -> row.cell(column).text())
                        .toList();
                return 2 * items.stream().filter(EconomicsRules.ITEMS::contains).count() >= items.size();
            }
        }
        return false;
    }
}
