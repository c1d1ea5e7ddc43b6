package teplo.documents.report;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.PRESSURE_KPA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.design.Worked;
import teplo.documents.cost.CostBasis;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Plan;
import teplo.documents.drawing.PressureDiagram;
import teplo.documents.drawing.SubstationDiagram;
import teplo.documents.drawing.YearCharts;
import teplo.documents.table.BuildingTables;
import teplo.documents.table.DesignTables;
import teplo.documents.table.DeviceTables;
import teplo.documents.table.KeyFigures;
import teplo.documents.table.NetworkTables;
import teplo.text.Language;
import teplo.text.Message;

/** The chapters of a report after its summary, in order. */
final class Chapters {
    /** In a larger district, each kind of substation is drawn once. */
    private static final int ALL_DRAWN_UP_TO = 100;

    private final Design design;
    private final Page page;
    private final Graph graph;
    private final BuildChapters build;
    private final Language language;

    Chapters(Design design, Page page, Language language) {
        this.language = language;
        this.design = design;
        this.page = page;
        graph = new Graph(design);
        build = new BuildChapters(design, page, language);
    }

    void write() {
        Hydraulics hydraulics = design.hydraulics();
        if (!design.pipes().isEmpty()) {
            page.chapter("plan", "Plan");
            page.figure(Plan.draw(design, graph, language), Message.of("report.plan"));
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
        build.construction();
        build.specification();
        if (design.costs() != null) {
            new CostChapter(design.costs(), CostBasis.of(design, language), page, language).write(design);
        }
        assumptions();
        worked();
    }

    private void loads() {
        page.chapter("loads", "Design basis and loads");
        page.facts(KeyFigures.basis(design.site(), language));
        page.table(BuildingTables.loads(design, language), "heat-load", BuildingDesign::loadKw);
    }

    private void schedule() {
        page.chapter("schedule", "Temperature schedule");
        page.figure(YearCharts.schedule(design, language), Message.of("report.schedule"));
        page.figure(YearCharts.flows(design, language), Message.of("report.flows"));
        page.figure(YearCharts.returns(design, language), Message.of("report.returns"));
        page.table(DesignTables.season(design, language));
    }

    private void year() {
        page.chapter("year", "Load duration and annual heat");
        page.figure(YearCharts.loadDuration(design, language), Message.of("report.load-duration"));
        page.facts(KeyFigures.year(design, language));
    }

    private void pressures(Hydraulics hydraulics) {
        page.chapter("pressures", "Pressure diagram");
        page.text(Message.of("report.states"));
        page.text(convergence(hydraulics));
        Hydraulics.Route route = hydraulics.worstRoute();
        if (route != null) {
            page.figure(
                    PressureDiagram.draw(design, graph, route, language),
                    Message.of("report.worst-route")
                            .name("source", route.source())
                            .name("building", route.building())
                            .quantity("metre", PRESSURE_KPA, PressureDiagram.KPA_PER_M));
        }
        page.table(DeviceTables.devices(design, language));
        page.table(NetworkTables.margins(design, language));
        if (route != null) {
            page.table(NetworkTables.route(design, route, language));
        }
    }

    private static Message convergence(Hydraulics solved) {
        return solved.converged()
                ? Message.of("report.converged")
                        .count("iterations", solved.iterations())
                        .quantity("residual", DIFFERENTIAL_KPA, solved.residualKpa())
                : Message.of("report.not-converged")
                        .count("iterations", solved.iterations())
                        .quantity("residual", DIFFERENTIAL_KPA, solved.residualKpa());
    }

    private void sources() {
        if (!design.sources().isEmpty()) {
            page.chapter("sources", "Sources");
            page.table(DesignTables.sources(design, language));
            page.table(DeviceTables.pumps(design, language));
            page.table(DesignTables.pumps(design, language));
            build.sourceEquipment();
        }
    }

    private void substations() {
        page.chapter("substations", "Substations");
        page.table(BuildingTables.substations(design, language), "heat-load", BuildingDesign::loadKw);
        page.table(
                BuildingTables.exchangers(design, language),
                "duty",
                row -> row.part().dutyKw());
        page.table(BuildingTables.emitters(design, language));
        build.substationEquipment();
        Map<List<Object>, List<BuildingDesign>> equal = design.buildings().stream()
                .filter(building -> building.flowKgS() > 0 || building.loadKw() > 0)
                .collect(Collectors.groupingBy(SubstationDiagram::likeness, LinkedHashMap::new, Collectors.toList()));
        List<BuildingDesign> drawn =
                equal.values().stream().map(group -> group.get(0)).toList();
        if (drawn.size() > ALL_DRAWN_UP_TO) {
            page.text(Message.of("report.largest-drawn"));
            drawn = largestOfEachKind(drawn);
        }
        for (BuildingDesign building : drawn) {
            page.figure(SubstationDiagram.draw(building, language), caption(building));
            List<BuildingDesign> group = Objects.requireNonNull(equal.get(SubstationDiagram.likeness(building)));
            if (group.size() > 1) {
                page.note(equalSubstations(group.subList(1, group.size())));
            }
        }
    }

    private Message caption(BuildingDesign building) {
        Substation substation = building.substation();
        return Message.of("report.substation")
                .name(
                        "building",
                        building.name() == null ? building.id() : building.id() + " (" + building.name() + ")")
                .term("connection", substation.connection())
                .name("connectionReason", sentence(substation.connectionReasonText(), substation.connectionReason()))
                .term("scheme", substation.hotWaterScheme())
                .name("schemeReason", sentence(substation.hotWaterReasonText(), substation.hotWaterReason()));
    }

    private static Message equalSubstations(List<BuildingDesign> others) {
        List<String> ids =
                others.stream().limit(ALL_DRAWN_UP_TO).map(BuildingDesign::id).toList();
        return ids.size() == others.size()
                ? Message.of("report.equal-substations")
                        .count("count", others.size())
                        .names("ids", ids)
                : Message.of("report.many-equal-substations")
                        .count("count", others.size())
                        .names("ids", ids);
    }

    private static List<BuildingDesign> largestOfEachKind(List<BuildingDesign> buildings) {
        Map<List<Object>, BuildingDesign> largest = new LinkedHashMap<>();
        for (BuildingDesign building : buildings) {
            Substation substation = building.substation();
            largest.merge(
                    List.of(substation.connection(), substation.hotWaterScheme(), building.ventilationKw() > 0),
                    building,
                    (kept, other) -> other.loadKw() > kept.loadKw() ? other : kept);
        }
        return List.copyOf(largest.values());
    }

    private String sentence(@Nullable Message reason, String storedEnglish) {
        String text = language.render(reason, storedEnglish);
        return text.endsWith(".") ? text : text + ".";
    }

    private void network() {
        page.chapter("network", "Network");
        page.table(NetworkTables.hydraulics(design, language), "flow", PipeDesign::sizingFlowKgS);
        page.table(NetworkTables.nodes(design, language), "supply-pressure", NodeDesign::supplyPressureKpa);
        page.table(NetworkTables.pipework(design, language), "flow", PipeDesign::sizingFlowKgS);
    }

    private void assumptions() {
        page.chapter("assumptions", "Assumptions");
        page.text(Message.of("report.assumptions"));
        page.list(language.render(design.assumptionTexts(), design.assumptions()));
    }

    private void worked() {
        page.chapter("worked", "Worked calculations");
        page.text(Message.of("report.worked"));
        for (Worked worked : design.worked()) {
            String title = language.render(worked.titleText(), worked.title());
            page.heading(worked.kind() == Worked.Kind.BUILDING ? worked.id() + ": " + title : title);
            page.body().add(WorkedSteps.table(worked.steps(), language));
        }
    }
}
