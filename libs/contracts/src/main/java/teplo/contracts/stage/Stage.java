package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One kind of request in the design pipeline. Handlers are stateless and deterministic. They refuse bad input with
 * field paths from the root of the project, and report what a sensible project cannot meet as {@link Findings}.
 */
public record Stage<Q, A>(String name, String service, Class<Q> request, Class<A> answer) {
    /**
     * Of the stages' records and of the waves that are made of them. Raise it when either changes: events of another
     * version are dropped, and open jobs of another version start again. The first release was 1.
     */
    public static final int VERSION = 2;

    public static final String DEMAND_SERVICE = "demand-service";
    public static final String EXCHANGER_SERVICE = "exchanger-service";
    public static final String NETWORK_SERVICE = "network-service";

    /** A request that carries the user's changes to the catalogues. */
    public interface WithCatalogues {
        @Nullable
        JsonNode catalogues();
    }

    /** A stage with the code that answers it. */
    public record Handler<Q, A>(Stage<Q, A> stage, Function<Q, A> method) {}

    public Handler<Q, A> handledBy(Function<Q, A> method) {
        return new Handler<>(this, method);
    }
}
