package teplo.design;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.design.Designs.named;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.Device;
import teplo.contracts.design.Device.Kind;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.Material;
import teplo.contracts.input.Refusal;
import teplo.intake.Submission;
import teplo.testkit.ProjectFiles;

/** A source's equipment and fuel, against figures worked out by hand. */
class PlantEquipmentTest {
    private static final String LINK = ", {id: ab, from: a, to: b, lengthM: 100}";
    private static final String REGIME = "supplyC: 130, returnC: 70";

    /** Source s feeds 700 kW at a, and source t 350 kW at b. */
    private static String project(String regime, String second, String link) {
        return """
                climate: {designOutdoorC: -25, seasonMeanC: -2, seasonDays: 200}
                regime: {%s}
                sources: [{id: s, node: s, returnPressureKpa: 250, differentialKpa: 300}, {id: t, node: t%s}]
                buildings:
                  - {id: a, node: a, heatingKw: 600, hotWaterKw: 100}
                  - {id: b, node: b, heatingKw: 300, hotWaterKw: 50}
                network:
                  nodes: [{id: s}, {id: t}, {id: a}, {id: b}]
                  pipes: [{id: sa, from: s, to: a, lengthM: 200}, {id: tb, from: t, to: b, lengthM: 200}%s]
                """.formatted(regime, second, link);
    }

    private static Design linked(String second) {
        return DirectRun.design(project(REGIME, second, LINK));
    }

    private static Design local(String regime, String source) {
        return DirectRun.design(localProject(regime, source));
    }

    private static String localProject(String regime, String source) {
        return """
                climate: {designOutdoorC: -25}
                regime: {%s}
                sources: [{id: s%s}]
                buildings: [{id: a, heatingKw: 1000}]
                """.formatted(regime, source);
    }

    private static List<Kind> kinds(Design design, int source) {
        return requireNonNull(design.sources().get(source).equipment()).stream()
                .map(Device::kind)
                .toList();
    }

    private static Device device(Design design, int source, Kind kind) {
        return requireNonNull(design.sources().get(source).equipment())
                .get(kinds(design, source).indexOf(kind));
    }

    private static Fuel fuel(Design design, int source) {
        return requireNonNull(design.sources().get(source).fuel());
    }

    private static double tanksL(Design design, int source) {
        Device tanks = device(design, source, Kind.TANK);
        return tanks.count() * requireNonNull(tanks.volumeL());
    }

    /** 65 m³ a MW make 68.25 m³; the pumps' outlet is 250 + 300 + 150 kPa. */
    @Test
    void theSourceThatHoldsThePressureMakesUpForTheWholeNetwork() {
        Design design = linked("");
        assertThat(device(design, 0, Kind.WATER_TREATMENT).flowM3H()).isCloseTo(0.512, withinPercentage(0.1));
        assertThat(device(design, 0, Kind.MAKE_UP_VALVE).flowM3H()).isEqualTo(1.365);
        assertThat(tanksL(design, 0)).isCloseTo(2047.5, withinPercentage(0.1));
        assertThat(device(design, 0, Kind.SPILL_VALVE).setKpa()).isEqualTo(300);
        assertThat(device(design, 0, Kind.SAFETY_VALVE).setKpa()).isEqualTo(800);
        assertThat(kinds(design, 1))
                .containsExactly(Kind.HEAT_METER, Kind.STRAINER, Kind.SAFETY_VALVE, Kind.PUMP, Kind.BYPASS_VALVE);
        assertThat(design.billOfMaterials())
                .extracting(Material::item)
                .contains("Hot-water boiler, 250 kW, for 130 °C and at least 800 kPa");
        assertThat(named(design, "safety-valve")).isEmpty();
    }

    @Test
    void separatePartsMakeUpTheirOwnWater() {
        Design design = DirectRun.design(project(REGIME, "", ""));
        assertThat(device(design, 0, Kind.MAKE_UP_VALVE).flowM3H()).isEqualTo(0.91);
        assertThat(device(design, 1, Kind.MAKE_UP_VALVE).flowM3H()).isEqualTo(0.455);
    }

    /** From 57.5 °C (984.4 kg/m³) to 110 °C (950.9) water grows by 3.5 %. */
    @Test
    void tanksTakeTheGrowthWhereThatIsMore() {
        Design design = DirectRun.design(project("supplyC: 150, returnC: 70", "", LINK));
        assertThat(tanksL(design, 0)).isCloseTo(0.0355 * 68_250, withinPercentage(3));
    }

    /** 150 kW heat 2.35 t/h from 5 to 60 °C, and 70 m³ a MW make 73.5 m³. */
    @Test
    void anOpenSystemsSourcesTreatAndStoreWhatTheTapsDraw() {
        Design design = DirectRun.design(project(REGIME + ", system: open, hotWaterC: 60", ", sharePercent: 30", LINK));
        assertThat(requireNonNull(device(design, 0, Kind.WATER_TREATMENT).flowM3H())
                        + requireNonNull(device(design, 1, Kind.WATER_TREATMENT).flowM3H()))
                .isCloseTo(0.0075 * 73.5 + 1.2 * 2.35, withinPercentage(1));
        assertThat(tanksL(design, 0) + tanksL(design, 1)).isCloseTo(0.03 * 73_500 + 23_500, withinPercentage(1));
        assertThat(kinds(design, 1)).doesNotContain(Kind.SPILL_VALVE, Kind.MAKE_UP_VALVE);
    }

