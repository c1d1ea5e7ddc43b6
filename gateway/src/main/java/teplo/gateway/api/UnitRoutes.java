package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.text.Language;
import teplo.text.Units;

/** Lets a client label any field of a reply without a list of units of its own. */
@Path("/api/v1/units")
@Produces(MediaType.APPLICATION_JSON)
public class UnitRoutes {
    @GET
    @Operation(id = "listUnits", summary = "The endings of fields' names, with their units")
    @Gives(
            value = Units.Ending.class,
            list = true,
            description = "The longest come first, so the first that ends a field's name gives its unit.")
    public Response units(@Context RoutingContext request) {
        Language language = Languages.negotiate(request);
        return Replies.json(Units.endings().stream()
                        .map(one -> new Units.Ending(one.ending(), language.label(one.unit())))
                        .toList())
                .build();
    }
}
