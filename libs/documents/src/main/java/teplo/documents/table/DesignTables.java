package teplo.documents.table;

import static teplo.documents.table.Table.part;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Material;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Season;
import teplo.contracts.design.SourceDesign;
import teplo.documents.cost.LifeCycle;
import teplo.text.Language;
import teplo.text.Money;

/** Every table of a design, and those that belong neither to the buildings nor to the network. */
public final class DesignTables {
    private DesignTables() {}

    /** Some may have no rows. A new table goes last, so that the workbook's sheets keep their places. */
    public static List<Table<?>> all(Design design, Language language) {
        return Stream.of(calculated(design, language), built(design, language), costs(design, language))
                .<Table<?>>flatMap(tables -> tables)
                .toList();
    }

    /** Does not make the long tables of the construction unless it must. */
    public static Optional<Table<?>> named(String name, Design design, Language language) {
        Predicate<Table<?>> wanted = table -> table.name().equals(name);
        return Stream.concat(calculated(design, language), costs(design, language))
                .filter(wanted)
                .findFirst()
                .or(() -> built(design, language).filter(wanted).findFirst());
    }

    private static Stream<Table<?>> calculated(Design design, Language language) {
        return Stream.of(
                CheckTable.of(design, language),
                BuildingTables.loads(design, language),
                BuildingTables.substations(design, language),
                BuildingTables.exchangers(design, language),
                BuildingTables.emitters(design, language),
                NetworkTables.hydraulics(design, language),
                NetworkTables.pipework(design, language),
                NetworkTables.nodes(design, language),
                NetworkTables.margins(design, language),
                sources(design, language),
                pumps(design, language),
                season(design, language),
                materials(design, language),
                assumptions(language.render(design.assumptionTexts(), design.assumptions()), language));
    }

    static Table<String> assumptions(List<String> worded, Language language) {
        return Table.of("assumptions", "Assumptions", worded, language)
                .text("Assumption", row -> row)
                .build();
    }

    private static Stream<Table<?>> built(Design design, Language language) {
        ConstructionTables construction = new ConstructionTables(design, language);
        return Stream.of(
                specification(design, language),
                construction.runs(),
                construction.fittings(),
                construction.chambers(),
                construction.profile(),
                EquipmentTables.substations(design, language),
                EquipmentTables.sources(design, language),
                EquipmentTables.fuel(design, language),
                DeviceTables.devices(design, language),
                DeviceTables.pumps(design, language));
    }

    /** None at all for a design that has no costs. */
    private static Stream<Table<?>> costs(Design design, Language language) {
        Costs costs = design.costs();
        if (costs == null) {
            return Stream.empty();
        }
        CostTables tables = new CostTables(costs, language);
        return Stream.concat(tables.all().stream(), Stream.of(tables.pipes(design.pipes())));
    }

    public static Table<SourceDesign> sources(Design design, Language language) {
        return Table.of("sources", "Sources", design.sources(), language)
                .about(row -> ElementKind.SOURCE)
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
                .word("Holds the pressure", row -> row.holdsPressure() ? "yes" : "no")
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

    public static Table<Owned<Pump>> pumps(Design design, Language language) {
        return Table.of("pumps", "Pumps", Owned.all(design.sources(), SourceDesign::id, SourceDesign::pumps), language)
                .about(row -> ElementKind.SOURCE)
                .text("Source", Owned::id)
                .word("Role", row -> row.part().role())
                .number("Working", "", 0, row -> row.part().working())
                .number("Spare", "", 0, row -> row.part().spare())
                .number("Flow of one", "m³/h", 1, row -> row.part().flowM3H())
                .number("Pressure rise", "kPa", 0, row -> row.part().headKpa())
                .number("Head", "m", 1, row -> row.part().headM())
                .number("Shaft power of one", "kW", 2, row -> row.part().shaftPowerKw())
                .build();
    }

    public static Table<Season.State> season(Design design, Language language) {
        return Table.of("season", "Over the season", design.season().points(), language)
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

    public static Table<Material> materials(Design design, Language language) {
        return Table.of("materials", "Bill of materials", PricedBill.lines(design, language), language)
                .text("Group", row -> language.render(row.groupText(), row.group()))
                .text("Item", row -> language.render(row.itemText(), row.item()))
                .number("Quantity", "", Column.AS_GIVEN, PricedBill::quantity)
                .text("Unit", row -> language.render(row.unitText(), row.unit()))
                .details()
                .text("Kind", Material::kind)
                .number("DN", "mm", 0, Material::nominalDiameterMm)
                .text("Size", Material::size)
                .text("Variant", Material::variant)
                .number("Position", "", 0, Material::position)
                .with(
                        design.costs(),
                        (table, costs) -> table.money("Amount", new Money(costs.currency()), "", Material::amount)
                                .word("Included in", row -> part(row.includedIn(), LifeCycle::name)))
                .build();
    }

    /** The bill in the nine columns of GOST 21.110. A design knows no product codes and no suppliers. */
    public static Table<Material> specification(Design design, Language language) {
        List<Material> bill = design.billOfMaterials();
        // Designs of the first release have no positions.
        List<Material> numbered = IntStream.range(0, bill.size())
                .mapToObj(i -> bill.get(i).position() == null ? bill.get(i).at(i + 1) : bill.get(i))
                .toList();
        return Table.of("specification", "Specification", numbered, language)
                .under(row -> language.render(row.groupText(), row.group()))
                .number("Position", "", 0, Material::position)
                .text("Name and technical data", row -> language.render(row.itemText(), row.item()))
                .text("Type, mark or document", row -> part(row.type(), type -> language.render(row.typeText(), type)))
                .text("Product code", row -> null)
                .text("Supplier", row -> null)
                .text("Unit", row -> language.render(row.unitText(), row.unit()))
                .number("Quantity", "", Column.AS_GIVEN, Material::quantity)
                .number("Mass of one", "kg", Column.AS_GIVEN, Material::unitMassKg)
                .text("Note", row -> part(row.note(), note -> language.render(row.noteText(), note)))
                .form();
    }
}
