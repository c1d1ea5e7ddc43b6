package teplo.intake.table;

import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.project.PumpGroup;

/** A row of the table of pump curves. */
public record CurveRow(
        @Doc("Id of the source or the booster") String id,
        @Inline PumpGroup.CurvePoint point) {}
