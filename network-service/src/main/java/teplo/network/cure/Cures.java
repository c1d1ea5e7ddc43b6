package teplo.network.cure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Cure;
import teplo.contracts.stage.Shortfall;
import teplo.contracts.stage.Uptake;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.sizing.SizedNetwork;
import teplo.network.sizing.SizingLoop;
import teplo.network.state.NetworkState;
import teplo.physics.Water;

/**
 * For each building that falls short in winter, what would cure it if nothing else were changed. A flow is first
 * estimated along the building's route. The worst buildings' flows are then tried, by sizing and solving the network
 * with each one pinned, and changed until they do.
 */
public final class Cures {
    /** No more buildings are tried once the trials have sized so many pipes in all; a larger network has none. */
    private static final int MOST_TRIED_PIPES = 4000;

    /** Each trial counts as at least so many pipes. */
    private static final int LEAST_TRIAL_PIPES = 10;

    private static final double NEXT_TRIAL = 1.4;

    /** A cure may add this share to a differential that is already more than is on offer. */
    private static final double MORE_DIFFERENTIAL_SHARE = 0.1;

    private final SizedNetwork network;
    private final NetworkModel model;
    private final NetworkState winter;
    private final Overrides catalogues;
    private final double[] nominalKgS;
    private final Map<Case, Cure> cures = new HashMap<>();
    private int trialsLeft;

    private record Case(int tap, Shortfall shortfall) {}

    public Cures(SizedNetwork network, Overrides catalogues) {
        this.network = network;
        this.catalogues = catalogues;
        model = network.model();
        winter = network.winter();
        nominalKgS = model.asDrawn().feedTree().sum(this::leastDrawKgS);
        trialsLeft = MOST_TRIED_PIPES / Math.max(LEAST_TRIAL_PIPES, model.pipeCount());
        IntStream.range(0, model.tapCount())
                .boxed()
                .flatMap(tap -> Arrays.stream(Shortfall.values()).map(shortfall -> new Case(tap, shortfall)))
                .filter(one -> afflicts(network, one))
                .sorted(Comparator.comparingDouble(
                        one -> uptake(network, one.tap).heatKw()
                                - winter.building(one.tap).loadKw()))
                .forEachOrdered(one -> cures.put(one, find(one)));
    }

    public Cure of(int tap, Shortfall shortfall) {
        return cures.getOrDefault(new Case(tap, shortfall), Cure.Other.UNKNOWN);
    }

    private static boolean afflicts(SizedNetwork network, Case one) {
        return one.shortfall.afflicts(network.winter().building(one.tap), uptake(network, one.tap));
    }

    private static Uptake uptake(SizedNetwork network, int tap) {
        return network.winter().requireHeat().uptakes().get(tap);
    }

    private double leastDrawKgS(int tap) {
        return Math.min(
                uptake(network, tap).flowKgS(), winter.point().draws().flowKgS().get(tap));
    }

    private Cure find(Case one) {
        int tap = one.tap;
        if (!model.asDrawn().reaches(tap) || isStarved(winter, tap)) {
            return Cure.Other.MORE_DIFFERENTIAL;
        }
        BuildingModel building = winter.building(tap);
        Uptake now = uptake(network, tap);
        double hottestC = winter.requireHeat().sourceC().stream().max().orElseThrow();
        OptionalDouble uncooledKgS = one.shortfall.leastCureKgS(building, now, flowKgS -> hottestC);
        if (uncooledKgS.isEmpty()) {
            return Cure.Other.HOTTER_WATER;
        }
        FeedRoute route = new FeedRoute(network, tap, nominalKgS, leastDrawKgS(tap));
        OptionalDouble estimateKgS = one.shortfall.leastCureKgS(building, now, route::arrivingC);
        if (trialsLeft > 0) {
            return tried(one, uncooledKgS.getAsDouble(), estimateKgS.orElse(uncooledKgS.getAsDouble()));
        }
        return estimateKgS.isPresent() && !passes(tap, route, estimateKgS.getAsDouble())
                ? Cure.Other.MORE_DIFFERENTIAL
                : Cure.flowOr(estimateKgS, Cure.Other.UNKNOWN);
    }

