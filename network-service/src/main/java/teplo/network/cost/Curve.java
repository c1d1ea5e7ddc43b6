package teplo.network.cost;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Price;

/** An item's rows, by rising size. */
record Curve(
        List<Price> rows,
        @Nullable Double lifeYears,
        @Nullable Double upkeepPercent) {
    /** The life and the upkeep are the first row's, or else those of the curve that this one replaces. */
    static Curve of(List<Price> rows, @Nullable Curve usual) {
        Price first = rows.get(0);
        return new Curve(
                rows.stream().sorted(Comparator.comparingDouble(Curve::size)).toList(),
                first.lifeYears() != null || usual == null ? first.lifeYears() : usual.lifeYears,
                first.upkeepPercent() != null || usual == null ? first.upkeepPercent() : usual.upkeepPercent);
    }

    static double size(Price row) {
        return Objects.requireNonNullElse(row.size(), 0.0);
    }

    double leastSize() {
        return size(rows.get(0));
    }

    double mostSize() {
        return size(rows.get(rows.size() - 1));
    }

    /** Level below the first row, and along the last two beyond the last, but never under zero. */
    double at(double size) {
        if (rows.size() == 1 || size <= leastSize()) {
            return rows.get(0).price();
        }
        int upper = 1;
        while (upper < rows.size() - 1 && size > size(rows.get(upper))) {
            upper++;
        }
        Price low = rows.get(upper - 1);
        Price high = rows.get(upper);
        if (size(high) == size(low)) {
            return high.price();
        }
        return Math.max(0, low.price() + (high.price() - low.price()) * (size - size(low)) / (size(high) - size(low)));
    }
}
