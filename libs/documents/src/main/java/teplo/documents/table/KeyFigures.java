package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import teplo.contracts.design.Design;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.design.Summary;
import teplo.text.Text;

/** The short lists of figures that head a design. */
public final class KeyFigures {
    private KeyFigures() {}

    public static List<Fact> summary(Design design) {
        Summary summary = design.summary();
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("Buildings", summary.buildings(), ""),
                Fact.of("Heating load", summary.heatingKw(), "kW"),
                Fact.of("Ventilation load", summary.ventilationKw(), "kW"),
                Fact.of("Hot-water load, mean", summary.hotWaterKw(), "kW")));
        if (summary.pipes() > 0) {
            facts.add(Fact.of("Route length", summary.routeLengthM(), "m"));
            facts.add(Fact.of("Network loss", summary.networkLossKw(), "kW"));
        }
        facts.add(Fact.of("Heat supplied in the design weather", summary.sourceKw(), "kW"));
        facts.add(Fact.of("Network flow in the design weather", summary.flowKgS(), "kg/s"));
        Double annualMwh = summary.annualMwh();
        if (annualMwh != null) {
            facts.add(Fact.of("Heat in a year", annualMwh, "MWh"));
        }
        return facts;
    }

    /** The climate and the regime. */
    public static List<Fact> basis(Site site) {
        List<Fact> facts = new ArrayList<>();
        if (site.city() != null) {
            facts.add(new Fact("Climate of", site.city()));
        }
        facts.add(Fact.of("Design outdoor temperature, heating", site.designOutdoorC(), "°C"));
        facts.add(Fact.of("Design outdoor temperature, ventilation", site.ventilationOutdoorC(), "°C"));
        Double days = site.seasonDays();
        Double meanC = site.seasonMeanC();
        if (days != null && meanC != null) {
            facts.add(
                    new Fact("Heating season", Figures.of(days, "days") + " at a mean of " + Figures.of(meanC, "°C")));
        }
        facts.add(Fact.of("Ground temperature", site.groundC(), "°C"));
        facts.add(new Fact("Network", Text.fill("{}/{} °C, {} system", site.supplyC(), site.returnC(), site.system())));
        facts.add(Fact.of("Supply to the radiators", site.radiatorSupplyC(), "°C"));
        facts.add(new Fact("Tap water", Text.fill("from {} to {} °C", site.coldWaterC(), site.hotWaterC())));
        return facts;
    }

    /** Heat over the year, by kind. */
    public static List<Fact> year(Season season) {
        List<Fact> facts = new ArrayList<>();
        Season.Annual annual = season.annual();
        if (annual != null) {
            facts.add(Fact.of("Heating", annual.heatingMwh(), "MWh"));
            facts.add(Fact.of("Ventilation", annual.ventilationMwh(), "MWh"));
            facts.add(Fact.of("Hot water", annual.hotWaterMwh(), "MWh"));
            facts.add(Fact.of("Network loss", annual.networkLossMwh(), "MWh"));
            facts.add(Fact.of("In all, a year", annual.totalMwh(), "MWh"));
        }
        facts.add(Fact.of("Summer load", season.summerHotWaterKw(), "kW"));
        facts.add(Fact.of("Summer flow", season.summerFlowKgS(), "kg/s"));
        return facts;
    }
}
