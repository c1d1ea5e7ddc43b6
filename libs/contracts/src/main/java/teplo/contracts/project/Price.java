package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** One point of an item's price against its size. */
public record Price(
        @Doc("Item") String item,

        @Doc(value = "Size", help = "DN; for a substation, kW") @Range(min = 0, max = 1e9) @Nullable
        Double size,

        @Doc("Price") @Range(min = 0, max = Economics.MOST_PRICE)
        double price,

        @Doc(value = "Service life", help = "The catalogue's; read from the item's first row")
        @Range(min = 1, max = 200)
        @Nullable
        Double lifeYears,

        @Doc(value = "Upkeep in a year", help = "The catalogue's; read from the item's first row")
        @Range(min = 0, max = 100)
        @Nullable
        Double upkeepPercent) {}
