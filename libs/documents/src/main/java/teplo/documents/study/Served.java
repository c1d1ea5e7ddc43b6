package teplo.documents.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.study.StateResult;

/** A building in a state, beside its own design. */
public record Served(BuildingDesign designed, StateResult.Building got, boolean cutOff) {
    /** Rooms that are within this of their own temperature count as at it. */
    public static final double NEAR_K = 0.5;
    /** A building that gets this much of its demand counts as having it all. */
    public static final double WHOLE_PERCENT = 99.5;

    /** In the order of the result. */
    public static List<Served> all(Study study) {
        Map<String, BuildingDesign> designs =
                study.design().buildings().stream().collect(Collectors.toMap(BuildingDesign::id, building -> building));
        Set<String> cutOff = study.failing("cut-off");
        return ((StateResult) study.result())
                .buildings().stream()
                        .map(got -> new Served(requireNonNull(designs.get(got.id())), got, cutOff.contains(got.id())))
                        .toList();
    }

    public boolean measured() {
        return Boolean.TRUE.equals(got.measured());
    }

    /** By how much its rooms are warmer than they are meant to be; absent where the result has no rooms. */
    public @Nullable Double excessK() {
        Double indoorC = got.indoorC();
        return indoorC == null ? null : indoorC - designed.indoorC();
    }

    /** Of its demand; absent with none. */
    public @Nullable Double heatPercent() {
        return got.demandKw() > 0 ? 100 * got.heatKw() / got.demandKw() : null;
    }
}
