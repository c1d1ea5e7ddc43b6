package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** How often a pipe fails, and for how long. */
public record PipeFailures(
        @Doc(value = "Age", help = "10 years") @Range(min = 0, max = 200) @Nullable
        Double ageYears,

        @Doc(value = "Failures of one line at an age of 10 years", help = "0.05 a km and year")
        @Range(min = 0, max = 1000)
        @Nullable
        Double failuresPerKmYear,

        @Doc(value = "Time to repair", help = "By the bore") @Range(above = 0, max = 8760) @Nullable
        Double repairH) {}