    /** At the break point, 70/44.9 °C, 418 + 100 kW: 518 / (4.2 × 85.1) × 15.1 / 70 = 0.313 kg/s, at 935 kg/m³. */
    @Test
    void recirculationWarmsTheInletOfBoilersThatAreHotEnough() {
        Design taps =
                Designs.patched(localProject(REGIME, ""), "{buildings: [{id: a, heatingKw: 1000, hotWaterKw: 100}]}");
        assertThat(device(taps, 0, Kind.PUMP).flowM3H()).isCloseTo(1.204, withinPercentage(1));
        assertThat(kinds(local(REGIME, ""), 0))
                .as("with no hot water the return is cold in mild weather too")
                .contains(Kind.PUMP, Kind.BYPASS_VALVE);
        Design cool = local("supplyC: 60, returnC: 40, radiatorSupplyC: 60", "");
        assertThat(kinds(cool, 0)).containsExactly(Kind.HEAT_METER, Kind.STRAINER, Kind.SAFETY_VALVE);
        assertThat(cool.assumptions()).anyMatch(text -> text.contains("condensing"));
    }

    @Test
    void boilersRunAtTheSourcesOwnSupplyUnlessThatIsTooCool() {
        assertThat(linked(", sharePercent: 20, supplyC: 95").assumptions())
                .anyMatch(text -> text.matches("The boilers of t .* at 95 °C\\."));
        assertThat(DirectRun.design(project("supplyC: 130, returnC: 60", ", sharePercent: 10, supplyC: 62", LINK))
                        .assumptions())
                .filteredOn(text -> text.startsWith("The boilers of t "))
                .singleElement()
                .matches(text -> text.endsWith("at 130 °C."));
    }

    @Test
    void anIdleSourceHasNothingToSize() {
        Design design = linked(", flowKgS: 0");
        assertThat(kinds(design, 1)).isEmpty();
        assertThat(fuel(design, 1).peakPerHour()).isZero();
        assertThat(fuel(design, 1).perYear()).isZero();
    }

    /** The valves of s open at 800 kPa, and 30 m of water add 294. */
    @ParameterizedTest
    @CsvSource({"800, 0, false", "790, 0, true", "1100, -30, false", "1090, -30, true"})
    void safetyValvesAreHeldAgainstTheLowestPipe(double ratingKpa, double levelM, boolean warned) {
        Design design = DirectRun.design(project(REGIME, "", "")
                .replace("network:", "network:\n  rules: {pipeRatingKpa: " + ratingKpa + "}")
                .replace("{id: a}", "{id: a, elevationM: " + levelM + "}"));
        assertThat(named(design, "safety-valve").contains("s")).isEqualTo(warned);
    }

    /** Water at 180 °C boils under 901 kPa. */
    @Test
    void withNoNetworkSafetyValvesGuardTheRadiators() {
        Design design = local(REGIME, "");
        assertThat(device(design, 0, Kind.SAFETY_VALVE).setKpa()).isEqualTo(600);
        assertThat(kinds(design, 0)).doesNotContain(Kind.WATER_TREATMENT, Kind.TANK);
        Design hot = local("supplyC: 180, returnC: 70", "");
        assertThat(device(hot, 0, Kind.SAFETY_VALVE).setKpa()).isEqualTo(1050);
        assertThat(named(hot, "safety-valve")).containsExactly("s");
    }

    @Test
    void naturalGasIsTheUsualFuel() {
        Fuel gas = fuel(local(REGIME, ""), 0);
        assertThat(gas.name()).isEqualTo("natural-gas");
        assertThat(gas.peakPerHour()).isCloseTo(116.8, withinPercentage(0.1));
        assertThat(gas.perYear()).isNull();
    }

    @Test
    void theFuelsTogetherGiveTheYearsHeat() {
        Design design = linked(", fuel: {name: Торф, unit: t, heatingValueMj: 10000}, fuelEfficiency: 0.8");
        assertThat(fuel(design, 1).name()).isEqualTo("Торф");
        double gasMwh = requireNonNull(fuel(design, 0).perYear()) * 33.5 * 0.92 / 3600;
        double peatMwh = requireNonNull(fuel(design, 1).perYear()) * 10_000 * 0.8 / 3600;
        assertThat(gasMwh + peatMwh).isCloseTo(design.summary().annualMwh(), withinPercentage(1e-6));
        assertThat(peatMwh / gasMwh)
                .isCloseTo(
                        design.sources().get(1).heatKw()
                                / design.sources().get(0).heatKw(),
                        withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: peat} | heatingValueMj",
                "{name: coal, unit: t} | heatingValueMj",
                "{name: peat, heatingValueMj: 10} | unit"
            })
    void aFuelWhoseHeatIsNotKnownIsRefused(String fuel, String field) {
        assertThatThrownBy(() -> local(REGIME, ", fuel: " + fuel))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("sources[0].fuel." + field);
    }

    @ParameterizedTest
    @CsvSource({"fuel, natural-gas, true", "fuel.name, coal, false"})
    void aColumnNamedFuelIsAnExtraOne(String column, String burnt, boolean ignored) {
        Submission read = DirectRun.read(ProjectFiles.zip(
                "project.yaml",
                "{climate: {designOutdoorC: -25}, buildings: [{id: a, heatingKw: 1000}]}",
                "sources.csv",
                "id," + column + "\ns,coal\n"));
        assertThat(fuel(DirectRun.design(read.project()), 0).name()).isEqualTo(burnt);
        assertThat(read.notices().stream().anyMatch(notice -> notice.english().contains("ignored fuel")))
                .isEqualTo(ignored);
    }
}
