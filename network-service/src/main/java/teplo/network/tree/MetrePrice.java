package teplo.network.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.project.PipeRole;
import teplo.contracts.project.PriceItems;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.RoutingStage;
import teplo.network.cost.Objective;
import teplo.network.cost.Prices;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.leastcost.SeriesChoices;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSpec;
import teplo.network.model.PipeStock;
import teplo.network.pipe.Tube;

/**
 * What a metre of trench costs for its load. By the rules, that is the price of the size that they give a main, or a
 * service pipe where it feeds one building. At least cost, it is the least over the allowed sizes of the capital, the
 * loss, and the pumping in proportion to its part of the whole flow. The weight of the water is left out: it depends on
 * the levels of the ends, not on the way between them. Immutable.
 */
final class MetrePrice {
    /** A pipe that is already laid counts for this much of its price, so that the shorter of two free ways wins. */
    private static final double LEAST_FACTOR = 1e-3;

    private static final double LEAST_PRICE = 1e-9;
    /** Fittings that are given by the pipe are spread over this length. */
    private static final double USUAL_PIPE_M = 50;
    /** The drop is taken to go with the square of the flow, and is exact at this share of the most that a size carries. */
    private static final double USUAL_FILLING = 0.6;

    private static final double MOST_KG_S = 1e6;

    private final Site site;
    private final Worksheet sheet;
    private final boolean leastCost;
    private final double tapsKgSKw;
    private final double wholeKgS;
    private final Ladder mains;
    private final Ladder services;

    /** The costs of a metre of one size; its pumping is for each (kg/s)³. */
    private record Size(double mostKgS, double capital, double loss, double pumping) {}

    /** Sizes by the flow that they carry; the last takes any. */
    private static final class Ladder {
        private final Size[] sizes;
        private final double[] mostKgS;
        /** By size, the least of it and all wider ones. */
        private final double[] leastCapital;

        private final double[] leastLoss;

        Ladder(List<Size> unsorted) {
            sizes = unsorted.stream()
                    .sorted(Comparator.comparingDouble(Size::mostKgS))
                    .toArray(Size[]::new);
            mostKgS = Arrays.stream(sizes).mapToDouble(Size::mostKgS).toArray();
            leastCapital = leastOnwards(Size::capital);
            leastLoss = leastOnwards(Size::loss);
        }

        private double[] leastOnwards(ToDoubleFunction<Size> figure) {
            double[] least = Arrays.stream(sizes).mapToDouble(figure).toArray();
            for (int i = least.length - 2; i >= 0; i--) {
                least[i] = Math.min(least[i], least[i + 1]);
            }
            return least;
        }

        int first(double flowKgS) {
            int low = 0;
            int high = mostKgS.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (mostKgS[middle] < flowKgS) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        double cheapest(double flowKgS, double factor) {
            double cube = flowKgS * flowKgS * flowKgS;
            double best = Double.POSITIVE_INFINITY;
            for (int i = first(flowKgS); i < sizes.length && factor * leastCapital[i] + leastLoss[i] < best; i++) {
                best = Math.min(best, factor * sizes[i].capital + sizes[i].loss + sizes[i].pumping * cube);
            }
            return best;
        }
    }

    /** Refuses the network's defaults as the network stage would. */
    MetrePrice(RoutingStage.Request request) {
        site = request.site();
        sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        leastCost = request.network().leastCost() && request.costing() != null;
        Load whole = request.consumers().stream().map(Load::of).reduce(Load.NONE, Load::plus);
        double tapsKgS = request.consumers().stream()
                .mapToDouble(one -> Load.of(one).tapsKw() * one.peakFlowKgSKw())
                .sum();
        tapsKgSKw = whole.tapsKw() > 0 ? tapsKgS / whole.tapsKw() : 0;
        wholeKgS = flowKgS(whole.steadyKgS(), whole.tapsKw());
        NetworkStage.Request sample = Trial.onePipe(request);
        NetworkModel model = NetworkModel.of(sample, sheet);
        if (leastCost) {
            mains = new Ladder(atLeastCost(request, model, new SeriesChoices(sample, sheet.overrides()).specs(0)));
            services = mains;
        } else {
            Costing costing = request.costing();
            Prices prices = new Prices(costing == null ? null : costing.economics(), sheet);
            mains = new Ladder(byRules(prices, model.spec(0), PipeRole.MAIN));
            services = new Ladder(byRules(prices, model.spec(0), PipeRole.SERVICE));
        }
    }

