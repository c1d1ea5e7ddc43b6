package teplo.network.state;

import java.util.Set;
import teplo.contracts.design.Site;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.model.Weather;

/**
 * All that a state depends on besides the model and its sizes. Immutable.
 *
 * @param draws what the buildings take when their water is as warm as they expect; those that are cut off take nothing
 * @param closedPipes all of them, by number: a pipe that the project closes is open unless it is among them
 */
public record OperatingPoint(
        Name name, Weather weather, Temperatures temperatures, BuildingFlows draws, Set<Integer> closedPipes) {
    /** What checks call the state. */
    public enum Name {
        WINTER,
        PEAK,
        OFF_DESIGN
    }

    public OperatingPoint {
        closedPipes = Set.copyOf(closedPipes);
    }

    /** The design weather, supply and loads, with the mean hot water. */
    public static OperatingPoint winter(NetworkModel model) {
        Site site = model.site();
        Values loadKw = Values.of(model.tapCount(), tap -> model.consumer(tap).loadKw());
        return new OperatingPoint(
                Name.WINTER,
                Weather.design(site),
                new Temperatures.Carried(site.supplyC(), site.supplyC(), loadKw),
                BuildingFlows.winter(model),
                model.asDrawn().closedPipes());
    }

    /** The hot-water peak, with all water at the temperatures of the schedule's break point. */
    public static OperatingPoint peak(NetworkModel model) {
        Site site = model.site();
        Site.BreakPoint breakPoint = site.breakPoint();
        return new OperatingPoint(
                Name.PEAK,
                new Weather(breakPoint.outdoorC(), site.groundC(), site.windMS()),
                Temperatures.Held.uniform(model, breakPoint.supplyC(), breakPoint.returnC()),
                BuildingFlows.peak(model),
                model.asDrawn().closedPipes());
    }

    /** The same point for hydraulics only. */
    public OperatingPoint holding(Temperatures.Held water, BuildingFlows heldDraws) {
        return new OperatingPoint(name, weather, water, heldDraws, closedPipes);
    }
}
