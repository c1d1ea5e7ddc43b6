package teplo.documents.table;

import static teplo.documents.table.Table.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Summary;
import teplo.contracts.study.VariantsResult;
import teplo.contracts.study.VariantsResult.Change;
import teplo.contracts.study.VariantsResult.Variant;
import teplo.documents.study.Standings;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;
import teplo.text.Money;

/** The tables of variants, each of which is a row. */
public final class VariantTables implements StudyTables {
    private static final String VARIANT = "Variant";
    private static final int NAMED_BUILDINGS = 30;

    private final List<Variant> variants;
    private final List<Variant> designed;
    private final Standings standings;
    private final Language language;
    /** Then a column says which each row is in. */
    private final boolean mixedCurrencies;

    private final Money money;

    /** A variant that changes nothing has one row with no change. */
    private record Changed(String variant, @Nullable Change change) {}

    private record LeftOut(String variant, String building) {}

    public VariantTables(Study study, Language language) {
        this.language = language;
        VariantsResult result = (VariantsResult) study.result();
        variants = result.variants();
        designed = variants.stream().filter(variant -> variant.costs() != null).toList();
        standings = new Standings(result);
        mixedCurrencies = standings.comparable().size() < designed.size();
        money = new Money(mixedCurrencies ? "" : standings.currency());
    }

    @Override
    public List<Figure> figures() {
        return List.of();
    }

    @Override
    public List<Table<?>> tables() {
        return List.of(costs(), parts(), yearly(), designs(), changes(Integer.MAX_VALUE), leftOut());
    }

    private Table.Builder<Variant> ofMoney(String name, String title, List<Variant> rows) {
        return Table.of(name, title, rows, language)
                .text(VARIANT, Variant::id)
                .text("Currency", cost(costs -> mixedCurrencies ? costs.currency() : null));
    }

    private static Function<Variant, @Nullable Object> cost(Function<Costs, @Nullable Object> figure) {
        return variant -> part(variant.costs(), figure);
    }

    public Table<Variant> costs() {
        return ofMoney("variants", "Variants", variants)
                .word("Standing", standings::remark)
                .money("Capital", money, "", cost(Costs::capital))
                .money("Life-cycle cost", money, "", cost(Costs::lifeCycleCost))
                .money("Cost of a MWh", money, "MWh", cost(Costs::levelisedCostPerMwh))
                .money("Net present value", money, "", cost(Costs::npv))
                .money(
                        "Better than base by",
                        money,
                        "",
                        row -> row.equals(standings.base()) ? null : standings.gain(row))
                .details()
                .money("Present cost of the network", money, "", cost(Costs::networkCost))
                .money("The same, sized by the rules", money, "", cost(Costs::byRulesNetworkCost))
                .money("Lower bound of the network's cost", money, "", cost(Costs::lowerBound))
                .number("Years counted", "", 0, cost(Costs::years))
                .number("Discount rate", "%", Column.AS_GIVEN, cost(Costs::discountPercent))
                .build();
    }

    /** They add up to the life-cycle cost. */
    public Table<Variant> parts() {
        Table.Builder<Variant> table = ofMoney("present-costs", "Present costs", designed);
        Standings.Part.COSTS.forEach(part -> table.money(part.label(), money, "", cost(part::of)));
        return table.build();
    }

    private Table<Variant> yearly() {
        return ofMoney("yearly", "Money in a year", designed)
                .money("Fuel for heat", money, "", cost(costs -> costs.yearly().fuel()))
                .money("Fuel for loss", money, "", cost(costs -> costs.yearly().losses()))
                .money("Electricity", money, "", cost(costs -> costs.yearly().pumping()))
                .money("Upkeep", money, "", cost(costs -> costs.yearly().upkeep()))
                .money("Revenue", money, "", cost(costs -> costs.yearly().revenue()))
                .build();
    }

    public Table<Variant> designs() {
        return Table.of("designs", "Designs", designed, language)
                .text(VARIANT, Variant::id)
                .number("Buildings", "", 0, row -> part(row.summary(), Summary::buildings))
                .number("Trench", "m", 0, row -> part(row.summary(), Summary::routeLengthM))
                .number("Differential", "kPa", 0, Variant::differentialKpa)
                .number("Heat in a year", "MWh", 0, cost(Costs::heatMwh))
                .number("Loss", "MWh", 0, cost(Costs::lossMwh))
                .number("Electricity", "MWh", 1, cost(Costs::electricityMwh))
                .number("CO2", "t/year", 0, cost(Costs::co2TPerYear))
                .details()
                .number("Flow", "kg/s", 2, row -> part(row.summary(), Summary::flowKgS))
                .number("Linear heat density", "MWh/m", 2, cost(Costs::linearHeatDensityMwhM))
                .text("Errors", row -> joined(row.errors()))
                .text("Warnings", row -> joined(row.warnings()))
                .build();
    }

    /** The rules that each design fails. */
    public Table<Variant> rules() {
        List<Variant> failing = designed.stream()
                .filter(row -> !row.errors().isEmpty() || !row.warnings().isEmpty())
                .toList();
        return Table.of("rules", "Rules that the designs fail", failing, language)
                .text(VARIANT, Variant::id)
                .text("Errors", row -> joined(row.errors()))
                .text("Warnings", row -> joined(row.warnings()))
                .build();
    }

    private static @Nullable String joined(List<String> rules) {
        return rules.isEmpty() ? null : String.join(", ", rules);
    }

    /** With each value cut to so many letters. */
    public Table<?> changes(int letters) {
        List<Changed> rows = new ArrayList<>();
        for (Variant variant : variants.subList(1, variants.size())) {
            if (variant.changes().isEmpty()) {
                rows.add(new Changed(variant.id(), null));
            }
            variant.changes().forEach(change -> rows.add(new Changed(variant.id(), change)));
        }
        return Table.of("changes", "Changes", rows, language)
                .text(VARIANT, Changed::variant)
                .text("Field", row -> row.change == null ? language.label("none") : row.change.field())
                .text("In the project", row -> part(row.change, change -> value(change.was(), letters)))
                .text("In the variant", row -> part(row.change, change -> value(change.now(), letters)))
                .build();
    }

    /** A list's JSON gets spaces, at which a line can break. */
    private String value(@Nullable String given, int letters) {
        if (given == null) {
            return language.label("not given");
        }
        String text = given.startsWith("[") ? given.replace("\"", "").replaceAll("([,:])(?! )", "$1 ") : given;
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }

    private Table<?> leftOut() {
        List<LeftOut> rows = variants.stream()
                .flatMap(variant -> variant.leftOut().stream().map(id -> new LeftOut(variant.id(), id)))
                .toList();
        return Table.of("left-out", "Left out", rows, language)
                .text(VARIANT, LeftOut::variant)
                .text("Building", LeftOut::building)
                .build();
    }

    /** One row for each variant, with the first of its buildings. */
    public Table<Variant> leftOutInBrief() {
        return Table.of("left-out", "Buildings left out", designed, language)
                .text(VARIANT, Variant::id)
                .number("Count", "", 0, row -> row.leftOut().size())
                .text(
                        "Buildings",
                        row -> row.leftOut().isEmpty()
                                ? language.label("none")
                                : Particulars.ids(
                                        row.leftOut().stream()
                                                .limit(NAMED_BUILDINGS)
                                                .toList(),
                                        row.leftOut().size(),
                                        language))
                .build();
    }
}
