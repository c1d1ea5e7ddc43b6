package teplo.network.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import teplo.contracts.project.Source;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.Switching;
import teplo.network.control.Controls;
import teplo.network.control.Intakes;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.model.Weather;
import teplo.network.plant.PumpSet;
import teplo.network.state.BuildingFlows;
import teplo.network.state.OperatingPoint;
import teplo.network.state.Taker;
import teplo.network.state.Temperatures;

/** A design as a request runs it: its pipes opened and closed, its pumps stopped, its sources set. Immutable. */
public final class Switched {
    private final NetworkModel model;
    private final StudyBasis basis;
    private final List<Source> sources = new ArrayList<>();
    private final Set<Integer> closedPipes;
    private final Controls controls;
    private final double groundC;

    /**
     * Refuses ids that the design does not have.
     *
     * @param returnKpa by source, what it keeps if it holds the pressure
     */
    Switched(NetworkModel model, StudyBasis basis, Switching switching, IntToDoubleFunction returnKpa) {
        this.model = model;
        this.basis = basis;
        SwitchedIds ids = new SwitchedIds(model, switching);
        closedPipes = ids.closedPipes;
        groundC = Objects.requireNonNullElse(switching.groundC(), model.site().groundC());
        List<SourceSetting> settings = new ArrayList<>();
        for (int s = 0; s < model.sourceCount(); s++) {
            Switching.Setting change = ids.settings.get(s);
            PumpSet pumps = model.pumps(s);
            if (change != null && change.pumpCount() != null && pumps != null) {
                pumps = pumps.withCount(change.pumpCount());
            }
            sources.add(change == null ? model.source(s) : changed(model.source(s), change));
            settings.add(SourceSetting.of(sources.get(s), pumps, returnKpa.applyAsDouble(s), designShare(s)));
        }
        controls = new Controls(settings, ids.stoppedSources, ids.stoppedDevices, Intakes.REGULATED, false);
    }

    private static Source changed(Source source, Switching.Setting change) {
        return new Source(
                source.id(),
                source.name(),
                source.node(),
                source.place(),
                source.returnPressureKpa(),
                change.differentialKpa() == null ? source.differentialKpa() : change.differentialKpa(),
                change.flowKgS() == null ? source.flowKgS() : change.flowKgS(),
                source.sharePercent(),
                change.supplyC() == null ? source.supplyC() : change.supplyC(),
                source.boilers(),
                source.fuel(),
                source.fuelEfficiency(),
                source.operation(),
                source.tariff());
    }

    private double designShare(int source) {
        Connectivity drawn = model.asDrawn();
        double wholeKgS = IntStream.range(0, model.sourceCount())
                .filter(s -> drawn.partOfSource(s) == drawn.partOfSource(source))
                .mapToDouble(s -> basis.sources().get(s).flowKgS())
                .sum();
        return wholeKgS > 0 ? basis.sources().get(source).flowKgS() / wholeKgS : 0;
    }

    /** With the request's changes. */
    public Source source(int source) {
        return sources.get(source);
    }

    /** Its own differential, or else that of the source that holds it in the design. */
    private double heldKpa(int source) {
        int holder = model.asDrawn().holder(model.asDrawn().partOfSource(source));
        return SourceSetting.heldKpa(
                sources.get(source),
                Objects.requireNonNullElse(
                        sources.get(holder).differentialKpa(),
                        basis.sources().get(holder).differentialKpa()));
    }

    /** With every building regulated. */
    public OperatingPoint at(Hour hour) {
        return at(
                hour, hour.buildings().stream().<Taker>map(Taker.Regulated::new).toList(), Intakes.REGULATED);
    }

    /** The takers are by tap. */
    public OperatingPoint at(Hour hour, List<Taker> takers, Intakes intakes) {
        Values sourceC = Values.of(model.sourceCount(), s -> sources.get(s).suppliedC(hour.supplyC()));
        Temperatures.Carried carried = new Temperatures.Carried(hour.scheduleC(), sourceC, hour.buildings(), takers);
        return new OperatingPoint(
                OperatingPoint.Name.OFF_DESIGN,
                new Weather(hour.outdoorC(), groundC, model.site().windMS()),
                carried,
                BuildingFlows.expected(carried),
                Values.of(model.sourceCount(), this::heldKpa),
                closedPipes,
                controls.withIntakes(intakes));
    }
}
