package teplo.documents.table;

import static teplo.documents.table.Table.part;

import java.util.List;
import java.util.stream.Stream;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Season;
import teplo.contracts.design.SourceDesign;
import teplo.text.Language;

/** Every table of a design, and those that belong neither to the buildings nor to the network. */
public final class DesignTables {
    private DesignTables() {}

    /** In reading order. Some may have no rows. */
    public static List<Table<?>> all(Design design, Language language) {
        return List.of(
                checks(design),
                BuildingTables.loads(design),
                BuildingTables.substations(design),
                BuildingTables.exchangers(design),
                BuildingTables.emitters(design),
                NetworkTables.hydraulics(design),
                NetworkTables.pipework(design),
                NetworkTables.nodes(design),
                NetworkTables.margins(design),
                sources(design),
                pumps(design),
                season(design),
                materials(design),
                Table.of("assumptions", "Assumptions", design.assumptions())
                        .text("Assumption", row -> row)
                        .build());
    }

    /** A row for each place where a check fails. The message is about the worst place, so only that row has it. */
    public static Table<Owned<Check>> checks(Design design) {
        List<Owned<Check>> rows = design.checks().stream()
                .flatMap(check -> (check.subjects().isEmpty() ? Stream.of("") : check.subjects().stream())
                        .map(id -> new Owned<>(id, check)))
                .toList();
        return Table.of("checks", "Checks", rows)
                .text("Place", Owned::id)
                .text("Rule", row -> row.part().rule())
                .text("Severity", row -> row.part().severity())
                .text("Worst case", row -> worst(row) ? row.part().message() : null)
                .text("Remedy", row -> worst(row) ? row.part().remedy() : null)
                .build();
    }

    public static Table<SourceDesign> sources(Design design) {
        return Table.of("sources", "Sources", design.sources())
                .text("Source", SourceDesign::id)
                .number("Heat", "kW", 0, SourceDesign::heatKw)
                .number("Flow", "kg/s", 2, SourceDesign::flowKgS)
                .number("Peak flow", "kg/s", 2, row -> part(row.peak(), SourceDesign.Peak::flowKgS))
                .number("Supply", "°C", 1, SourceDesign::supplyC)
                .number("Return", "°C", 1, SourceDesign::returnC)
                .number("Differential", "kPa", 0, SourceDesign::differentialKpa)
                .number("Return pressure", "kPa", 0, SourceDesign::returnPressureKpa)
                .text("Boilers", row -> part(row.boilers(), Equipment::of))
                .number("Boiler margin", "%", 0, row -> part(row.boilers(), Boilers::marginPercent))
                .details()
                .text("Name", SourceDesign::name)
                .text("Node", SourceDesign::node)
                .text("Holds the pressure", row -> row.holdsPressure() ? "yes" : "no")
                .number("Return flow", "kg/s", 2, SourceDesign::returnFlowKgS)
                .number(
                        "Differential at peak flow",
                        "kPa",
                        0,
                        row -> part(row.peak(), SourceDesign.Peak::differentialKpa))
                .number("Boiler duty", "kW", 0, row -> part(row.boilers(), Boilers::dutyKw))
                .number("With one boiler out", "kW", 0, row -> part(row.boilers(), Boilers::remainingKw))
                .build();
    }

    public static Table<Owned<Pump>> pumps(Design design) {
        return Table.of("pumps", "Pumps", Owned.all(design.sources(), SourceDesign::id, SourceDesign::pumps))
                .text("Source", Owned::id)
                .text("Role", row -> row.part().role())
                .number("Working", "", 0, row -> row.part().working())
                .number("Spare", "", 0, row -> row.part().spare())
                .number("Flow of one", "m³/h", 1, row -> row.part().flowM3H())
                .number("Pressure rise", "kPa", 0, row -> row.part().headKpa())
                .number("Head", "m", 1, row -> row.part().headM())
                .number("Shaft power of one", "kW", 2, row -> row.part().shaftPowerKw())
                .build();
    }

    public static Table<Season.State> season(Design design) {
        return Table.of("season", "Over the season", design.season().points())
                .number("Outdoors", "°C", 1, Season.State::outdoorC)
                .number("Supply", "°C", 1, Season.State::supplyC)
                .number("Heating return", "°C", 1, Season.State::heatingReturnC)
                .number("Ventilation return", "°C", 1, Season.State::ventilationReturnC)
                .number("Hot-water return", "°C", 1, Season.State::hotWaterReturnC)
                .number("Mixed return", "°C", 1, Season.State::returnC)
                .number("Supply flow", "kg/s", 2, Season.State::flowKgS)
                .number("Return flow", "kg/s", 2, Season.State::returnFlowKgS)
                .details()
                .number("Heating flow", "kg/s", 2, Season.State::heatingFlowKgS)
                .number("Ventilation flow", "kg/s", 2, Season.State::ventilationFlowKgS)
                .number("Hot-water flow", "kg/s", 2, Season.State::hotWaterFlowKgS)
                .build();
    }

    public static Table<Material> materials(Design design) {
        return Table.of("materials", "Bill of materials", design.billOfMaterials())
                .text("Group", Material::group)
                .text("Item", Material::item)
                .number("Quantity", "", Column.AS_NEEDED, Material::quantity)
                .text("Unit", Material::unit)
                .build();
    }

    private static boolean worst(Owned<Check> row) {
        List<String> places = row.part().subjects();
        return places.isEmpty() || places.get(0).equals(row.id());
    }
}
