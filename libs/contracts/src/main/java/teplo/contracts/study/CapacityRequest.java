package teplo.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.project.Project;

/** Asks how much more load can join at each node. */
public record CapacityRequest(
        @Inline Switching switching,
        @Inline Conditions conditions,

        @Doc(value = "Nodes", help = "All, if left out") @Items(min = 1, max = Project.MAX_NODES) @Nullable
        List<String> nodes,

        @Doc("Differential that the new load needs") @Default("150") @Range(min = 0, max = 2500)
        double requiredDifferentialKpa,

        @Doc("Highest velocity") @Default("3.5") @Range(above = 0, max = 20)
        double maxVelocityMS,

        @Doc("Highest specific loss") @Range(above = 0, max = 100_000) @Nullable
        Double maxSpecificLossPaM)
        implements StudyRequest {}
