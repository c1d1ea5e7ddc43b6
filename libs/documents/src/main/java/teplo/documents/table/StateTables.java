package teplo.documents.table;

import static teplo.documents.table.Table.part;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.PipeDesign.Line;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.StateResult.Device;
import teplo.contracts.study.StateResult.Node;
import teplo.contracts.study.StateResult.Pipe;
import teplo.contracts.study.StateResult.Source;
import teplo.documents.study.Served;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The tables of one hour. */
public final class StateTables implements StudyTables {
    private final Study study;
    private final StateResult result;
    private final Language language;

    public StateTables(Study study, Language language) {
        this.study = study;
        this.language = language;
        result = (StateResult) study.result();
    }

    @Override
    public List<Figure> figures() {
        StateResult.Summary sums = result.summary();
        return List.of(
                Figure.of("Outdoor temperature", result.outdoorC(), "°C", language),
                Figure.of("Supply by the schedule", result.scheduleC(), "°C", language),
                Figure.of("Demand", sums.demandKw(), "kW", language),
                Figure.of("Heat delivered to the buildings", sums.heatKw(), "kW", language),
                Figure.of("Network loss", sums.networkLossKw(), "kW", language),
                Figure.of("Heat from the sources", sums.sourceKw(), "kW", language),
                Figure.of("Network flow", sums.flowKgS(), "kg/s", language),
                Figure.of("Electricity for pumps", sums.electricityKw(), "kW", language));
    }

    @Override
    public List<Table<?>> tables() {
        return List.of(sources(), devices(), buildings(), pipes(), nodes());
    }

    public Table<Source> sources() {
        return Table.of("sources", "Sources", result.sources(), language)
                .text("Source", Source::id)
                .word("State", row -> study.stopped(row.id()) ? "stopped" : null)
                .number("Heat", "kW", 1, Source::heatKw)
                .number("Flow", "kg/s", 2, Source::flowKgS)
                .number("Supply", "°C", 1, Source::supplyC)
                .number("Return", "°C", 1, Source::returnC)
                .number("Differential", "kPa", 0, Source::differentialKpa)
                .word("Holds the pressure", row -> row.holdsPressure() ? "yes" : "no")
                .number("Electricity", "kW", 2, Source::electricityKw)
                .number("Pumps running", "", 0, Source::pumpsRunning)
                .number("Speed", "%", 0, Source::speedPercent)
                .build();
    }

    public Table<Device> devices() {
        Map<String, DeviceDesign> laid =
                study.design().lineDevices().stream().collect(Collectors.toMap(DeviceDesign::id, device -> device));
        return Table.of("devices", "Devices", result.devices(), language)
                .text("Device", Device::id)
                .text("Kind", row -> part(laid.get(row.id()), DeviceDesign::kind))
                .text("Line", row -> part(laid.get(row.id()), DeviceDesign::line))
                .word("State", row -> study.stopped(row.id()) ? "stopped" : null)
                .text("Status", Device::status)
                .number("Flow", "kg/s", 2, Device::flowKgS)
                .number("Inlet", "kPa", 0, Device::inletKpa)
                .number("Outlet", "kPa", 0, Device::outletKpa)
                .number("Electricity", "kW", 2, Device::electricityKw)
                .number("Pumps running", "", 0, Device::pumpsRunning)
                .number("Speed", "%", 0, Device::speedPercent)
                .build();
    }

    public Table<Served> buildings() {
        return Table.of("buildings", "Buildings", Served.all(study), language)
                .text("Building", row -> row.got().id())
                .word("State", row -> row.cutOff() ? "cut-off" : row.measured() ? "measured" : null)
                .number("Indoors", "°C", 1, row -> row.got().indoorC())
                .number("Against its own", "K", 1, Served::excessK)
                .number("Demand", "kW", 1, row -> row.got().demandKw())
                .number("Heat", "kW", 1, row -> row.got().heatKw())
                .number("Flow", "kg/s", 2, row -> row.got().flowKgS())
                .number("Supply", "°C", 1, row -> row.got().supplyC())
                .number("Return", "°C", 1, row -> row.got().returnC())
                .number("Differential", "kPa", 0, row -> row.got().differentialKpa())
                .number("Tap water", "°C", 1, row -> row.got().tapC())
                .details()
                .number("Return flow", "kg/s", 2, row -> row.got().returnFlowKgS())
                .number(
                        "Its own indoor temperature",
                        "°C",
                        1,
                        row -> row.designed().indoorC())
                .number("Required differential", "kPa", 0, row -> row.designed().requiredDifferentialKpa())
                .text("Node", row -> row.designed().node())
                .text("Name", row -> row.designed().name())
                .build();
    }

    /** Flows are positive from a pipe's first node to its second. */
    public Table<Pipe> pipes() {
        Map<String, PipeDesign> laid = study.pipes();
        return Table.of("pipes", "Pipes", result.pipes(), language)
                .text("Pipe", Pipe::id)
                .text("From", row -> part(laid.get(row.id()), PipeDesign::from))
                .text("To", row -> part(laid.get(row.id()), PipeDesign::to))
                .word("State", row -> row.closed() ? "closed" : null)
                .number("Supply flow", "kg/s", 2, row -> row.supply().flowKgS())
                .number("Supply velocity", "m/s", 2, row -> speedMS(row.supply()))
                .number("Supply specific loss", "Pa/m", 0, row -> row.supply().specificLossPaM())
                .number("Supply drop", "kPa", 1, row -> row.supply().pressureDropKpa())
                .number("Return drop", "kPa", 1, row -> row.returnLine().pressureDropKpa())
                .number(
                        "Heat loss",
                        "kW",
                        2,
                        row -> (row.supply().heatLossW() + row.returnLine().heatLossW()) / 1000)
                .details()
                .number("Supply heat loss", "W", 0, row -> row.supply().heatLossW())
                .number("Return heat loss", "W", 0, row -> row.returnLine().heatLossW())
                .number("Return flow", "kg/s", 2, row -> row.returnLine().flowKgS())
                .number("Return velocity", "m/s", 2, row -> speedMS(row.returnLine()))
                .number(
                        "Return specific loss",
                        "Pa/m",
                        0,
                        row -> row.returnLine().specificLossPaM())
                .number(
                        "Supply fittings' equivalent length",
                        "m",
                        1,
                        row -> row.supply().equivalentLengthM())
                .number(
                        "Return fittings' equivalent length",
                        "m",
                        1,
                        row -> row.returnLine().equivalentLengthM())
                .build();
    }

    private static double speedMS(Line line) {
        return Math.abs(line.velocityMS());
    }

    private Table<Node> nodes() {
        Set<String> fed = study.fedNodes();
        return Table.of("nodes", "Nodes", result.nodes(), language)
                .text("Node", Node::id)
                .word("State", row -> fed.contains(row.id()) ? null : "cut-off")
                .number("Supply pressure", "kPa", 0, Node::supplyPressureKpa)
                .number("Return pressure", "kPa", 0, Node::returnPressureKpa)
                .number("Supply", "°C", 1, Node::supplyC)
                .number("Return", "°C", 1, Node::returnC)
                .build();
    }
}
