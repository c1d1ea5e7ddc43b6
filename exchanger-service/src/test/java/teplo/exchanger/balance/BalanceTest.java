package teplo.exchanger.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.testkit.Arithmetic;

class BalanceTest {
    private static final Medium AIR = Medium.constant(1005);

    private final Worksheet sheet = new Worksheet(Overrides.NONE, true);

    @AfterEach
    void stepsCanBeRetyped() {
        assertThat(Arithmetic.faults(sheet.steps())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "100, 70, 30, , 0, 60, , cold.inletC",
        "100, 50, 30, , 50, 60, , hot.inletC",
        "100, 201, 30, , 5, 60, , hot.inletC",
        "100, 70, , , 5, 60, , hot.outletC",
        "100, 70, 30, , 5, , 0, cold.flowKgS",
        "100, 70, 5, , 5, 60, , hot.outletC",
        "100, 70, 30, , 5, 70, , cold.outletC",
        "100, 70, 70, , 5, 60, , hot.outletC",
        ", 70, 30, , 5, 60, , dutyKw",
        "0, 70, 30, , 5, 60, , dutyKw",
        "100, 70, 30, 0.62, 5, 60, , dutyKw",
        "100, 70, , 0.3, 5, 60, , hot.flowKgS",
    })
    void aWaterHeaterRefuses(
            @Nullable Double dutyKw,
            double hotInC,
            @Nullable Double hotOutC,
            @Nullable Double hotKgS,
            double coldInC,
            @Nullable Double coldOutC,
            @Nullable Double coldKgS,
            String field) {
        assertThatThrownBy(() -> Balance.ofWater(
                        dutyKw, Given.water(hotInC, hotOutC, hotKgS), Given.water(coldInC, coldOutC, coldKgS), sheet))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(field + ":");
    }

    @Test
    void anUnreachableDutyIsRefusedWithWhatCanBeReached() {
        // 2 kg/s x 1.005 kJ/(kg K) x 50 K
        assertThatThrownBy(() -> Balance.of(150.0, Given.water(60, 40.0, null), new Given(AIR, 10, null, 2.0), sheet))
                .hasMessageStartingWith("cold.outletC:")
                .hasMessageContaining("less than 100.5 kW");
    }

    @Test
    void waterIsNeverCooledBelowFreezing() {
        assertThatThrownBy(() -> Balance.of(100.0, Given.water(20, null, 1.0), new Given(AIR, -30, -10.0, null), sheet))
                .hasMessageContaining("before it reaches 0 °C");
        assertThatThrownBy(
                        () -> Balance.of(100.0, Given.water(20, -1.0, null), new Given(AIR, -30, -10.0, null), sheet))
                .hasMessageStartingWith("hot.outletC:");
    }

    @Test
    void redundantDataKeepsItsTemperaturesAndHasItsFlowRecomputed() {
        Given hot = Given.water(70, 30.0, 0.613);
        Given cold = Given.water(5, 60.0, null);
        Balance balance = Balance.ofWater(100.0, hot, cold, sheet);
        assertThat(balance.hot().flowKgS()).isCloseTo(100 / (4.180 * 40), withinPercentage(0.05));
        assertThat(sheet.warnings()).singleElement().asString().contains("recomputed");
        assertThatThrownBy(() -> Balance.of(100.0, hot, cold, sheet)).hasMessageStartingWith("hot.flowKgS:");
    }

    @Test
    void steamCondensesAtItsTemperature() {
        Balance balance = Balance.of(null, new Given(Medium.STEAM, 100, null, 1.0), Given.water(10, 60.0, null), sheet);
        assertThat(balance.dutyKw()).isCloseTo(2256.5, within(0.5));
        assertThat(balance.meanDifferenceK(sheet)).isCloseTo(50 / Math.log(90.0 / 40), within(1e-9));
    }

    @Test
    void equalCapacityFlowsHaveOneDifferenceThroughout() {
        Balance balance = Balance.of(20.1, new Given(AIR, 50, null, 1.0), new Given(AIR, 20, null, 1.0), sheet);
        assertThat(balance.meanDifferenceK(sheet)).isCloseTo(10, within(1e-9));
        assertThatThrownBy(() -> balance.parallelMeanDifferenceK("arrangement", sheet))
                .hasMessageContaining("meet at 35 °C");
    }

    @Test
    void anOutletAndAFlowGiveEachOtherBack() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double coldC = random.nextDouble(1, 90);
            double hotC = random.nextDouble(coldC + 2, 200);
            Given hot = Given.water(hotC, random.nextDouble(coldC + 0.5, hotC - 0.5), null);
            Given cold = Given.water(coldC, random.nextDouble(coldC + 0.5, hotC - 0.5), null);
            Balance first = Balance.ofWater(500.0, hot, cold, sheet);
            first.meanDifferenceK(sheet);
            Balance second = Balance.ofWater(
                    500.0,
                    Given.water(hotC, null, first.hot().flowKgS()),
                    Given.water(coldC, null, first.cold().flowKgS()),
                    sheet);
            assertThat(second.hot().outletC()).isCloseTo(first.hot().outletC(), within(1e-8));
            assertThat(second.cold().outletC()).isCloseTo(first.cold().outletC(), within(1e-8));
        }
    }
}
