package teplo.network.year;

import static teplo.text.Quantity.TIME_HOURS;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Costs;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.LineDevice;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Fuelling;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.YearResult;
import teplo.network.cost.Ledger;
import teplo.network.cost.PriceUse;
import teplo.network.cost.Prices;
import teplo.network.model.NetworkModel;
import teplo.network.study.Studied;
import teplo.text.Message;

/** The design's capital with the study's own energies, where its hours can stand for a year. */
record YearCosts(Studied studied, YearResult.Summary summary, Findings.Builder findings) {
    /** One season is shorter than another, so a series counts as whole from this share of the climate's. */
    private static final double SEASON_SHARE = 0.9;

    private static final Findings.Rule PART_YEAR =
            Findings.Rule.warning("part-year", Message.of("costs.remedy.part-year"));

    /** None if the design has no costs, or if the series is shorter than a season. */
    @Nullable
    Costs of(List<YearResult.Source> sources) {
        StudyBasis.Capital capital = studied.basis().capital();
        if (capital == null || !standsForAYear()) {
            return null;
        }
        NetworkModel model = studied.model();
        Prices prices = new Prices(capital.economics(), new Worksheet(studied.catalogues(), false));
        Ledger.Year year = new Ledger.Year(
                summary.heatMwh(),
                summary.networkLossMwh(),
                summary.electricityMwh(),
                IntStream.range(0, sources.size())
                        .mapToObj(s -> new Ledger.Burnt(
                                model.source(s), Math.max(0, sources.get(s).fuelMwh())))
                        .toList());
        double trenchM = IntStream.range(0, model.pipeCount())
                .mapToDouble(model::lengthM)
                .sum();
        Costs costs = new Ledger(prices).costs(capital.items(), trenchM, year);
        findings.assume(Message.of("costs.of-year")).assume(Message.of("costs.scope"));
        PriceUse use = new PriceUse(prices);
        use.energies(year, findings);
        use.report(costs, findings);
        listOmissions(model);
        return costs;
    }

    private void listOmissions(NetworkModel model) {
        IntStream.range(0, model.sourceCount())
                .mapToObj(model::source)
                .filter(Fuelling::isHeatPump)
                .forEach(source -> findings.assume(Message.of("costs.heat-pump").name("source", source.id())));
        if (model.devices().stream().anyMatch(device -> device.given().kind() == LineDevice.Kind.BOOSTER)) {
            findings.assume(Message.of("costs.year-boosters"));
        }
    }

    private boolean standsForAYear() {
        NetworkModel model = studied.model();
        double seasonHours = 24 * Objects.requireNonNull(model.site().seasonDays());
        int hours = summary.hours();
        if (hours < SEASON_SHARE * seasonHours) {
            findings.assume(Message.of("year.too-short-for-costs")
                    .count("hours", hours)
                    .quantity("season", TIME_HOURS, seasonHours));
            return false;
        }
        if (hours < Series.YEAR_HOURS) {
            findings.assume(Message.of("costs.series-as-year").count("hours", hours));
        }
        boolean hotWater = IntStream.range(0, model.tapCount())
                .anyMatch(tap -> model.consumer(tap).hotWaterKw() > 0);
        if (hotWater && hours < 24 * SeasonCurve.HOT_WATER_DAYS) {
            findings.fail(
                    PART_YEAR,
                    ElementKind.PROJECT,
                    "hours",
                    0,
                    Message.of("costs.no-summer")
                            .count("hours", hours)
                            .quantity("usual", TIME_HOURS, 24 * SeasonCurve.HOT_WATER_DAYS));
        }
        return true;
    }
}
