package teplo.network.control;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import teplo.network.model.Connectivity;
import teplo.network.model.Values;

/** The order in which sources are loaded, and what that leaves to each of those that hold no pressure. Immutable. */
public final class Dispatch {
    private final Connectivity connectivity;
    private final List<SourceSetting> settings;
    private final int[] order;

    /** Those with no priority come first, as listed, then rising priority. A holder with none is last. */
    public Dispatch(Connectivity connectivity, List<SourceSetting> settings) {
        this.connectivity = connectivity;
        this.settings = settings;
        order = IntStream.range(0, settings.size())
                .filter(connectivity::runs)
                .boxed()
                .sorted(Comparator.comparingDouble(this::rank))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The running sources, in the order in which they are loaded. */
    public IntStream order() {
        return IntStream.of(order);
    }

    private double rank(int source) {
        Integer priority = settings.get(source).priority();
        if (priority != null) {
            return priority;
        }
        return connectivity.holdsPressure(source) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /**
     * By source, the most that it may feed; 0 for a holder, which counts at its limit for those after it.
     *
     * @param drawnKgS by part
     * @param limitKgS by source, what its heat allows
     * @param ableKgS by source, what its differential and its pumps allow
     */
    public double[] allowedKgS(double[] drawnKgS, Values limitKgS, IntToDoubleFunction ableKgS) {
        double[] allowedKgS = new double[settings.size()];
        double[] leftKgS = drawnKgS.clone();
        for (int s : order) {
            int part = connectivity.partOfSource(s);
            double givenKgS = limitKgS.get(s);
            if (!connectivity.holdsPressure(s)) {
                SourceSetting setting = settings.get(s);
                double shareKgS = Math.min(1, setting.share()) * drawnKgS[part];
                allowedKgS[s] = Math.min(Math.min(setting.flowKgS(), shareKgS), Math.min(givenKgS, leftKgS[part]));
                givenKgS = Math.min(allowedKgS[s], ableKgS.applyAsDouble(s));
            }
            leftKgS[part] = Math.max(0, leftKgS[part] - givenKgS);
        }
        return allowedKgS;
    }
}
