package teplo.documents.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Costs;
import teplo.documents.Samples;
import teplo.documents.cost.LifeCycle.Part;
import teplo.documents.cost.LifeCycle.Year;

class LifeCycleTest {
    @Test
    void whatOutlastsTheYearsIsCreditedOnlyAtTheEnd() {
        List<Year> years = new LifeCycle(Samples.costed(costs -> {}).costs()).cashFlow();

        assertThat(years).map(year -> Math.round(year.cumulative())).containsExactly(-480_000L, -456_000L, -346_800L);
        assertThat(years).map(year -> Math.round(year.leftOver())).containsExactly(0L, 0L, 140_625L);
    }

    @Test
    void aNetRenewalIsPaidEvenly() {
        Costs costs = Samples.costed(stored -> stored.withObject("/items/0").put("presentCost", 404_400))
                .costs();

        assertThat(new LifeCycle(costs).cashFlow())
                .map(year -> Math.round(year.cumulative()))
                .containsExactly(-480_000L, -464_000L, -451_200L);
        assertThat(CostWords.cashFlow(costs).english()).contains("an even payment of 10\u00A0000\u00A0EUR a year");
    }

    @Test
    void onAnyTermsThePartsMakeTheLifeCycleCostAndTheCashFlowEndsAtTheNetPresentValue() {
        Random random = new Random(16);
        for (int i = 0; i < 300; i++) {
            int years = 1 + random.nextInt(100);
            double rate = i % 5 == 0 ? 0 : 0.3 * random.nextDouble();
            double span = annuity(years, rate);
            double capital = 1e6 * random.nextDouble();
            double present = capital * span * (1 / annuity(1 + random.nextInt(200), rate) + 0.02);
            double whole = present + span * (500 + 60 + 7);
            double npv = span * 90_000 - whole;
            LifeCycle life = new LifeCycle(new Costs(
                    "EUR",
                    years,
                    100 * rate,
                    capital,
                    10,
                    1,
                    1,
                    present,
                    whole,
                    whole / (span * 10),
                    npv,
                    1,
                    null,
                    List.of(new Costs.Item("pipe", capital, present)),
                    new Costs.Yearly(500, 60, 7, 0.02 * capital, 90_000.0),
                    null,
                    null));

            assertThat(life.parts().stream().mapToDouble(Part::presentCost).sum())
                    .isCloseTo(whole, within(1e-3));
            assertThat(life.perMwh(whole)).isCloseTo(whole / (span * 10), within(1e-3));
            assertThat(life.cashFlow()).hasSize(years + 1);
            assertThat(life.cashFlow().get(years).cumulative()).isCloseTo(npv, within(1e-3));
        }
    }

    private static double annuity(int years, double rate) {
        return rate == 0 ? years : (1 - Math.pow(1 + rate, -years)) / rate;
    }
}
