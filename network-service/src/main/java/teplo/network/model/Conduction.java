package teplo.network.model;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.network.heat.PipePair;

/** How a metre of a pair conducts heat in one weather. Resistances are in m·K/W. Immutable. */
public final class Conduction {
    /** The resistances are worked out with the water this much over the ambient, and at its design temperatures. */
    private static final double COOL_K = 10;

    private final double ambientC;
    private final double extraFactor;
    private final PipePair.State hot;
    private final PipePair.State cool;
    private final double supplySpanK;
    private final double returnSpanK;

    Conduction(PipePair pair, Site site, double ambientC) {
        this.ambientC = ambientC;
        extraFactor = pair.extraFactor();
        hot = pair.at(site.supplyC(), site.returnC(), ambientC, Worksheet.quiet());
        cool = pair.at(ambientC + COOL_K, ambientC + COOL_K, ambientC, Worksheet.quiet());
        supplySpanK = site.supplyC() - ambientC - COOL_K;
        returnSpanK = site.returnC() - ambientC - COOL_K;
    }

    /** Of a pair with a known loss: its conductance stands as the factor on lines of unit resistance, so it may be 0. */
    Conduction(KnownLoss known, Site site, double ambientC) {
        this.ambientC = ambientC;
        extraFactor = known.conductanceWMK();
        hot = new PipePair.State(
                extraFactor * (site.supplyC() - ambientC),
                extraFactor * (site.returnC() - ambientC),
                ambientC,
                ambientC,
                ambientC,
                1,
                1,
                0);
        cool = hot;
        supplySpanK = 0;
        returnSpanK = 0;
    }

    public double ambientC() {
        return ambientC;
    }

    /** Of both lines, with the design's supply and return in them. */
    public double designLossWM() {
        return hot.supplyWM() + hot.returnWM();
    }

    /** Of one line; the insulation conducts better as it warms. */
    public double resistance(Line line, double waterC) {
        boolean supply = line == Line.SUPPLY;
        double spanK = supply ? supplySpanK : returnSpanK;
        double share = spanK < 1 ? 1 : Math.max(0, Math.min(1.5, (waterC - ambientC - COOL_K) / spanK));
        double low = supply ? cool.supplyResistance() : cool.returnResistance();
        return 1 / (1 / low + share * (1 / (supply ? hot.supplyResistance() : hot.returnResistance()) - 1 / low));
    }

    /** What one line loses for each kelvin over the temperature that it tends to, with the other line beside it. */
    public double conductanceWMK(Line line, double waterC, double besideC) {
        double beside = resistance(line.other(), besideC);
        return extraFactor * beside / (resistance(line, waterC) * beside - mutualResistance() * mutualResistance());
    }

    public double mutualResistance() {
        return hot.mutualResistance();
    }
}
