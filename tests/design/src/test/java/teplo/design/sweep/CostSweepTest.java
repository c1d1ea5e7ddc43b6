package teplo.design.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.design.CostAudit;
import teplo.design.DirectRun;

/** The sums of the costs hold for the sweep's awkward projects too. */
class CostSweepTest {
    static LongStream few() {
        return LongStream.range(0, 10);
    }

    static LongStream many() {
        return LongStream.range(10, 300);
    }

    @ParameterizedTest
    @MethodSource("few")
    void theCostsAddUp(long seed) {
        ObjectNode project = (ObjectNode) RandomProject.of(seed);
        project.putObject("economics").put("heatPricePerMwh", 80);
        ObjectNode climate = project.withObjectProperty("climate");
        if (!climate.has("city") && !climate.has("seasonDays")) {
            climate.put("seasonDays", 200)
                    .put("seasonMeanC", (climate.path("designOutdoorC").asDouble(-25) + 24) / 4);
        }
        CostAudit.check(DirectRun.design(project.toString()));
    }

    @ParameterizedTest
    @MethodSource("many")
    @Tag("slow")
    void theyDoForManyMore(long seed) {
        theCostsAddUp(seed);
    }
}