    /** Of over a hundredth of the flow that it wants. */
    private static boolean isStarved(NetworkState state, int tap) {
        return state.hydraulics().draws().flowKgS().get(tap)
                < 0.99 * state.hydraulics().wanted().flowKgS().get(tap);
    }

    /** Pumps on their curve, and sources at their limit, give one building more only by giving others less. */
    private boolean starvesOthers(NetworkState trial) {
        return model.isControlled()
                && IntStream.range(0, model.tapCount())
                        .anyMatch(tap -> isStarved(trial, tap) && !isStarved(winter, tap));
    }

    /** Raises a flow that is too little, and goes back from one that takes too much pressure. */
    private Cure tried(Case one, double leastKgS, double firstKgS) {
        int tap = one.tap;
        double mostKgS = Shortfall.mostCureKgS(winter.building(tap));
        double mostKpa = allowedKpa(tap, neededKpa(network, tap));
        double tooLittleKgS = leastKgS;
        double tooMuchKgS = Double.POSITIVE_INFINITY;
        double flowKgS = firstKgS;
        while (true) {
            trialsLeft--;
            SizedNetwork trial = SizingLoop.size(model.pinning(tap, flowKgS), catalogues);
            if (isStarved(trial.winter(), tap) || starvesOthers(trial.winter()) || neededKpa(trial, tap) > mostKpa) {
                tooMuchKgS = flowKgS;
            } else if (!afflicts(trial, one)) {
                return new Cure.Flow(flowKgS);
            } else if (flowKgS >= mostKgS) {
                return Cure.Other.HOTTER_WATER;
            } else {
                tooLittleKgS = flowKgS;
            }
            double nextKgS = Math.min(NEXT_TRIAL * flowKgS, Math.sqrt(tooLittleKgS * tooMuchKgS));
            flowKgS = Shortfall.named(Math.min(mostKgS, nextKgS));
            if (flowKgS >= tooMuchKgS) {
                return Cure.Other.MORE_DIFFERENTIAL;
            }
        }
    }

    private boolean passes(int tap, FeedRoute route, double flowKgS) {
        double nowKpa = ownNeedKpa(network, tap);
        double moreKgS = flowKgS - uptake(network, tap).flowKgS();
        return nowKpa + route.moreLostKpa(moreKgS) <= Math.min(allowedKpa(tap, nowKpa), pumpedKpa(tap, moreKgS));
    }

    /** What the pumps of the source that holds a building's part can give with so much more flow. */
    private double pumpedKpa(int tap, double moreKgS) {
        int holder = model.asDrawn().holder(model.asDrawn().partOfTap(tap));
        PumpSet pumps = model.pumps(holder);
        return pumps == null
                ? Double.POSITIVE_INFINITY
                : pumps.curve(
                                model.rules().plantLossKpa(),
                                Water.densityKgM3(model.site().returnC()))
                        .riseKpa(network.peak().hydraulics().fedKgS().get(holder) + moreKgS);
    }

    private double allowedKpa(int tap, double nowKpa) {
        double offeredKpa = model.asDrawn().offeredKpa(model.asDrawn().partOfTap(tap));
        return nowKpa > offeredKpa ? (1 + MORE_DIFFERENTIAL_SHARE) * nowKpa : offeredKpa;
    }

    /** The differential that the source of a building's part needs. */
    private double neededKpa(SizedNetwork sized, int tap) {
        return IntStream.range(0, model.tapCount())
                .filter(other ->
                        model.asDrawn().partOfTap(other) == model.asDrawn().partOfTap(tap))
                .mapToDouble(other -> ownNeedKpa(sized, other))
                .max()
                .orElseThrow();
    }

    private double ownNeedKpa(SizedNetwork sized, int tap) {
        return model.consumer(tap).requiredDifferentialKpa()
                + Math.max(sized.winter().mostLostKpa(tap), sized.peak().mostLostKpa(tap));
    }
}
