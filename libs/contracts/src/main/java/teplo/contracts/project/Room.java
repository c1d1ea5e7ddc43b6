package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;

/** A heated room, or several equal ones, for which emitters are wanted. */
public record Room(
        @Doc("Name") @Nullable String name,

        @Doc("Equal rooms") @Default("1") @Range(min = 1, max = 100_000)
        int count,

        @Doc("Heating load of one room") @Range(above = 0, max = 100_000)
        double heatingKw,

        @Doc(value = "Room temperature", help = "The building's, if left out") @Range(min = -10, max = 40) @Nullable
        Double indoorC,

        @Doc("Emitter") @Key("emitters") @Nullable String model,
        @Inline Placing placing,
        @Inline EmitterFactors factors) {}
