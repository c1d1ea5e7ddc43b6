package teplo.network.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.Fuelling;
import teplo.network.model.InsulatedPair;

/** The terms of {@code networkCost}, for those that choose routes and sizes by it. All are present costs. Immutable. */
public final class Objective {
    private static final double DRIVE_EFFICIENCY = 0.95;

    /** Heat capacity times density, in kJ/(m³·K). */
    private static final double WATER_KJ_M3K = 4100;

    private final Prices prices;
    private final Costing costing;
    private final NetworkRules rules;

    /** Above 0, as the schedule is for rooms that are warmer than any hour of the season. */
    private final double spreadK;

    private final double pipeWeight;
    private final double[] heatPerMwh;

    public Objective(Costing costing, Site site, NetworkRules rules, List<Source> sources, Worksheet sheet) {
        this.costing = costing;
        this.rules = rules;
        prices = new Prices(costing.economics(), sheet);
        spreadK = site.meanSupplyC() - site.meanReturnC();
        pipeWeight = prices.weight(PriceItems.PIPE);
        Tariffs tariffs = new Tariffs(prices);
        heatPerMwh = sources.stream()
                .mapToDouble(source -> tariffs.fuel(source).pricePerMwh() / Fuelling.efficiency(source, sheet))
                .toArray();
    }

    /** How sources that give so much heat in winter share the year's; equally, if none gives any. */
    public static double[] shares(double[] heatKw) {
        double allKw = Arrays.stream(heatKw).map(kw -> Math.max(0, kw)).sum();
        return Arrays.stream(heatKw)
                .map(kw -> allKw > 0 ? Math.max(0, kw) / allKw : 1.0 / heatKw.length)
                .toArray();
    }

    public Prices prices() {
        return prices;
    }

    /** The price of a MWh of heat from sources that share it so; the shares are by source and add up to 1. */
    public double heatPerMwh(double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(s -> shares[s] * heatPerMwh[s])
                .sum();
    }

    /** A metre of a pair, with the pipe's own factor. */
    public double capitalPerM(InsulatedPair pair) {
        return prices.metre(pair.tube(), pair.spec().laying()) * pair.spec().priceFactor();
    }

    /** What a metre of a pair that carries water loses in a year. */
    public double lossMwhPerM(InsulatedPair pair) {
        return costing.lossHours() * pair.meanLossWM() / 1e6;
    }

    /** A metre of a pair: its capital, and its loss at this price of heat, which is 0 where it carries no water. */
    public double perM(InsulatedPair pair, double pricePerMwh) {
        return pipeWeight * capitalPerM(pair) + prices.span() * pricePerMwh * lossMwhPerM(pair);
    }

    /** The network pumps of a source that has this share of the heat, and their electricity, for each kPa that they add. */
    public double perKpa(double peakKgS, double heatShare) {
        return prices.weight(PriceItems.NETWORK_PUMP) * pumpCapitalPerKpa(peakKgS)
                + prices.span() * new Tariffs(prices).electricity().pricePerMwh() * electricityMwhPerKpa(heatShare);
    }

    double pumpCapitalPerKpa(double peakKgS) {
        return prices.of(PriceItems.NETWORK_PUMP, 0) * peakKgS / 1000 / rules.pumpEfficiency();
    }

    double electricityMwhPerKpa(double heatShare) {
        return heatShare * costing.heatMwh() / (DRIVE_EFFICIENCY * WATER_KJ_M3K * spreadK) / rules.pumpEfficiency();
    }

    /** What a source's pumps add. They gain nothing where its return stands above its supply. */
    double addedKpa(double differentialKpa) {
        return Math.max(0, differentialKpa) + rules.plantLossKpa();
    }

    /** The same for all that they add: the differential and the plant's own loss. */
    public double pumping(double peakKgS, double heatShare, double differentialKpa) {
        return perKpa(peakKgS, heatShare) * addedKpa(differentialKpa);
    }
}
