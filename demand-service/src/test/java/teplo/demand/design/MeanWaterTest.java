package teplo.demand.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Site;
import teplo.contracts.project.Climate;
import teplo.contracts.project.Regime;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.SiteStage;
import teplo.testkit.Bench;

class MeanWaterTest {
    /** The means were integrated apart from this code, over the duration curve's density. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
designOutdoorC: -25, seasonMeanC: -3.2, seasonDays: 197 | supplyC: 130, returnC: 70 | 0 | 77.6547 | 48.0733
designOutdoorC: -20, seasonMeanC: -1, seasonDays: 210 | supplyC: 110, returnC: 60 | 0 | 68.1183 | 43.1183
designOutdoorC: -15, seasonMeanC: 2, seasonDays: 220 | supplyC: 90, returnC: 60 | 0 | 57.0148 | 42.4694
designOutdoorC: -14, seasonMeanC: 3.5, seasonDays: 225 | supplyC: 80, returnC: 50 | 50 | 70.0131 | 45.6276
designOutdoorC: -25 | supplyC: 150, returnC: 70 | 0 | 86.9300 | 47.8602
city: tambov | supplyC: 55, returnC: 30 | 50 | 55 | 30
""")
    void theScheduleIsAveragedOverTheSeasonsHours(
            String climate, String regime, double hotWaterKw, double supplyC, double returnC) {
        Site site = Sites.answer(new SiteStage.Request(
                        Bench.read("{" + climate + "}", Climate.class),
                        Bench.read("{" + regime + "}", Regime.class),
                        null,
                        new Loads(1000, 0, hotWaterKw, 18),
                        false))
                .site();
        assertThat(site.meanSupplyC()).isCloseTo(supplyC, within(0.005));
        assertThat(site.meanReturnC()).isCloseTo(returnC, within(0.005));
    }
}
