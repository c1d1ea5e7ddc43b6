package teplo.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Binder;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Worked;
import teplo.contracts.event.Event;
import teplo.contracts.project.Project;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Markup;
import teplo.documents.drawing.PressureDiagram;
import teplo.documents.drawing.SubstationDiagram;
import teplo.documents.drawing.YearCharts;
import teplo.documents.report.WorkedSteps;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Table;
import teplo.gateway.messaging.Services;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.store.RevisionId;
import teplo.gateway.view.Element;
import teplo.gateway.view.Overview;
import teplo.gateway.view.PlanData;
import teplo.gateway.view.TablePage;
import teplo.text.Language;

/** A design in parts, so that a page or a script need not download all of it. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class ViewRoutes {
    private final Lookup lookup;
    private final Services services;

    /** The revision that a request is about. */
    public static class Target {
        @Context
        @Nullable
        RoutingContext request;

        @PathParam("id")
        String id = "";

        @QueryParam("revision")
        @Nullable
        String revision;
    }

    @Inject
    ViewRoutes(Lookup lookup, Services services) {
        this.lookup = lookup;
        this.services = services;
    }

    private RevisionId key(Target target) {
        return lookup.done(Objects.requireNonNull(target.request), target.id, target.revision);
    }

    @GET
    @Path("{id}/overview")
    @Operation(summary = "Key figures, failed checks, assumptions and the list of tables")
    public Response overview(@BeanParam Target target) {
        return Replies.json(Overview.of(lookup.design(key(target)), Language.ENGLISH))
                .build();
    }

    @GET
    @Path("{id}/plan")
    @Operation(summary = "The network's courses, with the figures to colour them by")
    public Response plan(@BeanParam Target target) {
        Design design = lookup.design(key(target));
        if (design.nodes().isEmpty()) {
            throw ApiProblem.of(404, "", "This design has no network.");
        }
        return Replies.json(PlanData.of(design)).build();
    }

    @GET
    @Path("{id}/tables/{name}")
    @Operation(
            summary = "Rows of a table, rounded for reading",
            description = "`sort` is the number of a column, from 0.")
    public Response table(
            @BeanParam Target target,
            @PathParam("name") String name,
            @QueryParam("filter") @DefaultValue("") String filter,
            @QueryParam("sort") @Nullable String sort,
            @QueryParam("descending") boolean descending,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        Table<?> table = DesignTables.all(lookup.design(key(target)), Language.ENGLISH).stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(404, "name", "There is no such table; the overview lists them."));
        return Replies.json(TablePage.of(
                        table,
                        new TablePage.Query(
                                Objects.requireNonNullElse(filter, ""),
                                sort == null
                                        ? null
                                        : Replies.number(
                                                "sort",
                                                sort,
                                                0,
                                                0,
                                                table.columns().size() - 1),
                                descending,
                                Replies.number("offset", offset, 0, 0, Integer.MAX_VALUE),
                                Replies.number("limit", limit, 50, 1, 1000))))
                .build();
    }

    @GET
    @Path("{id}/element")
    @Operation(summary = "One building, pipe, node or source", description = "`kind` says which, and `key` is its id.")
    public Response element(
            @BeanParam Target target,
            @QueryParam("kind") @DefaultValue("building") String kind,
            @QueryParam("key") @Nullable String key) {
        return Replies.json(Element.of(
                                lookup.design(key(target)), kind, Objects.requireNonNullElse(key, ""), Language.ENGLISH)
                        .orElseThrow(() -> ApiProblem.of(404, "key", "The design has no such {}.", kind)))
                .build();
    }

    @GET
    @Path("{id}/steps")
    @Blocking
    @Operation(
            summary = "The worked steps of a building",
            description = "Those that the design does not hold are worked out again by the services.")
    public CompletionStage<Response> steps(@BeanParam Target target, @QueryParam("building") @Nullable String id) {
        RevisionId key = key(target);
        Design design = lookup.design(key);
        String buildingId = building(design, id).id();
        List<Worked> stored = design.worked().stream()
                .filter(one -> one.kind() == Worked.Kind.BUILDING && one.id().equals(buildingId))
                .toList();
        if (!stored.isEmpty()) {
            return CompletableFuture.completedFuture(
                    Replies.json(WorkedSteps.worded(stored, Language.ENGLISH)).build());
        }
        List<CompletableFuture<Object>> answers =
                Pipeline.explain(Binder.read(lookup.source(key), Project.class), design, buildingId).stream()
                        .map(task -> services.ask(
                                        task.stage().service(),
                                        Event.Kind.STAGE,
                                        task.stage().name(),
                                        task.request(),
                                        task.stage().answer())
                                .<Object>thenApply(answer -> answer))
                        .toList();
        return CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new))
                .thenApply(all -> Replies.json(WorkedSteps.worded(
                                Pipeline.explained(answers.stream()
                                        .map(CompletableFuture::join)
                                        .toList()),
                                Language.ENGLISH))
                        .build());
    }

    @GET
    @Path("{id}/drawings/{name}")
    @Produces("image/svg+xml")
    @Operation(
            summary = "A chart or a diagram as SVG",
            description = "schedule, flows, returns or load-duration; or, with `building`, substation or pressures.")
    public Response drawing(
            @BeanParam Target target, @PathParam("name") String name, @QueryParam("building") @Nullable String id) {
        Design design = lookup.design(key(target));
        Markup drawing = switch (name) {
            case "schedule" -> YearCharts.schedule(design, Language.ENGLISH);
            case "flows" -> YearCharts.flows(design, Language.ENGLISH);
            case "returns" -> YearCharts.returns(design, Language.ENGLISH);
            case "load-duration" -> YearCharts.loadDuration(design, Language.ENGLISH);
            case "substation" -> SubstationDiagram.draw(building(design, id), Language.ENGLISH);
            case "pressures" -> {
                Graph graph = new Graph(design);
                yield PressureDiagram.draw(
                        design,
                        graph,
                        graph.routeTo(building(design, id))
                                .orElseThrow(
                                        () -> ApiProblem.of(404, "building", "No open route leads to this building.")),
                        Language.ENGLISH);
            }
            default -> throw ApiProblem.of(404, "name", "There is no such drawing.");
        };
        return Response.ok(drawing.toString().getBytes(StandardCharsets.UTF_8), "image/svg+xml")
                .build();
    }

    private static BuildingDesign building(Design design, @Nullable String id) {
        return design.buildings().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(404, "building", "The design has no such building."));
    }
}
