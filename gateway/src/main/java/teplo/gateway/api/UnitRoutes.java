package teplo.gateway.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import teplo.text.Units;

/** Lets a client label any field of a reply without a list of units of its own. */
@Path("/api/v1/units")
@Produces(MediaType.APPLICATION_JSON)
public class UnitRoutes {
    @GET
    @Operation(
            summary = "The endings of fields' names, with their units",
            description = "The longest come first, so the first that ends a field's name gives its unit.")
    public List<Units.Ending> units() {
        return Units.endings();
    }
}
