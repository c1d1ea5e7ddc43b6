package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.gateway.openapi.Parameter;
import teplo.text.Language;

/** The revision that a request is about. */
public class Target {
    static final String ID = "The project's id.";

    @Context
    @Nullable
    RoutingContext context;

    @PathParam("id")
    @Parameter(ID)
    String id = "";

    @QueryParam("revision")
    @Parameter(value = "By default the latest.", min = 1)
    @Nullable
    String revision;

    RoutingContext request() {
        return Objects.requireNonNull(context);
    }

    Language language() {
        return Languages.negotiate(request());
    }
}
