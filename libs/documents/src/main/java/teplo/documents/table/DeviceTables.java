package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.InstalledPumps;
import teplo.text.Language;

/** The tables of the pumps and valves that a project gives. */
public final class DeviceTables {
    private DeviceTables() {}

    /** The pumps of a source or a booster in one state. */
    public record Running(ElementKind kind, String id, InstalledPumps pumps, String state, InstalledPumps.Duty duty) {}

    public static Table<DeviceDesign> devices(Design design, Language language) {
        return Table.of("devices", "Devices in the lines", design.lineDevices(), language)
                .about(row -> ElementKind.DEVICE)
                .text("Device", DeviceDesign::id)
                .text("Kind", DeviceDesign::kind)
                .text("Pipe", DeviceDesign::pipe)
                .text("Line", DeviceDesign::line)
                .text("At node", DeviceDesign::node)
                .word("Reversed", row -> row.reversed() ? "yes" : null)
                .number("Setting", "kPa", 0, DeviceDesign::pressureKpa)
                .text("In winter", DeviceDesign::status)
                .number("Winter flow", "kg/s", 2, DeviceDesign::flowKgS)
                .number("Winter inlet", "kPa", 0, DeviceDesign::inletKpa)
                .number("Winter outlet", "kPa", 0, DeviceDesign::outletKpa)
                .text("At peak flow", row -> row.peak().status())
                .number("Peak flow", "kg/s", 2, row -> row.peak().flowKgS())
                .number("Peak inlet", "kPa", 0, row -> row.peak().inletKpa())
                .number("Peak outlet", "kPa", 0, row -> row.peak().outletKpa())
                .build();
    }

    public static Table<Running> pumps(Design design, Language language) {
        List<Running> rows = new ArrayList<>();
        design.sources().forEach(source -> add(rows, ElementKind.SOURCE, source.id(), source.installedPumps()));
        design.lineDevices().forEach(device -> add(rows, ElementKind.DEVICE, device.id(), device.pumps()));
        return Table.of("installed-pumps", "Installed pumps", rows, language)
                .about(Running::kind)
                .text("Source or booster", Running::id)
                .word("State", Running::state)
                .number("Installed", "", 0, row -> row.pumps.count())
                .number("Running", "", 0, row -> row.duty.running())
                .number("Speed", "%", 0, row -> row.duty.speedPercent())
                .number("Flow", "m³/h", 1, row -> row.duty.flowM3H())
                .number("Head", "m", 1, row -> row.duty.headM())
                .number("Throttled", "m", 1, row -> row.pumps.variableSpeed() ? null : row.duty.throttledM())
                .number("Electricity", "kW", 2, row -> row.duty.electricityKw())
                .number("Rated flow of one", "m³/h", 1, row -> row.pumps.ratedFlowM3H())
                .number("Head at no flow", "m", 1, row -> row.pumps.shutOffHeadM())
                .build();
    }

    private static void add(List<Running> rows, ElementKind kind, String id, @Nullable InstalledPumps pumps) {
        if (pumps != null) {
            rows.add(new Running(kind, id, pumps, "winter", pumps.winter()));
            rows.add(new Running(kind, id, pumps, "peak", pumps.peak()));
        }
    }
}
