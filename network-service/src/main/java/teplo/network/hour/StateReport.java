package teplo.network.hour;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Uptake;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.StudyKind;
import teplo.network.design.PipeLines;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.pressure.PressureLevels;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.Taker;
import teplo.network.state.ThermalState;
import teplo.text.Message;

/** One hour as the study {@code state} gives it. */
final class StateReport {
    private final SolvedHour solved;
    private final NetworkState state;
    private final NetworkModel model;
    private final ThermalState heat;
    private final Duties duties;
    private final PressureLevels levels;

    StateReport(SolvedHour solved) {
        this.solved = solved;
        state = solved.state();
        model = solved.model();
        heat = state.requireHeat();
        duties = new Duties(state);
        levels = solved.operation().studied().levels();
    }

    StateResult result() {
        Findings.Builder builder = new Findings.Builder();
        solved.check(builder);
        List<StateResult.Building> buildings = each(model.tapCount(), this::building);
        if (IntStream.range(0, model.tapCount())
                .anyMatch(tap -> solved.takers().get(tap) instanceof Taker.Regulated
                        && buildings.get(tap).indoorC() != null)) {
            builder.assume(Message.of("hour.rooms"));
        }
        Findings findings = builder.build();
        PipeLines lines = solved.operation().lines(new Findings.Builder());
        return new StateResult(
                StudyKind.STATE,
                solved.summary(),
                findings.checks(),
                findings.assumptions().stream().map(Message::english).toList(),
                findings.assumptions(),
                solved.hour().outdoorC(),
                solved.hour().scheduleC(),
                each(model.sourceCount(), this::source),
                each(model.devices().size(), this::device),
                buildings,
                each(model.nodeCount(), this::node),
                each(model.pipeCount(), p -> pipe(p, lines)));
    }

    private static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private StateResult.Source source(int s) {
        int node = model.sourceNode(s);
        PumpSet.Duty duty = duties.source(s);
        boolean installed = duties.pumps(s) != null;
        return new StateResult.Source(
                model.source(s).id(),
                state.hydraulics().fedKgS().get(s),
                heat.sourceKw().get(s),
                heat.sourceC().get(s),
                heat.back().nodeC().get(node),
                duties.differentialKpa(node),
                state.connectivity().holdsPressure(s),
                duty.electricityKw(),
                installed ? duty.running() : null,
                installed ? 100 * duty.speed() : null);
    }

    private StateResult.Device device(int d) {
        LaidDevice device = model.devices().get(d);
        PumpSet.Duty duty = duties.booster(d);
        boolean booster = device.pumps() != null;
        return new StateResult.Device(
                device.id(),
                duties.status(d),
                duties.flowKgS(d),
                levels.inletKpa(state, d),
                levels.outletKpa(state, d),
                booster ? duty.electricityKw() : null,
                booster ? duty.running() : null,
                booster ? 100 * duty.speed() : null);
    }

    private StateResult.Building building(int tap) {
        BuildingModel building = state.building(tap);
        Uptake uptake = heat.uptakes().get(tap);
        boolean measured = solved.operation().measured(tap) != null;
        return new StateResult.Building(
                model.tapId(tap),
                uptake.flowKgS(),
                building.loadKw(),
                uptake.heatKw(),
                uptake.supplyC(),
                uptake.returnC(),
                duties.differentialKpa(model.tapNode(tap)),
                measured && state.connectivity().reaches(tap) ? null : indoorC(tap, building, uptake),
                !measured && building.hotWater().loadKw() > 0 ? uptake.tapC() : null,
                model.site().system() == HotWaterSystem.OPEN ? uptake.returnedKgS() : null,
                measured ? true : null);
    }

    private @Nullable Double indoorC(int tap, BuildingModel building, Uptake uptake) {
        if (solved.takers().get(tap) instanceof FixedBuilding fixed) {
            return fixed.indoorC(state.hydraulics().requireRunning().passedKgS().get(tap), uptake.supplyC());
        }
        if (building.spaceKw() == 0) {
            return null;
        }
        return building.outdoorC()
                + (building.consumer().indoorC() - building.outdoorC()) * building.spaceShare(uptake);
    }

    private StateResult.Node node(int n) {
        return new StateResult.Node(
                model.nodeId(n),
                levels.supplyKpa(state, n),
                levels.returnKpa(state, n),
                heat.supply().nodeC().get(n),
                heat.back().nodeC().get(n));
    }

    private StateResult.Pipe pipe(int p, PipeLines lines) {
        return new StateResult.Pipe(
                model.pipeId(p),
                state.point().closedPipes().contains(p),
                lines.line(state, p, Line.SUPPLY),
                lines.line(state, p, Line.RETURN));
    }
}
