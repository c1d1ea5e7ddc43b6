package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The fields that a pipe may take from the network's defaults. */
public record PipeSettings(
        @Doc("Laying") @Nullable Laying laying,
        @Doc("Role") @Nullable PipeRole role,
        @Doc("Nominal diameter") @Range(above = 0) @Nullable Integer nominalDiameterMm,
        @Doc("Outer diameter") @Range(above = 0) @Nullable Double outerDiameterMm,
        @Doc("Wall thickness") @Range(above = 0) @Nullable Double wallMm) {}
