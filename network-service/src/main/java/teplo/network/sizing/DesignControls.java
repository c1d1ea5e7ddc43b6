package teplo.network.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.project.Source;
import teplo.network.control.Controls;
import teplo.network.control.Intakes;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.pressure.PressureLevels;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.PeakLoads;
import teplo.network.state.StateSolver;

/**
 * Solves the two states of a project that gives pumps, devices, limits or an order of loading. What it leaves open is chosen
 * first: a holder's differential is the least that feeds every building in both states, and where a device works to a
 * pressure, the return pressure is the one that the network would need with such valves open and such boosters at full speed.
 */
final class DesignControls {
    /** No differential is chosen above what the highest rating of pipes bears. */
    private static final double MOST_KPA = 2500;

    private static final double FED_KPA = 0.5;

    private final NetworkModel model;
    private final Connectivity drawn;
    private final PipeSizes sizes;
    private final NetworkState fedWinter;
    private final NetworkState fedPeak;
    /** By part. */
    private final double[] returnKpa;

    private final double[] differentialKpa;

    /** The states that it is given have no controls, and all the differential that they need. */
    private DesignControls(PipeSizes sizes, NetworkState fedWinter, NetworkState fedPeak) {
        this.sizes = sizes;
        this.fedWinter = fedWinter;
        this.fedPeak = fedPeak;
        drawn = fedWinter.connectivity();
        model = drawn.model();
        returnKpa = IntStream.range(0, drawn.partCount())
                .mapToDouble(part -> Objects.requireNonNullElse(holder(part).returnPressureKpa(), Double.NaN))
                .toArray();
        differentialKpa = new double[drawn.partCount()];
    }

    /** The winter state and the peak. */
    static List<NetworkState> states(PipeSizes sizes, NetworkState fedWinter, NetworkState fedPeak) {
        return new DesignControls(sizes, fedWinter, fedPeak).states();
    }

    private Source holder(int part) {
        return model.source(drawn.holder(part));
    }

    private List<NetworkState> states() {
        chooseDifferentials();
        List<NetworkState> states = solved(false);
        if (model.devices().stream().noneMatch(LaidDevice::holdsSetting)
                || Arrays.stream(returnKpa).noneMatch(Double::isNaN)) {
            return states;
        }
        PressureLevels levels = PressureLevels.choose(model, sizes, states);
        Arrays.setAll(
                returnKpa,
                part -> levels.returnKpa(states.get(0), drawn.topology().fixedNode(part)));
        chooseDifferentials();
        return solved(false);
    }

    /** Where no differential feeds a building, as behind a valve that is set too low, it has no say in the choice. */
    private void chooseDifferentials() {
        Arrays.fill(differentialKpa, MOST_KPA);
        if (IntStream.range(0, returnKpa.length).allMatch(part -> SourceSetting.heldKpa(holder(part), -1) > 0)) {
            return;
        }
        double[] neededKpa = new double[differentialKpa.length];
        for (NetworkState state : solved(true)) {
            Values givenKpa = state.hydraulics().requireRunning().differentialKpa();
            Arrays.setAll(neededKpa, part -> Math.max(neededKpa[part], givenKpa.get(part)));
        }
        Arrays.setAll(differentialKpa, part -> Math.ceil(neededKpa[part] - 0.01));
    }

    private List<NetworkState> solved(boolean choosing) {
        return List.of(solved(fedWinter, choosing), solved(fedPeak, choosing));
    }

    private NetworkState solved(NetworkState fed, boolean choosing) {
        double[] wholeKgS = drawn.byPart(fed.hydraulics().draws().flowKgS());
        List<SourceSetting> settings = new ArrayList<>();
        for (int s = 0; s < model.sourceCount(); s++) {
            int part = drawn.partOfSource(s);
            double share = wholeKgS[part] > 0 ? fed.hydraulics().fedKgS().get(s) / wholeKgS[part] : 0;
            SourceSetting setting = SourceSetting.of(model.source(s), model.pumps(s), returnKpa[part], share);
            settings.add(choosing && isOpen(s) ? setting.followingWorstBuilding(true) : setting);
        }
        Values heldKpa = Values.of(
                model.sourceCount(),
                s -> SourceSetting.heldKpa(model.source(s), differentialKpa[drawn.partOfSource(s)]));
        Controls controls = Controls.running(settings);
        if (fed.heat() == null) {
            PeakLoads loads = PeakLoads.of(model);
            double loadKw = IntStream.range(0, model.tapCount())
                    .filter(drawn::reaches)
                    .mapToDouble(loads::wholeKw)
                    .sum();
            controls = controls.limitedAt(loadKw / Arrays.stream(wholeKgS).sum());
        }
        Values ownPeakKpa = fed.ownPeakLoss().tapKpa();
        OperatingPoint point =
                fed.point().controlled(controls.withIntakes(Intakes.REGULATED.reserving(ownPeakKpa)), heldKpa);
        NetworkState state = StateSolver.solve(model, sizes, point, fed);
        return choosing ? withoutTheHopeless(state) : state;
    }

    private boolean isOpen(int source) {
        return SourceSetting.heldKpa(model.source(source), -1) < 0;
    }

    /** Solves again for the buildings that the highest differential feeds, if it had to be given. */
    private NetworkState withoutTheHopeless(NetworkState state) {
        Values givenKpa = state.hydraulics().requireRunning().differentialKpa();
        if (givenKpa.stream().noneMatch(kpa -> kpa > MOST_KPA - FED_KPA)) {
            return state;
        }
        Duties duties = new Duties(state);
        Controls controls = state.point().requireControls();
        Values reserveKpa = Values.of(model.tapCount(), tap -> {
            double spareKpa = duties.differentialKpa(model.tapNode(tap))
                    - model.consumer(tap).requiredDifferentialKpa();
            return Math.min(controls.intakes().reserveKpaOf(tap), spareKpa - FED_KPA);
        });
        OperatingPoint point = state.point().controlled(controls.withIntakes(Intakes.REGULATED.reserving(reserveKpa)));
        return StateSolver.solve(model, sizes, point, state);
    }
}
