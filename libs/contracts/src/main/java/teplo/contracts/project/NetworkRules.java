package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The user's figures for the pressure diagram and the pumps. */
public record NetworkRules(
        @Doc("Pressure that pipes and valves bear") @Range(above = 0, max = 2500) @Nullable
        Double pipeRatingKpa) {}
