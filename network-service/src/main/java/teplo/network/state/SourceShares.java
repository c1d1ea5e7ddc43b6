package teplo.network.state;

import teplo.contracts.project.Source;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.model.Values;

/** How the sources share what the buildings want, and what they draw where that is less. */
final class SourceShares {
    private final NetworkModel model;
    private final Connectivity connectivity;
    private final double[] wantedKgS;
    private final double[] plannedKgS;

    /** By source, what it feeds and what comes back to it. */
    record Feeds(Values fedKgS, Values takenBackKgS) {}

    SourceShares(Connectivity connectivity, BuildingFlows wanted) {
        this.connectivity = connectivity;
        model = connectivity.model();
        wantedKgS = connectivity.byPart(wanted.flowKgS());
        double[] nearestKgS = new double[model.sourceCount()];
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (connectivity.reaches(tap)) {
                nearestKgS[connectivity.feedTree().source(model.tapNode(tap))] +=
                        wanted.flowKgS().get(tap);
            }
        }
        plannedKgS = planned(nearestKgS);
    }

    /** Set flows are kept, as far as the buildings take them; the other sources share the rest by their nearest buildings. */
    private double[] planned(double[] nearestKgS) {
        double[] fedKgS = new double[nearestKgS.length];
        double[] setKgS = new double[wantedKgS.length];
        double[] freeKgS = new double[wantedKgS.length];
        boolean[] set = new boolean[fedKgS.length];
        for (int s = 0; s < fedKgS.length; s++) {
            Source source = model.source(s);
            int part = connectivity.partOfSource(s);
            set[s] = !connectivity.holdsPressure(s) && PressureHolders.hasSetFlow(source);
            fedKgS[s] = set[s] ? PressureHolders.setFlowKgS(source, wantedKgS[part]) : nearestKgS[s];
            (set[s] ? setKgS : freeKgS)[part] += fedKgS[s];
        }
        for (int s = 0; s < fedKgS.length; s++) {
            int part = connectivity.partOfSource(s);
            double restKgS = Math.max(0, wantedKgS[part] - setKgS[part]);
            if (set[s]) {
                fedKgS[s] *= setKgS[part] > wantedKgS[part] ? wantedKgS[part] / setKgS[part] : 1;
            } else if (freeKgS[part] > 0) {
                fedKgS[s] = restKgS * fedKgS[s] / freeKgS[part];
            } else {
                fedKgS[s] = connectivity.holdsPressure(s) ? restKgS : 0;
            }
        }
        return fedKgS;
    }

    Feeds of(BuildingFlows draws) {
        return of(connectivity.byPart(draws.flowKgS()), connectivity.byPart(draws.keptKgS()));
    }

    /** For what each part draws and keeps. The sources make up kept water in proportion to what they feed. */
    Feeds of(double[] drawnKgS, double[] keptKgS) {
        double[] fedKgS = plannedKgS.clone();
        for (int part = 0; part < drawnKgS.length; part++) {
            if (drawnKgS[part] < wantedKgS[part]) {
                cut(part, drawnKgS[part], fedKgS);
            }
        }
        return new Feeds(Values.copyOf(fedKgS), Values.of(fedKgS.length, s -> {
            int part = connectivity.partOfSource(s);
            return drawnKgS[part] > 0 ? fedKgS[s] * Math.max(0, 1 - keptKgS[part] / drawnKgS[part]) : 0;
        }));
    }

    /** A share stays a share. The rest of a shortfall is the holder's, and only once it feeds nothing the others'. */
    private void cut(int part, double drawnKgS, double[] fedKgS) {
        int holder = connectivity.holder(part);
        double restKgS = drawnKgS;
        double othersKgS = 0;
        for (int s = 0; s < fedKgS.length; s++) {
            if (s != holder && connectivity.partOfSource(s) == part) {
                if (feedsShare(s)) {
                    fedKgS[s] *= drawnKgS / wantedKgS[part];
                    restKgS -= fedKgS[s];
                } else {
                    othersKgS += fedKgS[s];
                }
            }
        }
        restKgS = Math.max(0, restKgS);
        for (int s = 0; s < fedKgS.length && othersKgS > restKgS; s++) {
            if (s != holder && connectivity.partOfSource(s) == part && !feedsShare(s)) {
                fedKgS[s] *= restKgS / othersKgS;
            }
        }
        fedKgS[holder] = plannedKgS[holder] > 0 ? Math.max(0, restKgS - othersKgS) : 0;
    }

    private boolean feedsShare(int s) {
        return model.source(s).flowKgS() == null && model.source(s).sharePercent() != null;
    }
}
