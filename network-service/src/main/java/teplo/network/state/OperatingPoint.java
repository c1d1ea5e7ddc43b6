package teplo.network.state;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Site;
import teplo.contracts.stage.BuildingModel;
import teplo.network.control.Controls;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.model.Weather;

/**
 * All that a state depends on besides the model and its sizes. Immutable.
 *
 * @param draws what the buildings want when their water is as warm as they expect; those that are cut off take nothing
 * @param differentialKpa by source, what it gives where it holds the pressure; infinite if it gives what is needed
 * @param closedPipes all of them, by number: a pipe that the project closes is open unless it is among them
 * @param controls with none, sources feed their set flows or their nearest buildings, and pumps and devices do not count
 */
public record OperatingPoint(
        Name name,
        Weather weather,
        Temperatures temperatures,
        BuildingFlows draws,
        Values differentialKpa,
        Set<Integer> closedPipes,
        @Nullable Controls controls) {
    /** What checks call the state. */
    public enum Name {
        WINTER,
        PEAK,
        OFF_DESIGN
    }

    public OperatingPoint {
        closedPipes = Set.copyOf(closedPipes);
    }

    /** With no controls. */
    public OperatingPoint(
            Name name,
            Weather weather,
            Temperatures temperatures,
            BuildingFlows draws,
            Values differentialKpa,
            Set<Integer> closedPipes) {
        this(name, weather, temperatures, draws, differentialKpa, closedPipes, null);
    }

    /** The design weather, supply and loads, with the mean hot water. */
    public static OperatingPoint winter(NetworkModel model) {
        Site site = model.site();
        List<BuildingModel> buildings = IntStream.range(0, model.tapCount())
                .mapToObj(tap -> BuildingModel.winter(model.consumer(tap), site))
                .toList();
        Values sourceC = Values.of(model.sourceCount(), s -> model.source(s).suppliedC(site.supplyC()));
        Temperatures.Carried carried = new Temperatures.Carried(site.supplyC(), sourceC, buildings);
        return new OperatingPoint(
                Name.WINTER,
                Weather.design(site),
                carried,
                BuildingFlows.expected(carried),
                givenKpa(model),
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
                PeakLoads.of(model).draws(),
                givenKpa(model),
                model.asDrawn().closedPipes());
    }

    private static Values givenKpa(NetworkModel model) {
        return Values.of(
                model.sourceCount(),
                s -> Objects.requireNonNullElse(model.source(s).differentialKpa(), Double.POSITIVE_INFINITY));
    }

    /** The same point for hydraulics only. */
    public OperatingPoint holding(Temperatures.Held water, BuildingFlows heldDraws) {
        return new OperatingPoint(name, weather, water, heldDraws, differentialKpa, closedPipes, controls);
    }

    /** For a point that is known to have controls. */
    public Controls requireControls() {
        return Objects.requireNonNull(controls, "this point has no controls");
    }

    public OperatingPoint controlled(Controls by) {
        return controlled(by, differentialKpa);
    }

    /** With controls, a differential may be infinite only where the source has pumps, whose curve then limits it. */
    public OperatingPoint controlled(Controls by, Values heldKpa) {
        return new OperatingPoint(name, weather, temperatures, draws, heldKpa, closedPipes, by);
    }

    /** With one more pipe closed. */
    public OperatingPoint closing(int pipe) {
        Set<Integer> closed = new HashSet<>(closedPipes);
        closed.add(pipe);
        return new OperatingPoint(name, weather, temperatures, draws, differentialKpa, closed, controls);
    }

    /** The same point with no controls, and whatever differential it takes for every building to get the flow that it wants. */
    public OperatingPoint unlimited() {
        Values unlimitedKpa = Values.filled(differentialKpa.size(), Double.POSITIVE_INFINITY);
        return new OperatingPoint(name, weather, temperatures, draws, unlimitedKpa, closedPipes, null);
    }
}
