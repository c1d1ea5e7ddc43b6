package teplo.contracts.design;

import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * A pipe's insulation.
 *
 * @param material a key of the catalogue or, for insulation that is not in it, a description
 * @param materialText of such a description; designs of the first release have none
 */
public record Insulation(
        String material,
        double supplyMm,
        double returnMm,
        String governedBy,
        @Nullable Message materialText) {}
