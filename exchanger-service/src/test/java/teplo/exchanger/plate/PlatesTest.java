package teplo.exchanger.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.ExchangerService;
import teplo.testkit.Bench;
import teplo.text.Text;

class PlatesTest {
    private static final Bench BENCH = new Bench(new ExchangerService());
    private static final String TAP = "hot: {inletC: 70, outletC: 30}, cold: {inletC: 5, outletC: 60}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plate-channel | plate: maslov, reynolds: 1000, prandtl: 3, pitchToGapRatio: 5, frictionFactor: 1 | reynolds
            plate-channel | plate: maslov, reynolds: 5000, prandtl: 3, pitchToGapRatio: 2, frictionFactor: 1 | pitchToGapRatio
            plate-channel | plate: maslov, reynolds: 5000, prandtl: 3, pitchToGapRatio: 5, frictionFactor: 0.03 | frictionFactor
            plate-channel | plate: maslov, reynolds: 5000, prandtl: 3, pitchToGapRatio: 5, frictionFactor: 1, regime: laminar | regime
            plate-channel | plate: p-2, reynolds: 5000, prandtl: 3, wallPrandtl: 0 | wallPrandtl
            plate-exchanger | dutyKw: 500, TAP, pressureMpa: 1.7 | pressureMpa
            plate-exchanger | dutyKw: 500, TAP, plate: r-06, maxTemperatureC: 160 | maxTemperatureC
            plate-exchanger | dutyKw: 500, TAP, plate: p-2, maxTemperatureC: 201 | maxTemperatureC
            plate-exchanger | dutyKw: 500, TAP, maxTemperatureC: 60 | maxTemperatureC
            plate-exchanger | dutyKw: 500, hot: {inletC: 160, outletC: 80}, cold: {inletC: 5, outletC: 60}, plate: r-03 | hot.inletC
            plate-exchanger | dutyKw: 500000, TAP | plate
            plate-heater | dutyKw: 500000, TAP | plate
            plate-heater | dutyKw: 500, TAP, foulingFactor: 1.1 | foulingFactor
            plate-heater | dutyKw: 500, TAP, pressureMpa: 1.2 | pressureMpa
            """)
    void refuses(String name, String input, String field) {
        assertThat(BENCH.refused(name, yaml(input))).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plate-channel | plate: p-2, reynolds: 40000, prandtl: 3 | out of the range
            plate-channel | plate: ahlborn, reynolds: 500, prandtl: 3 | friction law
            plate-channel | plate: p-2, reynolds: 500, prandtl: 3, regime: squeezed | doubtful
            plate-channel | plate: r-03, reynolds: 20, prandtl: 3 | borrowed
            plate-channel | plate: maslov, reynolds: 5000, prandtl: 3, pitchToGapRatio: 5, frictionFactor: 1 | 14-29 %
            plate-exchanger | dutyKw: 900, TAP, plate: r-03, channelsPerPass: 4, passes: 1 | not adequate: its margin
            plate-exchanger | dutyKw: 10, TAP, plate: r-03 | under 0.1 m/s
            plate-exchanger | dutyKw: 10, TAP, plate: r-03 | under 4 channels
            plate-exchanger | dutyKw: 10, TAP, plate: r-03 | cantilever frame
            plate-exchanger | dutyKw: 10, TAP | preliminary
            plate-exchanger | dutyKw: 1, TAP, plate: brazed-006 | out of the range
            plate-exchanger | dutyKw: 900, TAP, plate: r-06 | 0.3 MPa between
            plate-exchanger | dutyKw: 900, TAP, pressureMpa: 1.4 | welded channels
            plate-heater | dutyKw: 900, TAP, velocityMS: 0.9 | over 150 kPa
            plate-heater | dutyKw: 900, TAP, velocityMS: 0.08 | under 0.1 m/s
            plate-heater | dutyKw: 900, hot: {inletC: 70, outletC: 50}, cold: {inletC: 5, outletC: 60} | unequal passes
            """)
    void warns(String name, String input, String warning) {
        assertThat(BENCH.warnings(name, yaml(input))).contains(warning);
    }

    @Test
    void everyLawOfEveryFamilyCanBeWorkedThrough() {
        for (Correlation law : PlateTables.CHANNELS.rows(Worksheet.quiet())) {
            JsonNode reply = BENCH.run(
                    "plate-channel",
                    Text.fill("{plate: {}, regime: {}, reynolds: 500, prandtl: 3}", law.plate(), law.regime()));
            assertThat(reply.path("nusselt").asDouble()).as("%s", law).isPositive();
        }
    }

    /** Reference sizes from 10 kW to 20 MW, with 40 and 50 kPa allowed. */
    @ParameterizedTest
    @CsvSource({
        "10, 70, 30, 5, 60, brazed-002, 1, 0.3",
        "100, 70, 30, 5, 60, brazed-006, 1, 2.8",
        "300, 70, 30, 5, 60, r-03, 1, 10.5",
        "20000, 70, 30, 5, 60, r-06, 3, 527",
        "10, 150, 75, 70, 95, brazed-002, 1, 0.22",
        "300, 150, 75, 70, 95, r-03, 1, 8.1",
        "20000, 150, 75, 70, 95, r-06, 4, 372"
    })
    void movesFromBrazedPlatesToParallelUnits(
            double dutyKw,
            double hotInC,
            double hotOutC,
            double coldInC,
            double coldOutC,
            String plate,
            int units,
            double areaM2) {
        JsonNode reply = BENCH.run(
                "plate-exchanger",
                Text.fill(
                        "{dutyKw: {}, hot: {inletC: {}, outletC: {}, allowedPressureDropKpa: 40},"
                                + " cold: {inletC: {}, outletC: {}, allowedPressureDropKpa: 50}}",
                        dutyKw,
                        hotInC,
                        hotOutC,
                        coldInC,
                        coldOutC));
        assertThat(reply.path("plate").asText()).isEqualTo(plate);
        assertThat(reply.path("parallelUnits").asInt()).isEqualTo(units);
        assertThat(reply.path("areaM2").asDouble()).isCloseTo(areaM2, withinPercentage(2));
    }

    @Test
    void aVelocityFixesTheChannels() {
        // 900 kW over 40 K are 5.38 kg/s, or 0.00545 m³/s; at 0.4 m/s that fills 5.6 channels of 0.00245 m².
        assertThat(BENCH.run("plate-exchanger", yaml("dutyKw: 900, TAP, plate: r-06, velocityMS: 0.4"))
                        .path("channelsPerPass")
                        .asInt())
                .isEqualTo(6);
    }

    private static String yaml(String fields) {
        return "{" + fields.replace("TAP", TAP) + "}";
    }
}
