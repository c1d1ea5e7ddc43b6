package teplo.demand;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.testkit.Bench;

class LimitsTest {
    private static final Bench BENCH = new Bench(new DemandService());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
hot-water-demand | {} | consumers
hot-water-demand | {consumers: [{count: 5, dailyL: 9, peakHourL: 2, fixtureFlowLS: 0.1}]} | consumers[0].fixtureFlowLH
hot-water-demand | {consumers: [{type: office, count: 900, fixtures: 1}]} | consumers[0].fixtures
hot-water-demand | {showers: {heads: 2}, hotWaterC: 5} | hotWaterC
water-meter | {peakFlowLS: 900} | peakFlowLS
water-meter | {peakFlowM3H: 2, meanFlowM3H: 3} | meanFlowM3H
water-meter | {peakFlowM3H: 2, nominalDiameterMm: 33} | nominalDiameterMm
riser-heat-loss | {outerDiameterMm: 30, wallMm: 15, lengthM: 9, flowLS: 1} | wallMm
riser-heat-loss | {outerDiameterMm: 30, wallMm: 2, lengthM: 9, flowLS: 1, hotWaterC: 16} | hotWaterC
building-loads | {returnC: 150, buildings: [{heatingKw: 1}]} | returnC
building-loads | {ventilationSupplyC: 60, buildings: [{heatingKw: 1}]} | ventilationReturnC
building-loads | {hotWaterReturnC: 70, buildings: [{heatingKw: 1}]} | hotWaterReturnC
building-loads | {city: tambov, buildings: [{volumeM3: 0}]} | buildings[0].volumeM3
building-loads | {city: tambov, buildings: [{use: skool, volumeM3: 9}]} | buildings[0].use
building-loads | {city: tambov, ventilationOutdoorC: -40, buildings: [{volumeM3: 9}]} | ventilationOutdoorC
building-loads | {city: tambov, ventilationOutdoorC: 5, buildings: [{volumeM3: 9, indoorC: 5}]} | buildings[0].indoorC
load-duration | {city: tambov} | heatingKw
load-duration | {heatingKw: 1, designOutdoorC: 8} | designOutdoorC
load-duration | {heatingKw: 1, city: tambov, ventilationOutdoorC: 8} | ventilationOutdoorC
load-duration | {heatingKw: 1, city: tambov, warmestMonthC: 8} | warmestMonthC
load-duration | {heatingKw: 1, city: tambov, outdoorTemperaturesC: [-26]} | outdoorTemperaturesC
temperature-schedule | {city: tambov, returnC: 18} | returnC
temperature-schedule | {designOutdoorC: 8} | designOutdoorC
temperature-schedule | {city: tambov, flowExponent: 1} | flowExponent
temperature-schedule | {city: tambov, outdoorTemperaturesC: [18]} | outdoorTemperaturesC
temperature-schedule | {city: tambov, flowExponent: 0.3, openSystem: {heatingKw: 9, hotWaterKw: 1}} | flowExponent
temperature-schedule | {city: tambov, minSupplyC: 55, openSystem: {heatingKw: 9, hotWaterKw: 1}} | minSupplyC
temperature-schedule | {city: tambov, openSystem: {heatingKw: 9, hotWaterKw: 9}} | openSystem.hotWaterKw
temperature-schedule | {city: tambov, openSystem: {heatingKw: 9, hotWaterKw: 1, hotWaterC: 5}} | openSystem.hotWaterC
ventilation-return | {} | schedule
ventilation-return | {schedule: {city: tambov}, range: warm} | schedule
ventilation-return | {schedule: {city: tambov}, ventilationReturnC: 10} | ventilationReturnC
ventilation-return | {range: warm, outdoorC: 5, reference: {outdoorC: 0, supplyC: 70, returnC: 70}} | reference.returnC
ventilation-return | {range: warm, outdoorC: -5, reference: {outdoorC: 0, supplyC: 70, returnC: 40}} | outdoorC
hot-water-return | {} | schedule
hot-water-return | {schedule: {city: tambov, minSupplyC: 0}} | hotWaterC
hot-water-return | {supplyC: 90, hotWaterReturnC: 5} | hotWaterReturnC
""")
    void refuses(String calculation, String input, String field) {
        assertThat(BENCH.refused(calculation, input)).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
hot-water-demand | {consumers: [{type: apartment-bath, count: 100, fixtures: 10}]} | table in N and P
hot-water-demand | {consumers: [{type: apartment-bath, count: 100000}]} | beyond the norm
hot-water-demand | {consumers: [{type: apartment-bath, count: 30, fixtures: 1}]} | capped
hot-water-demand | {showers: {heads: 2}, hotWaterC: 55} | water at 65
water-meter | {peakFlowM3H: 9, minFlowM3H: 0.01} | combined meter
riser-heat-loss | {outerDiameterMm: 30, wallMm: 2, lengthM: 90, flowLS: 0.01} | more than 10
riser-heat-loss | {outerDiameterMm: 30, wallMm: 2, lengthM: 1, flowLS: 1, hotWaterC: 60} | below 60
building-loads | {city: ТАМБОВ, ventilationOutdoorC: -14, buildings: [{use: School, volumeM3: 900}]} | understated
building-loads | {city: tambov, buildings: [{use: school, volumeM3: 900}]} | planning assumption
building-loads | {city: tambov, buildings: [{use: school, volumeM3: 900}]} | Soviet-era
load-duration | {heatingKw: 1, city: tambov, seasonEndC: 10} | at or below 8
temperature-schedule | {city: tambov, supplyC: 160} | customary 150
temperature-schedule | {city: tambov, radiatorSupplyC: 110} | 105
ventilation-return | {range: cold, coldAir: outdoor, outdoorC: -35, supplyC: 130, reference: {outdoorC: -15, supplyC: 100, returnC: 45}} | freeze
ventilation-return | {range: cold, outdoorC: -25, supplyC: 90, reference: {outdoorC: -15, supplyC: 100, returnC: 45}} | more than its design flow
ventilation-return | {range: warm, outdoorC: 17, reference: {outdoorC: 0, supplyC: 70, returnC: 40}} | no root
hot-water-return | {supplyC: 90, hotWaterC: 67} | under 5 K
""")
    void warns(String calculation, String input, String words) {
        assertThat(BENCH.warnings(calculation, input)).contains(words);
    }

    @Test
    void aCatalogueFigureCanBeOverridden() {
        JsonNode reply = BENCH.run(
                "hot-water-demand",
                "{consumers: [{type: office, count: 100}], catalogues: {hot-water-norms: [{type: office, dailyL: 10}]}}");
        assertThat(reply.get("dailyM3Day").asDouble()).isEqualTo(1.0);
    }
}
