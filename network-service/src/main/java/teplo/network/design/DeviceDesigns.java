package teplo.network.design;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.Worked;
import teplo.contracts.project.LineDevice;
import teplo.contracts.stage.Findings;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.pressure.PressureLevels;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/** Each pump and valve in the lines as the design shows it, with its checks and a booster's worked steps. */
final class DeviceDesigns {
    private final SizedNetwork network;
    private final NetworkModel model;
    private final PressureLevels levels;
    private final Findings.Builder findings;

    DeviceDesigns(SizedNetwork network, PressureLevels levels, Findings.Builder findings) {
        this.network = network;
        this.levels = levels;
        this.findings = findings;
        model = network.model();
    }

    List<DeviceDesign> all() {
        if (model.devices().isEmpty()) {
            return List.of();
        }
        findings.assume(Message.of("running.devices")).assume(Message.of("running.standstill"));
        network.states().forEach(state -> new DeviceChecks(levels, state, findings).check());
        return IntStream.range(0, model.devices().size()).mapToObj(this::design).toList();
    }

    private DeviceDesign design(int d) {
        LaidDevice laid = model.devices().get(d);
        LineDevice given = laid.given();
        DeviceDesign.State winter = state(network.winter(), d);
        return new DeviceDesign(
                given.id(),
                given.kind(),
                given.pipe(),
                given.line(),
                given.node(),
                given.reversed(),
                laid.holdsSetting() ? given.pressureKpa() : null,
                winter.status(),
                winter.flowKgS(),
                winter.inletKpa(),
                winter.outletKpa(),
                state(network.peak(), d),
                pumps(d));
    }

    private DeviceDesign.State state(NetworkState state, int d) {
        Duties duties = new Duties(state);
        return new DeviceDesign.State(
                duties.status(d), duties.flowKgS(d), levels.inletKpa(state, d), levels.outletKpa(state, d));
    }

    private @Nullable InstalledPumps pumps(int d) {
        LaidDevice laid = model.devices().get(d);
        PumpSet pumps = laid.pumps();
        if (pumps == null) {
            return null;
        }
        Worksheet sheet = new Worksheet(Overrides.NONE, true);
        InstalledPumps installed = new PumpDuties(ElementKind.DEVICE, laid.id(), pumps, findings, sheet)
                .design(demand(network.winter(), d), demand(network.peak(), d));
        findings.take(
                sheet,
                Worked.Kind.DEVICE,
                laid.id(),
                Message.of("running.worked-booster").name("device", laid.id()));
        return installed;
    }

    private static PumpDuties.Demand demand(NetworkState state, int d) {
        Duties duties = new Duties(state);
        return new PumpDuties.Demand(
                state.point().name(),
                duties.flowKgS(d),
                state.hydraulics().requireRunning().water().deviceKgM3(d),
                duties.riseKpa(d),
                0,
                duties.booster(d));
    }
}
