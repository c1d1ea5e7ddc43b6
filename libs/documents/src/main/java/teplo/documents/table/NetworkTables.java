package teplo.documents.table;

import static java.util.Objects.requireNonNull;
import static teplo.documents.table.Table.part;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Anchors;
import teplo.contracts.design.Compensators;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.Insulation;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Supports;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;
import teplo.text.Quantity;
import teplo.text.Text;

/** The tables of pipes and nodes. */
public final class NetworkTables {
    private NetworkTables() {}

    /** Flows are positive from a pipe's first node to its second. */
    public static Table<PipeDesign> hydraulics(Design design, Language language) {
        return hydraulics(design.pipes(), language);
    }

    /** The pipes of one route, from the source on. */
    public static Table<PipeDesign> route(Design design, Hydraulics.Route route, Language language) {
        Map<String, PipeDesign> pipes = design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, pipe -> pipe));
        return hydraulics(
                        route.pipes().stream()
                                .map(id -> requireNonNull(pipes.get(id)))
                                .toList(),
                        language)
                .renamed("route", language.render(Message.of("report.route").name("building", route.building())));
    }

    private static Table<PipeDesign> hydraulics(List<PipeDesign> pipes, Language language) {
        return Table.of("hydraulics", "Hydraulics", pipes, language)
                .about(row -> ElementKind.PIPE)
                .text("Pipe", PipeDesign::id)
                .text("From", PipeDesign::from)
                .text("To", PipeDesign::to)
                .word("State", row -> row.closed() ? "closed" : null)
                .number("Length", "m", 1, PipeDesign::lengthM)
                .number("DN", "mm", 0, PipeDesign::nominalDiameterMm)
                .number("Bore", "mm", 1, PipeDesign::innerDiameterMm)
                .number("Sizing flow", "kg/s", 2, PipeDesign::sizingFlowKgS)
                .number("Peak flow", "kg/s", 2, row -> row.peak().supply().flowKgS())
                .number(
                        "Peak velocity",
                        "m/s",
                        2,
                        row -> Math.abs(row.peak().supply().velocityMS()))
                .number(
                        "Peak specific loss",
                        "Pa/m",
                        0,
                        row -> row.peak().supply().specificLossPaM())
                .number("Peak supply drop", "kPa", 1, row -> row.peak().supply().pressureDropKpa())
                .details()
                .number(
                        "Peak return drop",
                        "kPa",
                        1,
                        row -> row.peak().returnLine().pressureDropKpa())
                .number("Winter supply flow", "kg/s", 3, row -> row.supply().flowKgS())
                .number("Winter return flow", "kg/s", 3, row -> row.returnLine().flowKgS())
                .number(
                        "Winter velocity",
                        "m/s",
                        2,
                        row -> Math.abs(row.supply().velocityMS()))
                .number("Winter specific loss", "Pa/m", 0, row -> row.supply().specificLossPaM())
                .number("Winter supply drop", "kPa", 1, row -> row.supply().pressureDropKpa())
                .number("Winter return drop", "kPa", 1, row -> row.returnLine().pressureDropKpa())
                .number(
                        "Fittings' equivalent length",
                        "m",
                        1,
                        row -> row.supply().equivalentLengthM())
                .number("Roughness", "mm", 3, PipeDesign::roughnessMm)
                .text("Role", PipeDesign::role)
                .build();
    }

    /** A pipe's compensators and anchors are details where the fittings have tables of their own. */
    public static Table<PipeDesign> pipework(Design design, Language language) {
        return Table.of("pipework", "Pipework", design.pipes(), language)
                .about(row -> ElementKind.PIPE)
                .text("Pipe", PipeDesign::id)
                .text("Laying", PipeDesign::laying)
                .text("Diameter × wall, mm", NetworkTables::tube)
                .text("Insulation", row -> insulation(row, language))
                .number("On supply", "mm", 0, row -> part(row.insulation(), Insulation::supplyMm))
                .number("On return", "mm", 0, row -> part(row.insulation(), Insulation::returnMm))
                .number(
                        "Heat loss",
                        "kW",
                        2,
                        row -> (row.supply().heatLossW() + row.returnLine().heatLossW()) / 1000)
                .number("Support span", "m", 1, row -> part(row.supports(), Supports::spanM))
                .details(design.construction() != null)
                .text(
                        "Compensators",
                        row -> part(row.compensators(), fitted -> fitted.count() + "\u00A0×\u00A0" + fitted.type()))
                .number("Anchors", "", 0, row -> part(row.anchors(), Anchors::count))
                .number("Anchor load", "kN", 1, row -> part(row.anchors(), anchors -> anchors.axialLoadN() / 1000))
                .details()
                .number("Length", "m", 1, PipeDesign::lengthM)
                .text("Series", PipeDesign::pipeSeries)
                .number("Supply loss", "W", 0, row -> row.supply().heatLossW())
                .number("Return loss", "W", 0, row -> row.returnLine().heatLossW())
                .word("Insulation set by", row -> part(row.insulation(), Insulation::governedBy))
                .number("Supports", "", 0, row -> part(row.supports(), Supports::count))
                .number("Support load", "N", 0, row -> part(row.supports(), Supports::loadN))
                .number("Elongation", "mm", 0, row -> part(row.compensators(), Compensators::elongationMm))
                .details(false)
                .number("Casing", "mm", 0, PipeDesign::casingDiameterMm)
                .details()
                .with(
                        design.costs(),
                        (table, costs) -> table.money("Capital", new Money(costs.currency()), "", PipeDesign::capital)
                                .number("Loss in a year", "MWh", 2, PipeDesign::lossMwh))
                .build();
    }

    static String tube(PipeDesign pipe) {
        return Text.fill("{}\u00A0×\u00A0{}", pipe.outerDiameterMm(), pipe.wallMm());
    }

    private static @Nullable Object insulation(PipeDesign pipe, Language language) {
        return pipe.heatLossWM() == null
                ? part(pipe.insulation(), laid -> language.render(laid.materialText(), laid.material()))
                : language.render(
                        Message.of("known-loss.in-table").quantity("loss", Quantity.HEAT_LOSS_W_M, pipe.heatLossWM()));
    }

    public static Table<NodeDesign> nodes(Design design, Language language) {
        return Table.of("nodes", "Nodes", design.nodes(), language)
                .about(row -> ElementKind.NODE)
                .text("Node", NodeDesign::id)
                .number("Ground", "m", 1, NodeDesign::elevationM)
                .number("Supply", "°C", 1, NodeDesign::supplyC)
                .number("Return", "°C", 1, NodeDesign::returnC)
                .number("Winter supply", "kPa", 0, NodeDesign::supplyPressureKpa)
                .number("Winter return", "kPa", 0, NodeDesign::returnPressureKpa)
                .number("Peak supply", "kPa", 0, row -> row.peak().supplyPressureKpa())
                .number("Peak return", "kPa", 0, row -> row.peak().returnPressureKpa())
                .number("Standstill", "kPa", 0, NodeDesign::staticPressureKpa)
                .details()
                .number("x", "m", 1, NodeDesign::xM)
                .number("y", "m", 1, NodeDesign::yM)
                .build();
    }

    public static Table<Hydraulics.Margin> margins(Design design, Language language) {
        Hydraulics hydraulics = design.hydraulics();
        return Table.of("margins", "Pressure margins", hydraulics == null ? List.of() : hydraulics.margins(), language)
                .text("Rule", row -> language.render(row.ruleText(), row.rule()))
                .text("State", row -> language.render(row.stateText(), row.state()))
                .text("Tightest at", Hydraulics.Margin::subject)
                .number("Margin", "kPa", 0, Hydraulics.Margin::marginKpa)
                .number("Wanted", "kPa", 0, Hydraulics.Margin::wantedKpa)
                .text(
                        "Remedy",
                        row -> row.marginKpa() < row.wantedKpa() - 0.5
                                ? language.render(row.remedyText(), row.remedy())
                                : null)
                .build();
    }
}
