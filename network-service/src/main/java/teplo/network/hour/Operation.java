package teplo.network.hour;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.BuildingOperation.Measured;
import teplo.contracts.project.PipeRole;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.BuildingMode;
import teplo.contracts.study.Conditions;
import teplo.contracts.study.Switching;
import teplo.network.control.Intakes;
import teplo.network.design.PipeLines;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.state.Duties;
import teplo.network.state.OperatingPoint;
import teplo.network.state.Taker;
import teplo.network.study.Hour;
import teplo.network.study.Studied;
import teplo.network.study.Switched;

/** A design as a request runs it, in any hour. Threads may share it. */
public final class Operation {
    /** The differential at which a Kv is stated. */
    private static final double KV_KPA = 100;

    private final Studied studied;
    private final NetworkModel model;
    private final Switching switching;
    private final Switched switched;
    private final BuildingMode mode;
    private @Nullable Values passingKgS;

    /** Refuses ids that the design does not have. */
    public Operation(Studied studied, Switching switching, BuildingMode mode) {
        this.studied = studied;
        this.switching = switching;
        this.mode = mode;
        model = studied.model();
        switched = studied.switched(switching);
    }

    public Studied studied() {
        return studied;
    }

    Switching switching() {
        return switching;
    }

    Switched switched() {
        return switched;
    }

    BuildingMode mode() {
        return mode;
    }

    /** Reports overloads to these findings. */
    PipeLines lines(Findings.Builder findings) {
        List<PipeRole> roles =
                studied.basis().sizes().stream().map(StudyBasis.Size::role).toList();
        return new PipeLines(model, studied.sizes(), roles, findings, new Worksheet(studied.catalogues(), false));
    }

    /** Each hour is solved from nothing: another hour's water is no better a start, and so none depends on another. */
    public SolvedHour solve(Conditions conditions) {
        Hour hour = Hour.of(studied, conditions);
        if (IntStream.range(0, model.tapCount()).noneMatch(tap -> wantsWater(hour, tap))) {
            return new SolvedHour(this, hour, true, PlantOff.state(studied, switched.at(hour)));
        }
        if (isPlain(hour)) {
            return new SolvedHour(this, hour, false, studied.plain());
        }
        return new SolvedHour(this, hour, false, studied.solve(running(hour), null));
    }

    private boolean isPlain(Hour hour) {
        return mode == BuildingMode.REGULATED
                && switching.equals(Switching.NONE)
                && hour.outdoorC() == model.site().designOutdoorC()
                && hour.supplyC() == hour.scheduleC()
                && hour.setting().hotWaterShare() == 1;
    }

    /** A bypass alone keeps no plant running in summer. */
    private boolean wantsWater(Hour hour, int tap) {
        Measured measured = measured(tap);
        if (measured != null) {
            return measured.flowKgS() > 0;
        }
        BuildingModel building = hour.buildings().get(tap);
        return (isFixed(hour) && passingKgS().get(tap) > 0)
                || (building.wantedKgS(hour.scheduleC()) > 0
                        && (building.loadKw() > 0 || !hour.setting().summer()));
    }

    private OperatingPoint running(Hour hour) {
        List<Taker> takers = IntStream.range(0, model.tapCount())
                .mapToObj(tap -> taker(hour, tap))
                .toList();
        return switched.at(
                hour,
                takers,
                isFixed(hour)
                        ? Intakes.REGULATED.passing(passingKgS())
                        : Intakes.REGULATED.unconditionalAt(tap -> measured(tap) != null));
    }

    private Taker taker(Hour hour, int tap) {
        Measured measured = measured(tap);
        if (measured != null) {
            return new MeasuredBuilding(hour.buildings().get(tap), measured);
        }
        return isFixed(hour) && hasRooms(tap)
                ? new FixedBuilding(BuildingModel.tapsAt(model.consumer(tap), hour.setting()))
                : new Taker.Regulated(hour.buildings().get(tap));
    }

    /** In summer the heating is shut. */
    private boolean isFixed(Hour hour) {
        return mode == BuildingMode.FIXED && !hour.setting().summer();
    }

    boolean hasRooms(int tap) {
        return model.consumer(tap).spaceFlowKgS() > 0;
    }

    /** Only in the mode that uses them. */
    @Nullable
    Measured measured(int tap) {
        return mode == BuildingMode.MEASURED
                ? studied.basis().buildings().get(tap).measured()
                : null;
    }

    private synchronized Values passingKgS() {
        if (passingKgS == null) {
            Duties plain = new Duties(studied.plain());
            passingKgS = Values.of(model.tapCount(), tap -> hasRooms(tap) ? passingKgS(tap, plain) : 0);
        }
        return passingKgS;
    }

    /** With no Kv, it is balanced for its design flow in the plain state. */
    private double passingKgS(int tap, Duties plain) {
        Double kvM3H = studied.basis().buildings().get(tap).kvM3H();
        if (kvM3H != null) {
            return kvM3H / 3.6;
        }
        Consumer consumer = model.consumer(tap);
        double nominalKgS = consumer.spaceFlowKgS() + consumer.hotWaterFlowKgS();
        double designKgS = consumer.spaceFlowKgS() * consumer.nominalFlowKgS() / nominalKgS;
        double balancedKpa = Math.max(plain.differentialKpa(model.tapNode(tap)), consumer.requiredDifferentialKpa());
        return designKgS * Math.sqrt(KV_KPA / balancedKpa);
    }
}
