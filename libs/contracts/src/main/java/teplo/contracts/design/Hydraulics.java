package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * How the network was solved, and how well it meets the rules of the pressure diagram.
 *
 * @param boilingKpa the pressure under which the design supply boils
 * @param worstRoute to the building that sets the differential; absent when no building draws water
 */
public record Hydraulics(
        boolean converged,
        int iterations,
        double residualKpa,
        double volumeM3,
        double boilingKpa,
        @Nullable Route worstRoute,
        List<Margin> margins) {
    /** The nodes from a source to a building, and the pipes between them. */
    public record Route(String source, String building, List<String> nodes, List<String> pipes) {}

    /**
     * A pressure rule at the place where it is tightest. Designs of the first release have no texts.
     *
     * @param state {@code winter}, {@code peak} or {@code standstill}
     * @param marginKpa how far the pressure is on the safe side of the limit
     * @param wantedKpa the margin that the rule asks for
     */
    public record Margin(
            String rule,
            String state,
            String subject,
            double marginKpa,
            double wantedKpa,
            String remedy,
            @Nullable Message ruleText,
            @Nullable Message stateText,
            @Nullable Message remedyText) {}
}
