package teplo.documents.table;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TIME_DAYS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Design;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Summary;
import teplo.text.Language;
import teplo.text.Message;

/** The short lists of figures that head a design. */
public final class KeyFigures {
    /** Delivered heat under this share of the load is told from it. */
    private static final double WHOLE_SHARE = 0.9999;

    private KeyFigures() {}

    /** A figure whose name is worded, and whose unit is a label. */
    public record Figure(String name, double value, String unit) {
        static Figure of(String label, double value, String unit, Language language) {
            return new Figure(language.label(label), value, unit);
        }

        public Fact fact(Language language) {
            return new Fact(name, language.figure(value, unit));
        }
    }

    public static List<Fact> summary(Design design, Language language) {
        Summary summary = design.summary();
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("Buildings", summary.buildings(), "", language),
                Fact.of("Heating load", summary.heatingKw(), "kW", language),
                Fact.of("Ventilation load", summary.ventilationKw(), "kW", language),
                Fact.of("Hot-water load, mean", summary.hotWaterKw(), "kW", language)));
        double loadKw = summary.heatingKw() + summary.ventilationKw() + summary.hotWaterKw();
        double deliveredKw = summary.sourceKw() - summary.networkLossKw();
        if (deliveredKw < WHOLE_SHARE * loadKw) {
            facts.add(Fact.of("Heat delivered to the buildings", deliveredKw, "kW", language));
            facts.add(Fact.of("Load not delivered", loadKw - deliveredKw, "kW", language));
        }
        if (summary.pipes() > 0) {
            facts.add(Fact.of("Route length", summary.routeLengthM(), "m", language));
            facts.add(Fact.of("Network loss", summary.networkLossKw(), "kW", language));
        }
        facts.add(Fact.of("Heat supplied in the design weather", summary.sourceKw(), "kW", language));
        facts.add(Fact.of("Network flow in the design weather", summary.flowKgS(), "kg/s", language));
        Double annualMwh = summary.annualMwh();
        if (annualMwh != null) {
            facts.add(Fact.of("Heat in a year", annualMwh, "MWh", language));
        }
        if (design.costs() != null) {
            facts.addAll(CostFigures.chief(design.costs(), language));
        }
        built(design, language).forEach(figure -> facts.add(figure.fact(language)));
        return facts;
    }

    /** Each fuel that the sources burn, in a year or else in the peak hour, and the counts of the chief fittings. */
    public static List<Figure> built(Design design, Language language) {
        Map<List<String>, Figure> fuels = new LinkedHashMap<>();
        for (SourceDesign source : design.sources()) {
            Fuel fuel = source.fuel();
            if (fuel != null) {
                Figure burnt = burnt(fuel, language);
                fuels.merge(
                        List.of(burnt.name, burnt.unit),
                        burnt,
                        (sum, more) -> new Figure(sum.name, sum.value + more.value, sum.unit));
            }
        }
        List<Figure> figures = new ArrayList<>(fuels.values());
        Construction construction = design.construction();
        if (construction != null) {
            Counts counts = Counts.of(construction.fittings());
            figures.add(new Figure(language.label("Pairs of compensators"), counts.compensatorPairs(), ""));
            figures.add(new Figure(language.label("Pairs of offsets"), counts.offsetPairs(), ""));
            figures.add(new Figure(language.label("Anchors"), counts.anchors(), ""));
            figures.add(new Figure(language.label("Pairs of network valves"), counts.valvePairs(), ""));
            figures.add(new Figure(language.label("Chambers"), counts.chambers(), ""));
        }
        return figures;
    }

    private static Figure burnt(Fuel fuel, Language language) {
        Double perYear = fuel.perYear();
        Message name = Message.of("report.fuel")
                .name("fuel", EquipmentTables.name(fuel, language))
                .term("span", perYear == null ? "hour" : "year");
        return new Figure(
                language.render(name), perYear == null ? fuel.peakPerHour() : perYear, EquipmentTables.unit(fuel));
    }

    /** The climate and the regime. */
    public static List<Fact> basis(Site site, Language language) {
        List<Fact> facts = new ArrayList<>();
        if (site.city() != null) {
            facts.add(new Fact(language.label("Climate of"), site.city()));
        }
        facts.add(Fact.of("Design outdoor temperature, heating", site.designOutdoorC(), "°C", language));
        facts.add(Fact.of("Design outdoor temperature, ventilation", site.ventilationOutdoorC(), "°C", language));
        Double days = site.seasonDays();
        Double meanC = site.seasonMeanC();
        if (days != null && meanC != null) {
            facts.add(Fact.of(
                    "Heating season",
                    Message.of("report.season")
                            .quantity("length", TIME_DAYS, days)
                            .quantity("mean", TEMPERATURE_C, meanC),
                    language));
        }
        facts.add(Fact.of("Ground temperature", site.groundC(), "°C", language));
        facts.add(Fact.of(
                "Network",
                Message.of("report.regime")
                        .quantity("supply", TEMPERATURE_C, site.supplyC())
                        .quantity("return", TEMPERATURE_C, site.returnC())
                        .term("system", site.system()),
                language));
        facts.add(Fact.of("Supply to the radiators", site.radiatorSupplyC(), "°C", language));
        facts.add(Fact.of(
                "Tap water",
                Message.of("report.tap-water")
                        .quantity("cold", TEMPERATURE_C, site.coldWaterC())
                        .quantity("hot", TEMPERATURE_C, site.hotWaterC()),
                language));
        return facts;
    }

    /** Heat over the year, by kind. */
    public static List<Fact> year(Design design, Language language) {
        Season season = design.season();
        List<Fact> facts = new ArrayList<>();
        Season.Annual annual = season.annual();
        if (annual != null) {
            facts.add(Fact.of("Heating", annual.heatingMwh(), "MWh", language));
            facts.add(Fact.of("Ventilation", annual.ventilationMwh(), "MWh", language));
            facts.add(Fact.of("Hot water", annual.hotWaterMwh(), "MWh", language));
            facts.add(Fact.of("Network loss", annual.networkLossMwh(), "MWh", language));
            facts.add(Fact.of("In all, a year", annual.totalMwh(), "MWh", language));
            double loadMwh = design.loadDuration().path("totalMwh").asDouble();
            double deliveredMwh = annual.totalMwh() - annual.networkLossMwh();
            if (deliveredMwh < WHOLE_SHARE * loadMwh) {
                facts.add(Fact.of("Load not delivered, a year", loadMwh - deliveredMwh, "MWh", language));
            }
        }
        facts.add(Fact.of("Summer load", season.summerHotWaterKw(), "kW", language));
        facts.add(Fact.of("Summer flow", season.summerFlowKgS(), "kg/s", language));
        return facts;
    }
}
