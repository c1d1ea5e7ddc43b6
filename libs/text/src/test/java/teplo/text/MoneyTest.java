package teplo.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({
        "2813475.4, 2_813_475_EUR",
        "-1330000, -1_330_000_EUR",
        "4507.5, 4508_EUR",
        "63.768, 63.77_EUR",
        "0.0637681, 0.0638_EUR",
        "0, 0_EUR",
        "3e18, 3_000_000_000_000_000_000_EUR"
    })
    void anAmountIsRoundedByItsSizeAndGrouped(double amount, String shown) {
        assertThat(new Money("EUR").of(amount).english()).isEqualTo(shown.replace('_', '\u00A0'));
    }

    @Test
    void theCurrencyStaysAsTheUserWroteIt() {
        Money money = new Money("{k} zl");
        assertThat(Language.PSEUDO.render(money.perMwh(5))).isEqualTo("5.00\u00A0{k} zl/ṀŴĥ");
        assertThat(money.unit("MWh", Language.PSEUDO)).isEqualTo("{k} zl/ṀŴĥ");
    }

    @ParameterizedTest
    @CsvSource({
        "fuelPricePerMwh, Fuel price, per MWh",
        "electricityCo2KgMwh, Electricity CO2, kg/MWh",
        "co2PricePerT, CO2 price, per t",
        "co2TPerYear, CO2, t/year",
        "linearHeatDensityMwhM, Linear heat density, MWh/m",
        "lossMwh, Loss, MWh"
    })
    void theFieldsOfCostsHaveTheirUnits(String field, String label, String unit) {
        assertThat(Units.label(field)).isEqualTo(label);
        assertThat(Units.of(field)).isEqualTo(unit);
    }
}
