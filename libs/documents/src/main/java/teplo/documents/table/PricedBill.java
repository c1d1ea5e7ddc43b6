package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.project.PriceItems;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;

/** The bill of materials with its amounts. */
public final class PricedBill {
    private PricedBill() {}

    /** The bill; with costs, also the substations, which are priced whole and so have no line in it, and the capital. */
    static List<Material> lines(Design design, Language language) {
        Costs costs = design.costs();
        if (costs == null) {
            return design.billOfMaterials();
        }
        List<Material> lines = new ArrayList<>(design.billOfMaterials());
        costs.items().stream()
                .filter(item -> item.item().equals(PriceItems.SUBSTATION))
                .forEach(
                        item -> lines.add(sum(language.render(Message.of("cost-report.substations")), item.capital())));
        lines.add(sum(language.label(CostTables.TOTAL), costs.capital()));
        return lines;
    }

    private static Material sum(String worded, double amount) {
        return new Material(
                null, "", worded, 0, "", null, null, null, null, null, null, null, null, null, null, null, null, amount,
                null);
    }

    /** Absent in the lines that {@link #lines} adds. */
    static @Nullable Double quantity(Material line) {
        return line.unit().isEmpty() ? null : line.quantity();
    }

    /** Only the lines that have an amount. */
    public static Table<Material> amounts(Design design, Costs costs, Language language) {
        List<Material> priced = lines(design, language).stream()
                .filter(line -> line.amount() != null)
                .toList();
        return Table.of("amounts", "Priced lines of the bill", priced, language)
                .number("Position", "", 0, Material::position)
                .text("Item", row -> language.render(row.itemText(), row.item()))
                .number("Quantity", "", Column.AS_GIVEN, PricedBill::quantity)
                .text("Unit", row -> row.unit().isEmpty() ? null : language.render(row.unitText(), row.unit()))
                .money("Amount", new Money(costs.currency()), "", Material::amount)
                .build();
    }
}
