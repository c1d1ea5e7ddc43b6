package teplo.contracts.project;

import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** A place on the plan. */
public record Point(
        @Doc("Easting") @Range(min = -1e8, max = 1e8) double xM,
        @Doc("Northing") @Range(min = -1e8, max = 1e8) double yM) {}