    boolean isLeastCost() {
        return leastCost;
    }

    double of(Load load, double factor) {
        return of(load.ends(), load.steadyKgS(), load.tapsKw(), factor);
    }

    /** For the parts of a {@link Load}, where making one would take longer than pricing it. */
    double of(int ends, double steadyKgS, double tapsKw, double factor) {
        if (ends == 0) {
            return 0;
        }
        double flowKgS = flowKgS(steadyKgS, tapsKw);
        double counted = Math.max(factor, LEAST_FACTOR);
        Ladder ladder = ends == 1 ? services : mains;
        return leastCost ? ladder.cheapest(flowKgS, counted) : counted * ladder.sizes[ladder.first(flowKgS)].capital;
    }

    private double flowKgS(double steadyKgS, double tapsKw) {
        return Math.max(0, tapsKw > 0 ? steadyKgS + tapsKgSKw * site.diversifiedPeakKw(tapsKw) : steadyKgS);
    }

    private List<Size> byRules(Prices prices, PipeSpec spec, PipeRole role) {
        Limits limits = Limits.of(
                spec.losses(), Objects.requireNonNullElse(spec.losses().role(), role));
        return allowed(spec, limits).stream()
                .map(tube -> new Size(
                        mostKgS(spec, tube, limits), Math.max(LEAST_PRICE, prices.metre(tube, spec.laying())), 0, 0))
                .toList();
    }

    private List<Size> atLeastCost(RoutingStage.Request request, NetworkModel model, List<PipeSpec> specs) {
        Objective objective =
                new Objective(Objects.requireNonNull(request.costing()), site, model.rules(), request.plants(), sheet);
        double[] evenly = new double[request.plants().size()];
        Arrays.fill(evenly, 1.0 / evenly.length);
        double heatPerMwh = objective.heatPerMwh(evenly);
        double perKpaKgS = wholeKgS > 0 ? objective.perKpa(wholeKgS, 1) / wholeKgS : 0;
        Prices prices = objective.prices();
        PipeStock stock = new PipeStock(model, sheet.overrides());
        List<Size> sizes = new ArrayList<>();
        for (PipeSpec spec : specs) {
            Limits limits = Limits.of(spec.losses(), PipeRole.SERVICE);
            for (Tube tube : allowed(spec, limits)) {
                InsulatedPair pair = stock.pair(spec, tube);
                double mostKgS = mostKgS(spec, tube, limits);
                sizes.add(new Size(
                        mostKgS,
                        Math.max(LEAST_PRICE, prices.weight(PriceItems.PIPE) * prices.metre(tube, spec.laying())),
                        prices.span() * heatPerMwh * objective.lossMwhPerM(pair),
                        perKpaKgS * pairKpaM(spec, tube, USUAL_FILLING * Math.min(mostKgS, wholeKgS))));
            }
        }
        return sizes;
    }

    /** The drop in a metre of both lines, over the square of the flow. */
    private double pairKpaM(PipeSpec spec, Tube tube, double flowKgS) {
        return flowKgS > 0
                ? (loss(spec, tube, flowKgS, site.supplyC()).dropKpa()
                                + loss(spec, tube, flowKgS, site.returnC()).dropKpa())
                        / (USUAL_PIPE_M * flowKgS * flowKgS)
                : 0;
    }

    /** The widest, if none is as large as the least size. */
    private static List<Tube> allowed(PipeSpec spec, Limits limits) {
        List<Tube> allowed = spec.tubes().stream().filter(limits::allow).toList();
        return allowed.isEmpty() ? List.of(spec.tubes().get(spec.tubes().size() - 1)) : allowed;
    }

    private double mostKgS(PipeSpec spec, Tube tube, Limits limits) {
        double low = 1 / MOST_KG_S;
        double high = MOST_KG_S;
        while (high > low * (1 + 1e-6)) {
            double middle = Math.sqrt(low * high);
            if (limits.hold(loss(spec, tube, middle, site.supplyC()))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private LossLaw.Loss loss(PipeSpec spec, Tube tube, double flowKgS, double waterC) {
        return spec.law().at(tube, USUAL_PIPE_M, flowKgS, waterC, sheet);
    }
}
