package teplo.documents.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.design.Worked;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Plan;
import teplo.documents.drawing.PressureDiagram;
import teplo.documents.drawing.SubstationDiagram;
import teplo.documents.drawing.YearCharts;
import teplo.documents.table.BuildingTables;
import teplo.documents.table.DesignTables;
import teplo.documents.table.KeyFigures;
import teplo.documents.table.NetworkTables;
import teplo.text.Language;
import teplo.text.Text;

/** The chapters of a report after its summary, in order. */
final class Chapters {
    /** In a larger district, each kind of substation is drawn once. */
    private static final int ALL_DRAWN_UP_TO = 100;

    private final Design design;
    private final Page page;
    private final Graph graph;
    private final Language language;

    Chapters(Design design, Page page, Language language) {
        this.language = language;
        this.design = design;
        this.page = page;
        graph = new Graph(design);
    }

    void write() {
        Hydraulics hydraulics = design.hydraulics();
        if (!design.pipes().isEmpty()) {
            page.chapter("plan", "Plan");
            page.figure(
                    Plan.draw(design, graph), "The network, by pipe size. Each line is a supply and a return pipe.");
        }
        loads();
        schedule();
        year();
        if (hydraulics != null) {
            pressures(hydraulics);
        }
        sources();
        substations();
        if (!design.pipes().isEmpty()) {
            network();
        }
        page.chapter("materials", "Bill of materials");
        page.wholeTable(DesignTables.materials(design));
        assumptions();
        worked();
    }

    private void loads() {
        page.chapter("loads", "Design basis and loads");
        page.facts(KeyFigures.basis(design.site()));
        page.table(BuildingTables.loads(design), "heat load", BuildingDesign::heatKw);
    }

    private void schedule() {
        page.chapter("schedule", "Temperature schedule");
        page.figure(YearCharts.schedule(design, language), "Water temperatures against the weather.");
        page.figure(YearCharts.flows(design, language), "The network's flow over the heating season.");
        page.figure(YearCharts.returns(design, language), "Return temperatures over the heating season.");
        page.table(DesignTables.season(design));
    }

    private void year() {
        page.chapter("year", "Load duration and annual heat");
        page.figure(YearCharts.loadDuration(design, language), "The buildings' load, without the network's loss.");
        page.facts(KeyFigures.year(design.season()));
    }

    private void pressures(Hydraulics hydraulics) {
        page.chapter("pressures", "Pressure diagram");
        page.text(
                "The network is solved in two states. Winter is the design weather with the mean hot-water load. Peak flow is"
                        + " the hot-water peak at the schedule's break point; it sets the pipe sizes and the pumps. Pressures are gauge.");
        page.text(
                "The solution {} after {} iterations, with a residual of {} kPa.",
                hydraulics.converged() ? "converged" : "DID NOT CONVERGE",
                hydraulics.iterations(),
                Text.number(hydraulics.residualKpa(), 2));
        Hydraulics.Route route = hydraulics.worstRoute();
        if (route != null) {
            page.figure(
                    PressureDiagram.draw(design, graph, route, language),
                    "From " + route.source() + " to the worst-placed building, " + route.building()
                            + ". A metre of head is 9.81 kPa.");
        }
        page.table(NetworkTables.margins(design));
        if (route != null) {
            page.table(NetworkTables.route(design, route));
        }
    }

    private void sources() {
        if (!design.sources().isEmpty()) {
            page.chapter("sources", "Sources");
            page.table(DesignTables.sources(design));
            page.table(DesignTables.pumps(design));
        }
    }

    private void substations() {
        page.chapter("substations", "Substations");
        page.table(BuildingTables.substations(design), "heat load", BuildingDesign::heatKw);
        page.table(BuildingTables.exchangers(design), "duty", row -> row.part().dutyKw());
        page.table(BuildingTables.emitters(design));
        Map<List<Object>, List<BuildingDesign>> equal = design.buildings().stream()
                .filter(building -> building.flowKgS() > 0)
                .collect(Collectors.groupingBy(Chapters::equipment, LinkedHashMap::new, Collectors.toList()));
        List<BuildingDesign> drawn =
                equal.values().stream().map(group -> group.get(0)).toList();
        if (drawn.size() > ALL_DRAWN_UP_TO) {
            page.text("The largest substation of each kind is drawn below. The workbench draws that of any building.");
            drawn = largestOfEachKind(drawn);
        }
        for (BuildingDesign building : drawn) {
            Substation substation = building.substation();
            page.figure(
                    SubstationDiagram.draw(building, language),
                    Text.fill(
                            "Substation of {}. Heating, {}: {} Hot water, {}: {}",
                            building.name() == null ? building.id() : building.id() + " (" + building.name() + ")",
                            substation.connection(),
                            sentence(substation.connectionReason()),
                            substation.hotWaterScheme(),
                            sentence(substation.hotWaterReason())));
            List<BuildingDesign> others = Objects.requireNonNull(equal.get(equipment(building))).stream()
                    .skip(1)
                    .toList();
            if (!others.isEmpty()) {
                page.note(
                        "{} more have the same loads and heaters, with their own inlet water, nozzle and orifice as in the tables: {}{}.",
                        others.size(),
                        others.stream()
                                .limit(ALL_DRAWN_UP_TO)
                                .map(BuildingDesign::id)
                                .collect(Collectors.joining(", ")),
                        others.size() > ALL_DRAWN_UP_TO ? ", and so on" : "");
            }
        }
    }

    private static List<Object> equipment(BuildingDesign building) {
        Substation substation = building.substation();
        return Arrays.asList(
                building.heatingKw(),
                building.ventilationKw(),
                substation.connection(),
                substation.tapWater(),
                substation.exchangers(),
                substation.airHeaters(),
                substation.meter());
    }

    private static List<BuildingDesign> largestOfEachKind(List<BuildingDesign> buildings) {
        Map<List<Object>, BuildingDesign> largest = new LinkedHashMap<>();
        for (BuildingDesign building : buildings) {
            Substation substation = building.substation();
            largest.merge(
                    List.of(substation.connection(), substation.hotWaterScheme(), building.ventilationKw() > 0),
                    building,
                    (kept, other) -> other.heatKw() > kept.heatKw() ? other : kept);
        }
        return List.copyOf(largest.values());
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private void network() {
        page.chapter("network", "Network");
        page.table(NetworkTables.hydraulics(design), "flow", PipeDesign::sizingFlowKgS);
        page.table(NetworkTables.nodes(design), "supply pressure", NodeDesign::supplyPressureKpa);
        page.table(NetworkTables.pipework(design), "flow", PipeDesign::sizingFlowKgS);
    }

    private void assumptions() {
        page.chapter("assumptions", "Assumptions");
        page.text(
                "These defaults and unconfirmed figures shaped the design. Give a figure in the project to replace one.");
        page.body().open("ol");
        design.assumptions().forEach(assumption -> page.body().element("li", assumption));
        page.body().close();
    }

    private void worked() {
        page.chapter("worked", "Worked calculations");
        page.text(
                "The steps for the sources, the main line and typical buildings. The workbench gives those of any building.");
        for (Worked worked : design.worked()) {
            page.heading(worked.kind() == Worked.Kind.BUILDING ? worked.id() + ": " + worked.title() : worked.title());
            page.body().add(WorkedSteps.table(worked.steps(), language));
        }
    }
}
