package teplo.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** Asks for the pressures after pumps lose their power. */
public record SurgeRequest(
        @Inline Switching switching,
        @Inline Conditions conditions,

        @Doc(value = "Sources and boosters that trip", help = "All running sources") @Nullable
        List<String> trip,

        @Doc("Time to follow") @Default("30") @Range(above = 0, max = 600)
        double durationS,

        @Doc("Time step") @Default("0.01") @Range(min = 0.001, max = 0.1)
        double stepS,

        @Doc(value = "Speed of the wave", help = "By each pipe's bore and wall") @Range(min = 50, max = 2000) @Nullable
        Double waveSpeedMS,

        @Doc(value = "Time in which the pumps slow to half speed", help = "By their inertia, or 2 s")
        @Range(above = 0, max = 100_000)
        @Nullable
        Double rundownS,

        @Doc("A vessel holds the return pressure") @Default("false")
        boolean vessel)
        implements StudyRequest {}
