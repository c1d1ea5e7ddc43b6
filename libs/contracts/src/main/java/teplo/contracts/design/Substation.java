package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HotWaterScheme;

/** What joins a building to the network, and the heaters behind it. */
public record Substation(
        Connection connection,
        String connectionReason,
        HotWaterScheme hotWaterScheme,
        String hotWaterReason,
        List<Exchanger> exchangers,
        @Nullable Orifice orifice,
        @Nullable Meter meter) {}
