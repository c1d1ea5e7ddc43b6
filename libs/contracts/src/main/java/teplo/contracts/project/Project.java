package teplo.contracts.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.json.Json;

/**
 * What the engineer submits. What is given is kept and checked; what is left out is designed or defaulted.
 *
 * @param substations choices for every building that does not make its own
 * @param catalogues changes to the catalogues, as {@code Overrides} reads them
 */
public record Project(
        @Doc("Format version") @Default("1") @Range(min = 1, max = FORMAT_VERSION)
        int formatVersion,

        @Doc("Name") @Default("Untitled project") String name,
        @Doc("Description") @Nullable String description,
        @Doc("Climate") @Default("{}") Climate climate,
        @Doc("Temperature regime") @Default("{}") Regime regime,
        @Doc("Heat sources") @Default("[]") List<Source> sources,

        @Doc("Buildings") @Items(min = 1, max = MAX_BUILDINGS)
        List<Building> buildings,

        @Doc("Network") @Nullable Network network,
        @Doc("Choices for all substations") @Default("{}") SubstationChoices substations,
        @Doc("Changes to catalogues") @Nullable JsonNode catalogues,
        @Doc("Prices and terms for the costs") @Nullable Economics economics) {
    public static final int FORMAT_VERSION = 1;
    public static final int MAX_BUILDINGS = 100_000;
    public static final int MAX_PIPES = 200_000;
    public static final int MAX_NODES = 2 * MAX_PIPES;

    public boolean leastCost() {
        return network != null && network.leastCost();
    }

    /** The terms on which it is costed; none if its design has no costs. */
    public @Nullable Economics costedBy() {
        return economics == null && leastCost() ? Records.of(Economics.class, Json.object()) : economics;
    }

    public Project with(@Nullable Economics other) {
        return new Project(
                formatVersion,
                name,
                description,
                climate,
                regime,
                sources,
                buildings,
                network,
                substations,
                catalogues,
                other);
    }

    public Project with(Network other) {
        return new Project(
                formatVersion,
                name,
                description,
                climate,
                regime,
                sources,
                buildings,
                other,
                substations,
                catalogues,
                economics);
    }
}
