package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.design.CostAudit.same;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.project.Project;
import teplo.contracts.study.YearResult;
import teplo.text.Message;

/** The costs of the study {@code year}. */
class YearCostsTest {
    private static YearResult year(DirectStudy study, int hours) {
        return study.study(
                "{\"kind\": \"year\", \"hours\": {\"outdoorC\": " + Collections.nCopies(hours, -1) + "}}",
                YearResult.class);
    }

    @Test
    void forHeatingAloneTheDesignsEstimatesAreNearAndARebuiltBasisGivesTheSame() {
        Project project =
                DirectRun.read(CostsTest.TOWN.getBytes(StandardCharsets.UTF_8)).project();
        DirectStudy study = DirectStudy.of(project);
        Costs estimate = study.design().costs();
        Costs costs = study.study("kind: year", YearResult.class).costs();
        CostAudit.check(costs);
        assertThat(costs.items()).isEqualTo(estimate.items());
        assertThat(costs.lossMwh()).isCloseTo(estimate.lossMwh(), withinPercentage(3));
        assertThat(costs.electricityMwh()).isCloseTo(estimate.electricityMwh(), withinPercentage(3));
        assertThat(DirectStudy.stored(project, study.design())
                        .study("kind: year", YearResult.class)
                        .costs()
                        .lifeCycleCost())
                .isCloseTo(costs.lifeCycleCost(), withinPercentage(1e-3));
    }

    @Test
    void eachSourceBurnsItsOwnFuelAndTheBoosterCounts() throws IOException {
        DirectStudy study = DirectStudy.of(Files.readString(Path.of("../../examples/existing-network/project.yaml"))
                        .replace(
                                "fuel: {name: wood}",
                                "fuel: {name: wood}\n    fuelPricePerMwh: 20\n    fuelCo2KgMwh: 0")
                + "economics: {heatPricePerMwh: 80}");
        CostAudit.check(study.design());
        assertThat(study.design().assumptionTexts()).extracting(Message::key).contains("costs.boosters");
        YearResult year = year(study, 8760);
        Costs.Yearly yearly = year.costs().yearly();
        double gasMwh = year.sources().get(0).fuelMwh();
        double boosterMwh = year.devices().get(0).electricityMwh();
        double pumpsMwh = boosterMwh
                + year.sources().stream()
                        .mapToDouble(YearResult.Source::electricityMwh)
                        .sum();
        assertThat(boosterMwh).isPositive();
        same(
                yearly.fuel() + yearly.losses(),
                43 * gasMwh + 20 * year.sources().get(1).fuelMwh());
        same(yearly.pumping(), 200 * pumpsMwh);
        same(yearly.revenue(), 80 * year.summary().heatMwh());
        same(year.costs().co2TPerYear(), 0.198 * gasMwh + 0.25 * pumpsMwh);
        assertThat(year.checks()).extracting(Check::rule).doesNotContain("part-year");
        assertThat(year(study, 5000).checks()).extracting(Check::rule).contains("part-year");
    }

    @Test
    void aSeasonStandsForAYearButAWeekDoesNot() {
        DirectStudy study = DirectStudy.of(CostsTest.TOWN);
        YearResult season = year(study, 5040);
        assertThat(season.costs().heatMwh()).isEqualTo(season.summary().heatMwh());
        assertThat(season.assumptionTexts()).extracting(Message::key).contains("costs.series-as-year");
        assertThat(season.checks()).extracting(Check::rule).doesNotContain("part-year");
        YearResult week = year(study, 168);
        assertThat(week.costs()).isNull();
        assertThat(week.assumptionTexts()).extracting(Message::key).contains("year.too-short-for-costs");
    }

    @Test
    void aDesignWithNoCostsGivesNone() {
        assertThat(year(DirectStudy.of(CostsTest.TOWN.replace("economics: {}", "")), 8760)
                        .costs())
                .isNull();
    }
}
