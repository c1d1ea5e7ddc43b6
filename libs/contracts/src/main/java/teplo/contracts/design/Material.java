package teplo.contracts.design;

import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * A line of the bill of materials. The group is its heading, such as "Pipes" or "Heat exchangers". Its kind, DN, size and
 * variant tell it from every other line, in no language. Designs of the first release have only the group, the item,
 * the quantity and the unit.
 *
 * @param size its other dimensions or its rating, such as {@code 159x4.5} or {@code 2.5m3h-6.3m}
 * @param variant the key of its series, model, material or role
 * @param type its type or mark, or the standard that it is made to
 * @param amount in a design with costs, the capital of the whole line, unless it is {@code includedIn} the price of an item
 * @param unitMassKg of one unit of its quantity
 */
public record Material(
        @Nullable Integer position,
        String group,
        String item,
        double quantity,
        String unit,
        @Nullable String kind,
        @Nullable Integer nominalDiameterMm,
        @Nullable String size,
        @Nullable String variant,
        @Nullable String type,
        @Nullable Double unitMassKg,
        @Nullable String note,
        @Nullable Message groupText,
        @Nullable Message itemText,
        @Nullable Message unitText,
        @Nullable Message typeText,
        @Nullable Message noteText,
        @Nullable Double amount,
        @Nullable String includedIn) {

    public Material at(int place) {
        return at(place, amount, includedIn);
    }

    /** At a position, and with its money. */
    public Material at(int place, @Nullable Double capital, @Nullable String coveredBy) {
        return new Material(
                place,
                group,
                item,
                quantity,
                unit,
                kind,
                nominalDiameterMm,
                size,
                variant,
                type,
                unitMassKg,
                note,
                groupText,
                itemText,
                unitText,
                typeText,
                noteText,
                capital,
                coveredBy);
    }
}
