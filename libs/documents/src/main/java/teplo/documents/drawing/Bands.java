package teplo.documents.drawing;

import static teplo.text.Quantity.HEAT_KW;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teplo.text.Figures;
import teplo.text.Message;

/** Loads sorted into a few classes between round figures, which lie about evenly on a logarithmic scale. */
final class Bands {
    /** So few of the least loads do not stretch the scale. */
    private static final double TAIL = 0.02;

    /** Rising; each is the least load of the class above it. */
    private final double[] limitsKw;

    private final double leastKw;
    private final double mostKw;

    /** Loads that are not above zero are left out. */
    Bands(DoubleStream loadsKw, int mostClasses) {
        double[] sorted = loadsKw.filter(load -> load > 0).sorted().toArray();
        leastKw = sorted.length == 0 ? 0 : sorted[0];
        mostKw = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        double lowKw = sorted.length == 0 ? 0 : sorted[(int) (TAIL * sorted.length)];
        double ratio = mostKw / lowKw;
        limitsKw = IntStream.range(1, sorted.length == 0 ? 1 : mostClasses)
                .mapToDouble(i -> lowKw * Math.pow(ratio, (double) i / mostClasses))
                .map(limit -> ratio > 30 ? Axis.round(limit) : rounded(limit, ratio > 4 ? 1 : 2))
                .filter(limit -> limit > leastKw && limit <= mostKw)
                .distinct()
                .toArray();
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    int size() {
        return limitsKw.length + 1;
    }

    /** The class of a load, from 0 for the least. */
    int of(double loadKw) {
        int found = Arrays.binarySearch(limitsKw, loadKw);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** A class's step of a scale, which the classes span however few they are. */
    <T> T step(int band, List<T> scale) {
        return scale.get(size() == 1 ? scale.size() / 2 : band * (scale.size() - 1) / (size() - 1));
    }

    Message name(int band) {
        if (size() == 1) {
            return Figures.brief(leastKw).equals(Figures.brief(mostKw))
                    ? Message.of("study-report.band.at").quantity("load", HEAT_KW, mostKw)
                    : between(leastKw, mostKw);
        }
        if (band == 0) {
            return Message.of("study-report.band.under").quantity("load", HEAT_KW, limitsKw[0]);
        }
        return band == limitsKw.length
                ? Message.of("study-report.band.from").quantity("load", HEAT_KW, limitsKw[band - 1])
                : between(limitsKw[band - 1], limitsKw[band]);
    }

    private static Message between(double fromKw, double toKw) {
        return Message.of("study-report.band.between")
                .quantity("from", HEAT_KW, fromKw)
                .quantity("to", HEAT_KW, toKw);
    }
}
