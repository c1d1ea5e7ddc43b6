package teplo.network.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Document;
import teplo.contracts.project.PumpGroup;
import teplo.physics.Water;

/** By hand, for H = 60 - 0.002 Q², in water of 1000 kg/m³, where 1 m is 9.81 kPa. */
class PumpSetTest {
    private static final String CURVE =
            "curve: [{flowM3H: 0, headM: 60}, {flowM3H: 100, headM: 40}, {flowM3H: 150, headM: 15}]";
    private static final double KPA_M = Water.GRAVITY_MS2;

    private static PumpSet pumps(String fields) {
        return PumpSet.of(Records.of(PumpGroup.class, (ObjectNode) Document.parse("{" + fields + "}")), 0.75);
    }

    @Test
    void theCurveIsFittedAndOnePointStandsForOne() {
        PumpSet three = pumps(CURVE);
        assertEquals(60, three.shutOffM(), 1e-9);
        assertEquals(0.002, three.steepness(), 1e-12);
        assertEquals(100, three.ratedM3H());
        PumpSet one = pumps("curve: [{flowM3H: 50, headM: 30}]");
        assertEquals(40, one.headM(1, 0), 1e-9);
        assertEquals(0, one.headM(1, 100), 1e-9);
    }

    @Test
    void halfTheFlowAtAQuarterOfTheHeadTakesHalfTheSpeedAndAnEighthOfThePower() {
        PumpSet.Duty full = pumps(CURVE).duty(100 / 3.6, 40 * KPA_M, 1000);
        PumpSet.Duty half = pumps(CURVE).duty(50 / 3.6, 10 * KPA_M, 1000);
        assertEquals(15.29, full.electricityKw(), 0.01);
        assertEquals(0.5, half.speed(), 1e-9);
        assertEquals(full.electricityKw() / 8, half.electricityKw(), 1e-9);
    }

    @Test
    void theFewestPumpsRunAndAFixedSpeedThrottlesTheRest() {
        PumpSet three = pumps(CURVE + ", count: 3, variableSpeed: false");
        PumpSet.Duty duty = three.duty(200 / 3.6, 30 * KPA_M, 1000);
        assertEquals(2, duty.running());
        assertEquals(40, duty.headM(), 1e-9);
        assertEquals(30.59, duty.electricityKw(), 0.02);
        assertEquals(PumpSet.Duty.IDLE, three.duty(0, 300, 1000));
    }

    @Test
    void thePlantLosesByThePumpsThatItWasBuiltFor() {
        Curve oneOfTwo = pumps(CURVE + ", count: 2").withCount(1).curve(120, 1000);
        assertEquals(40 * KPA_M - 120.0 / 4, oneOfTwo.riseKpa(100 / 3.6), 1e-9);
    }
}
