package teplo.network.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import teplo.contracts.project.Source;
import teplo.network.model.PressureHolders;

/**
 * The winter flow that each root's tree is to carry, and a fine for missing it that is added to the cost. A source with
 * nothing set may carry any flow that its {@code maxHeatKw} allows. Immutable.
 */
final class Shares {
    /** Missing by a middling building's flow costs as much as the pipes of this many buildings. */
    private static final double FINE = 20;
    /** Flow beyond a source's heat starves its buildings, and counts this many times more. */
    private static final double STARVING = 10;
    /** So near to a setting, only the cost counts. */
    private static final double KEPT = 0.004;
    /** Of a source's most heat; the rest is left for what the solved network takes more. */
    private static final double USED_HEAT = 0.98;

    private final Plants plants;
    private final Map<Integer, Integer> sourceOfRoot = new HashMap<>();
    private final double wholeKgS;
    /** By source; not a number where nothing is set. */
    private final double[] setKgS;

    private final double[] leastKgS;
    private final double[] mostKgS;
    /** What its most heat can feed. */
    private final double[] limitKgS;

    private final double finePerKgS;
    private final boolean consistent;

    /**
     * @param flowsKgS of the buildings
     * @param kjKg by source, the heat that it gives to its water
     * @param cost of a forest that feeds them all
     */
    Shares(Plants plants, double[] flowsKgS, IntToDoubleFunction kjKg, double cost) {
        this.plants = plants;
        double[] rising =
                Arrays.stream(flowsKgS).filter(flow -> flow > 0).sorted().toArray();
        wholeKgS = Arrays.stream(rising).sum();
        finePerKgS = rising.length == 0 ? 0 : FINE * cost / rising.length / rising[rising.length / 2];
        setKgS = new double[plants.sources.size()];
        leastKgS = new double[setKgS.length];
        mostKgS = new double[setKgS.length];
        plants.roots().forEach(s -> {
            List<Source> feeding = plants.feeding(s);
            sourceOfRoot.put(plants.vertex(s), s);
            setKgS[s] = feeding.stream().mapToDouble(this::settingKgS).sum();
            mostKgS[s] = feeding.stream().mapToDouble(Shares::mostKw).sum() * USED_HEAT / kjKg.applyAsDouble(s);
        });
        limitKgS = mostKgS.clone();
        double allSetKgS =
                plants.roots().filter(this::isSet).mapToDouble(s -> setKgS[s]).sum();
        double roomKgS = plants.roots()
                .filter(s -> !isSet(s))
                .mapToDouble(s -> mostKgS[s])
                .sum();
        // The settings give way, in proportion, where they are more than the whole or leave more than the others can
        // feed.
        double scale = allSetKgS > 0 ? Math.min(wholeKgS, Math.max(allSetKgS, wholeKgS - roomKgS)) / allSetKgS : 1;
        consistent = Math.abs(scale - 1) <= 0.01 && Arrays.stream(mostKgS).sum() >= wholeKgS;
        boolean allOff = allSetKgS == 0 && plants.roots().allMatch(this::isSet);
        double grainKgS = rising.length == 0 ? 0 : rising[0] / 2;
        plants.roots().filter(this::isSet).forEach(s -> {
            setKgS[s] = allOff ? Double.NaN : Math.min(scale * setKgS[s], mostKgS[s]);
            if (!allOff) {
                double keptKgS = Math.max(KEPT * setKgS[s], grainKgS);
                leastKgS[s] = setKgS[s] - keptKgS;
                mostKgS[s] = Math.min(mostKgS[s], setKgS[s] + keptKgS);
            }
        });
    }

    private double settingKgS(Source source) {
        return PressureHolders.hasSetFlow(source) ? PressureHolders.setFlowKgS(source, wholeKgS) : Double.NaN;
    }

    private static double mostKw(Source source) {
        return Objects.requireNonNullElse(source.operation().maxHeatKw(), Double.POSITIVE_INFINITY);
    }

    /** Whether there are several trees, and something to keep to. */
    boolean bind() {
        return wholeKgS > 0
                && sourceOfRoot.size() > 1
                && plants.roots().anyMatch(s -> isSet(s) || Double.isFinite(mostKgS[s]));
    }

    /** Whether the settings and the limits together can be kept. */
    boolean areConsistent() {
        return consistent;
    }

    boolean isSet(int source) {
        return !Double.isNaN(setKgS[source]);
    }

    double setKgS(int source) {
        return setKgS[source];
    }

    double mostKgS(int source) {
        return mostKgS[source];
    }

    /** By how much a flow is over what a source is to carry; negative if it is under, and 0 if it will do. */
    double missKgS(int source, double flowKgS) {
        return flowKgS - Math.min(mostKgS[source], Math.max(leastKgS[source], flowKgS));
    }

    double flowKgS(Forest forest, int source) {
        return forest.load(plants.vertex(source)).winterKgS();
    }

    /** Whether its tree takes more than its most heat. */
    boolean isOverloaded(Forest forest, int source) {
        return USED_HEAT * flowKgS(forest, source) > limitKgS[source];
    }

    double fine(Forest forest) {
        return plants.roots().mapToDouble(s -> fine(s, flowKgS(forest, s))).sum();
    }

    private double fine(int source, double flowKgS) {
        double overKgS = Math.max(0, flowKgS - limitKgS[source]);
        return sourceOfRoot.size() > 1 ? finePerKgS * (Math.abs(missKgS(source, flowKgS)) + STARVING * overKgS) : 0;
    }

    /** What the fine grows by when a load goes from one root's vertex to another's. */
    double fineForMoving(Forest forest, int fromRoot, int toRoot, Load load) {
        return change(forest, fromRoot, -load.winterKgS()) + change(forest, toRoot, load.winterKgS());
    }

    private double change(Forest forest, int root, double moreKgS) {
        double nowKgS = forest.load(root).winterKgS();
        return fine(source(root), nowKgS + moreKgS) - fine(source(root), nowKgS);
    }

    /** Whether the source at a root's vertex may lose its last building. */
    boolean mayIdle(int root) {
        return setKgS[source(root)] == 0;
    }

    private int source(int root) {
        return Objects.requireNonNull(sourceOfRoot.get(root));
    }
}
