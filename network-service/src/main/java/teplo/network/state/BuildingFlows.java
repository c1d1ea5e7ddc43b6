package teplo.network.state;

import java.util.List;
import teplo.network.model.Connectivity;
import teplo.network.model.Values;

/** By tap, what a building takes from the supply, and what of it an open system keeps. */
public record BuildingFlows(Values flowKgS, Values keptKgS) {
    /** With the supply that the buildings expect. */
    public static BuildingFlows expected(Temperatures.Carried carried) {
        List<Taker> buildings = carried.takers();
        return of(
                buildings, Values.of(buildings.size(), tap -> buildings.get(tap).wantedKgS(carried.scheduleC())));
    }

    static BuildingFlows of(List<Taker> buildings, Values flowKgS) {
        return new BuildingFlows(
                flowKgS,
                Values.of(
                        flowKgS.size(),
                        tap -> Math.min(flowKgS.get(tap), buildings.get(tap).mostKeptKgS())));
    }

    /** With less flow, of which the taps of an open system are served first. */
    BuildingFlows cutTo(Values lessKgS) {
        return new BuildingFlows(
                lessKgS, Values.of(lessKgS.size(), tap -> Math.min(lessKgS.get(tap), keptKgS.get(tap))));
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
