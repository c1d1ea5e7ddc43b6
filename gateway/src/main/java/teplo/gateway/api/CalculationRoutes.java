package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Schemas;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.event.Event;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.project.Project;
import teplo.contracts.service.CalculationInfo;
import teplo.gateway.messaging.Services;
import teplo.intake.Texts;

/** The single calculations and the catalogues, as the services have announced them. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CalculationRoutes {
    private final Services services;

    @Inject
    CalculationRoutes(Services services) {
        this.services = services;
    }

    @GET
    @Path("services")
    @Operation(summary = "The services that have announced themselves")
    public Response services() {
        return Replies.json(services.all().stream()
                        .map(service -> Map.of(
                                "name",
                                service.name(),
                                "calculations",
                                service.calculations().size()))
                        .toList())
                .build();
    }

    @GET
    @Path("calculations")
    @Operation(summary = "The calculations, each with its JSON Schema and an example")
    public Response calculations() {
        return Replies.json(services.calculations()).build();
    }

    @POST
    @Path("calculations/{name}")
    @Consumes(MediaType.WILDCARD)
    @Blocking
    @Operation(
            summary = "Run one calculation on JSON or YAML",
            description = "With `explain=true` the reply has its worked steps.")
    public CompletionStage<Response> calculate(
            @PathParam("name") String name,
            @QueryParam("explain") boolean explain,
            @HeaderParam("Content-Type") @Nullable String type,
            InputStream body)
            throws IOException {
        byte[] bytes = Uploads.small(body);
        String service = named("calculation", name, services.calculations(), CalculationInfo::name)
                .service();
        Document input = Texts.document(bytes, type);
        return services.ask(
                        service, Event.Kind.CALCULATION, name, new Event.Call(input.tree(), explain), JsonNode.class)
                .handle((reply, failure) -> {
                    if (failure == null) {
                        return Replies.json(reply).build();
                    }
                    throw failure.getCause() instanceof Refusal refusal
                            ? input.located(refusal)
                            : new CompletionException(failure.getCause());
                });
    }

    @GET
    @Path("catalogues")
    @Operation(summary = "The catalogues, without their rows")
    public Response catalogues() {
        return Replies.json(services.catalogues().stream()
                        .map(one -> Map.of(
                                "name",
                                one.name(),
                                "title",
                                one.title(),
                                "keyColumns",
                                one.keyColumns(),
                                "rowCount",
                                one.rows().size()))
                        .toList())
                .build();
    }

    @GET
    @Path("catalogues/{name}")
    @Operation(summary = "A catalogue; each row's status says how well it is confirmed")
    public Response catalogue(@PathParam("name") String name) {
        return Replies.json(named("catalogue", name, services.catalogues(), CatalogueInfo::name))
                .build();
    }

    @GET
    @Path("project-schema")
    @Operation(summary = "The JSON Schema of a project")
    public Response projectSchema() {
        List<CatalogueInfo> all = services.catalogues();
        return Replies.json(new Schemas(name -> all.stream()
                                .filter(one -> one.name().equals(name))
                                .flatMap(one -> one.rows().stream()
                                        .map(row -> row.path(one.keyColumns().get(0))
                                                .asText()))
                                .distinct()
                                .toList())
                        .of(Project.class))
                .build();
    }

    private <T> T named(String what, String name, List<T> all, Function<T, String> nameOf) {
        return all.stream()
                .filter(one -> nameOf.apply(one).equals(name))
                .findFirst()
                .orElseThrow(() -> services.silent().isEmpty()
                        ? ApiProblem.of(
                                404,
                                "name",
                                "There is no {} '{}'; {}.",
                                what,
                                name,
                                Nearest.hint(name, all.stream().map(nameOf).toList()))
                        : ApiProblem.of(
                                503,
                                "name",
                                "No {} '{}' is known, but {} has not started yet.",
                                what,
                                name,
                                String.join(" and ", services.silent())));
    }
}
