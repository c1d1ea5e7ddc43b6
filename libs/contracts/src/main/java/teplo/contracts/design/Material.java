package teplo.contracts.design;

import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * A line of the bill of materials. The group is its heading, such as "Pipes" or "Heat exchangers". Its kind, DN, size and
 * type tell it from every other line, in no language; designs of the first release have none of them, and no texts.
 *
 * @param size its other dimensions or its rating, such as {@code 159x4.5} or {@code 2.5m3h-6.3m}
 * @param type its series, model, material or role
 */
public record Material(
        String group,
        String item,
        double quantity,
        String unit,
        @Nullable String kind,
        @Nullable Integer nominalDiameterMm,
        @Nullable String size,
        @Nullable String type,
        @Nullable Message groupText,
        @Nullable Message itemText,
        @Nullable Message unitText) {}
