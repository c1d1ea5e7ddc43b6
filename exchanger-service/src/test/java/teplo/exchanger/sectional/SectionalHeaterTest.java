package teplo.exchanger.sectional;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.exchanger.ExchangerService;
import teplo.testkit.Bench;

class SectionalHeaterTest {
    private static final Bench BENCH = new Bench(new ExchangerService());
    private static final String TAP = "{hot: {inletC: 70, outletC: 30}, cold: {inletC: 5, outletC: 60}, ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"dutyKw: 500, sectionLengthM: 3 | sectionLengthM", "dutyKw: 1000000 | shellDiameterMm"})
    void refuses(String input, String field) {
        assertThat(BENCH.refused("sectional-heater", TAP + input + "}")).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dutyKw: 50 | under 10000
            dutyKw: 1200, shellDiameterMm: 114 | over 1.5 m/s
            dutyKw: 1200, shellDiameterMm: 114 | over 150 kPa
            dutyKw: 1200, shellDiameterMm: 114 | longer than 10
            dutyKw: 1200, sections: 2 | The sections given have
            dutyKw: 1200 | unconfirmed
            """)
    void warns(String input, String warning) {
        assertThat(BENCH.warnings("sectional-heater", TAP + input + "}")).contains(warning);
    }
}
