package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;

/** What the user fixes about a substation; the rest is chosen. */
public record SubstationChoices(
        @Doc("Heating connection") @Nullable Connection connection,
        @Doc("Hot-water scheme") @Nullable HotWaterScheme hotWaterScheme) {}
