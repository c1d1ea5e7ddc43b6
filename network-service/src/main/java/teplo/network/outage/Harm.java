package teplo.network.outage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.study.OutagesResult;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;

/** Judges outages one after another, and sums for each building what they do to it. It is for one thread. */
final class Harm {
    /** By tap, the sum over the outages of their rate an hour times the season's hours in which its rooms get too cold. */
    final double[] coldFailures;

    /** By tap, the sum of that rate times the repair's hours, where it is cut off or short. */
    final double[] downShare;

    private final NetworkModel model;
    private final Needs needs;
    private final Failures failures;
    private final Values loadKw;
    private final @Nullable SeasonCurve season;

    Harm(NetworkModel model, Needs needs, Failures failures) {
        this.model = model;
        this.needs = needs;
        this.failures = failures;
        season = SeasonCurve.of(model.site()).orElse(null);
        loadKw = Values.of(model.tapCount(), tap -> model.consumer(tap).loadKw());
        coldFailures = new double[model.tapCount()];
        downShare = new double[model.tapCount()];
    }

    OutagesResult.Outage add(Outage outage, Outcome outcome) {
        double perYear = failures.perYear(outage);
        double repairH = failures.repairH(outage);
        double perHour = perYear / Failures.HOURS_A_YEAR;
        Worst cutOff = new Worst();
        Worst starved = new Worst();
        double leastShare = Double.POSITIVE_INFINITY;
        double lostKw = 0;
        for (int tap = 0; tap < downShare.length; tap++) {
            double share = outcome.share(tap);
            if (Double.isNaN(share)) {
                cutOff.add(tap, -loadKw.get(tap));
                lostKw += loadKw.get(tap);
                downShare[tap] += perHour * repairH;
            } else if (needs.isShort(tap, share)) {
                starved.add(tap, share);
                lostKw += loadKw.get(tap) * (1 - share);
                downShare[tap] += perHour * repairH;
            }
            if (share < leastShare) {
                leastShare = share;
            }
        }
        if (season != null && perHour > 0) {
            addCold(season, outcome, perHour, repairH);
        }
        return new OutagesResult.Outage(
                outage.id(model),
                perYear,
                repairH,
                cutOff.taps().mapToObj(model::tapId).toList(),
                starved.taps().mapToObj(model::tapId).toList(),
                cutOff.count(),
                starved.count(),
                Double.isFinite(leastShare) ? 100 * leastShare : null,
                lostKw);
    }

    private void addCold(SeasonCurve curve, Outcome outcome, double perHour, double repairH) {
        double timeConstantH = 0;
        double lost = 0;
        for (int tap = 0; tap < coldFailures.length; tap++) {
            if (needs.timeConstantH(tap) != timeConstantH) {
                timeConstantH = needs.timeConstantH(tap);
                lost = -Math.expm1(-repairH / timeConstantH);
            }
            double share = outcome.share(tap);
            double belowC = needs.tooColdBelowC(tap, Double.isNaN(share) ? 0 : share, lost);
            if (belowC > curve.designC()) {
                coldFailures[tap] += perHour * curve.belowHours(belowC);
            }
        }
    }
}
