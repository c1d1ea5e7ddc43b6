package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.design.Maps.subjects;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.design.Season;
import teplo.contracts.project.Connection;
import teplo.documents.table.Fact;
import teplo.documents.table.KeyFigures;
import teplo.text.Language;

/** Boilers against the peak, sources with no network, and the year's heat. */
class PlantTest {
    private static final String BATHS = "{id: baths, heatingKw: 80, showers: {heads: 30, shifts: 1}%s}";
    private static final String WORKS = "{id: works, heatingKw: 1000}";

    private static Design local(String sources, String buildings) {
        return DirectRun.design("""
                climate: {city: tambov}
                regime: {supplyC: 95, returnC: 70}
                sources: [%s]
                buildings: [%s]
                """.formatted(sources, buildings));
    }

    @Test
    void boilersUnderAPeakThatNoTankEvensOutAreWarnedOf() {
        assertThat(subjects(Faults.design("bug-shower-peak"), "boiler-peak")).containsExactly("plant");
        assertThat(subjects(local("{id: plant}", BATHS.formatted("")), "boiler-peak"))
                .containsExactly("plant");
        assertThat(subjects(local("{id: plant}", BATHS.formatted(", substation: {tankVolumeM3: 25}")), "boiler-peak"))
                .isEmpty();
        assertThat(subjects(local("{id: plant, boilers: {unitOutputsKw: [400]}}", BATHS.formatted("")), "boiler-peak"))
                .isEmpty();
    }

    @Test
    void aLocalSourceFeedsItsGivenFlow() {
        Design design = local("{id: main}, {id: small, flowKgS: 2}", WORKS);
        assertThat(design.sources().get(1).flowKgS()).isCloseTo(2, within(1e-9));
        assertThat(design.sources().get(1).heatKw()).isCloseTo(2 * 4.2 * 25, withinPercentage(0.3));
        assertThat(design.checks()).isEmpty();
    }

    @Test
    void settingsThatCannotCountWithNoNetworkAreWarnedOf() {
        assertThat(subjects(
                        local(
                                "{id: same, supplyC: 95}, {id: cool, supplyC: 75}, {id: cap, maxSupplyC: 80}, {id: pump, differentialKpa: 90}",
                                WORKS),
                        "source-setting"))
                .containsExactlyInAnyOrder("cool", "cap", "pump");
        Design design = local("{id: large, flowKgS: 50}, {id: spare}", WORKS);
        assertThat(subjects(design, "source-setting")).containsExactly("large");
        assertThat(subjects(design, "idle-source")).containsExactly("spare");
        assertThat(design.sources().get(1).boilers()).isNull();
    }

    @Test
    void theYearCountsEachBuildingByTheHeatThatItGets() {
        Design design = local("{id: plant}", "{id: fed, heatingKw: 100}, {id: choked, heatingKw: 100, flowKgS: 0.1}");
        double deliveredKw = 100 + design.buildings().get(1).heatKw();
        // 0.1 kg/s cooled from 95 °C to the rooms gives 32 kW.
        assertThat(deliveredKw).isBetween(120.0, 132.4);
        double wholeMwh = Objects.requireNonNull(
                local("", "{id: both, heatingKw: 200}").summary().annualMwh());
        assertThat(design.summary().annualMwh()).isCloseTo(wholeMwh * deliveredKw / 200, within(1e-6));
        assertThat(design.loadDuration().get("totalMwh").asDouble()).isCloseTo(wholeMwh, within(1e-6));
        assertThat(Objects.requireNonNull(design.sources().get(0).boilers()).dutyKw())
                .isCloseTo(200, within(1e-6));
        assertThat(KeyFigures.summary(design, Language.ENGLISH))
                .extracting(Fact::name)
                .contains("Load not delivered");
        assertThat(KeyFigures.year(design, Language.ENGLISH))
                .extracting(Fact::name)
                .contains("Load not delivered, a year");
    }

    @Test
    void starvedBuildingsGetMixingPumpsAndBoilersForTheirWholeLoads() {
        Design design = Faults.design("bug-starved");
        assertThat(design.buildings())
                .extracting(building -> building.substation().connection())
                .containsOnly(Connection.MIXING_PUMP);
        assertThat(design.summary().sourceKw()).isLessThan(800);
        assertThat(Objects.requireNonNull(design.sources().get(0).boilers()).dutyKw())
                .isGreaterThan(1000);
        assertThat(design.assumptions())
                .anyMatch(text -> text.startsWith("Boilers are chosen for the buildings' whole"));
    }

    @Test
    void aHouseThatGetsNoHeatAddsNoneToTheYear() {
        Season.Annual annual =
                Objects.requireNonNull(Faults.design("bug-annual-loss").season().annual());
        assertThat(annual.heatingMwh()).isCloseTo(0, within(1e-6));
    }
}
