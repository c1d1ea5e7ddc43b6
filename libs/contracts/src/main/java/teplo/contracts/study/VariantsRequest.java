package teplo.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.project.Project;

/** Asks which of some changes to the project costs least, and which buildings are worth connecting. */
public record VariantsRequest(
        @Doc(value = "Variants", help = "Beside the project itself, which is the variant base")
        @Default("[]")
        @Items(max = MOST_VARIANTS)
        List<Variant> variants,

        @Doc(value = "Buildings that need not be connected", help = "Needs a heat price")
        @Default("[]")
        @Items(max = Project.MAX_BUILDINGS)
        List<String> optional)
        implements StudyRequest {
    public static final int MOST_VARIANTS = 20;
    /** The id of the project as it is. */
    public static final String BASE = "base";

    static final String PATCH = "A merge patch (RFC 7396): null removes a field, and a list replaces a list";

    /** Changes to the project. */
    public record Variant(
            @Doc("Id") String id,

            @Doc(value = "Changes to the regime", help = PATCH) @Nullable
            JsonNode regime,

            @Doc(value = "Changes to the prices and terms", help = PATCH) @Nullable
            JsonNode economics,

            @Doc(value = "Changes to the network", help = PATCH) @Nullable
            JsonNode network,

            @Doc(value = "Changes to sources", help = "A merge patch for each, with its id") @Default("[]")
            List<JsonNode> sources) {}

    /** A variant is designed anew, so nothing is switched. */
    @Override
    public Switching switching() {
        return Switching.NONE;
    }
}
