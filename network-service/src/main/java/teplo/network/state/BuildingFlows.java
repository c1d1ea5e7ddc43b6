package teplo.network.state;

import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.stage.Consumer;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;

/** By tap, what a building takes from the supply, and what of it an open system keeps. */
public record BuildingFlows(Values flowKgS, Values keptKgS) {
    /** For the design loads and the mean hot water, with the supply at its design temperature. */
    static BuildingFlows winter(NetworkModel model) {
        Values flowKgS = Values.of(model.tapCount(), tap -> model.consumer(tap).nominalFlowKgS());
        return new BuildingFlows(
                flowKgS,
                Values.of(
                        model.tapCount(),
                        tap -> Math.min(flowKgS.get(tap), model.consumer(tap).drawKgS())));
    }

    /** For the hot-water peak at the schedule's break point. */
    static BuildingFlows peak(NetworkModel model) {
        Values peakKw = hotWaterPeakKw(model);
        Values flowKgS = Values.of(model.tapCount(), tap -> {
            Consumer consumer = model.consumer(tap);
            return Objects.requireNonNullElse(
                    consumer.pinnedFlowKgS(), consumer.peakSpaceFlowKgS() + consumer.peakFlowKgSKw() * peakKw.get(tap));
        });
        return new BuildingFlows(
                flowKgS,
                Values.of(
                        model.tapCount(),
                        tap -> Math.min(flowKgS.get(tap), model.consumer(tap).peakDrawKgSKw() * peakKw.get(tap))));
    }

    /** Each building takes its share, by mean load, of the diversified peak of its part; one in no part has its own. */
    private static Values hotWaterPeakKw(NetworkModel model) {
        Connectivity drawn = model.asDrawn();
        double[] meanKw = new double[drawn.partCount()];
        IntStream.range(0, model.tapCount())
                .filter(drawn::reaches)
                .forEach(tap ->
                        meanKw[drawn.partOfTap(tap)] += model.consumer(tap).hotWaterKw());
        return Values.of(model.tapCount(), tap -> {
            Consumer consumer = model.consumer(tap);
            if (!drawn.reaches(tap)) {
                return consumer.ownPeakKw();
            }
            double wholeKw = meanKw[drawn.partOfTap(tap)];
            return wholeKw > 0 ? consumer.hotWaterKw() * model.site().diversifiedPeakKw(wholeKw) / wholeKw : 0;
        });
    }

    public double returnedKgS(int tap) {
        return flowKgS.get(tap) - keptKgS.get(tap);
    }

    /** With nothing for the buildings that are cut off. */
    BuildingFlows reachedBy(Connectivity connectivity) {
        return new BuildingFlows(
                Values.of(flowKgS.size(), tap -> connectivity.reaches(tap) ? flowKgS.get(tap) : 0),
                Values.of(keptKgS.size(), tap -> connectivity.reaches(tap) ? keptKgS.get(tap) : 0));
    }
}
