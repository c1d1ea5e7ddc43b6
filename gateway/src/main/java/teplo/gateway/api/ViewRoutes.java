package teplo.gateway.api;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Binder;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Worked;
import teplo.contracts.event.Event;
import teplo.contracts.project.Project;
import teplo.documents.drawing.CostCharts;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Markup;
import teplo.documents.drawing.PressureDiagram;
import teplo.documents.drawing.SubstationDiagram;
import teplo.documents.drawing.YearCharts;
import teplo.documents.report.WorkedSteps;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Table;
import teplo.gateway.messaging.Services;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.store.RevisionId;
import teplo.gateway.view.Element;
import teplo.gateway.view.Overview;
import teplo.gateway.view.PlanData;
import teplo.gateway.view.TablePage;
import teplo.text.Language;
import teplo.text.Message;

/** A design in parts, so that a page or a script need not download all of it. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class ViewRoutes {
    private static final List<String> KINDS = List.of("building", "pipe", "node", "source", "device");

    private final Lookup lookup;
    private final Services services;

    @Inject
    ViewRoutes(Lookup lookup, Services services) {
        this.lookup = lookup;
        this.services = services;
    }

    @GET
    @Path("{id}/overview")
    @Operation(
            id = "getOverview",
            summary = "Key figures, failed checks, assumptions and the list of tables",
            fails = {404, 409, 503})
    @Gives(value = Overview.class, description = "The design without its long lists.")
    public Response overview(@BeanParam Target target) {
        return Replies.json(Overview.of(lookup.design(lookup.done(target)), target.language()))
                .build();
    }

    @GET
    @Path("{id}/plan")
    @Operation(
            id = "getPlan",
            summary = "The network's courses, with the figures to colour them by",
            fails = {404, 409, 503})
    @Gives(value = PlanData.class, description = "A pipe's course is x and y in turn.", worded = false)
    public Response plan(@BeanParam Target target) {
        Design design = lookup.design(lookup.done(target));
        if (design.nodes().isEmpty()) {
            throw ApiProblem.of(404, "", Message.of("api.no-network"));
        }
        return Replies.json(PlanData.of(design)).build();
    }

    @GET
    @Path("{id}/tables/{name}")
    @Operation(
            id = "getTable",
            summary = "Rows of a table",
            fails = {404, 409, 503})
    @Gives(value = TablePage.class, description = "The rows, rounded for reading.")
    public Response table(
            @BeanParam Target target,
            @PathParam("name") @Parameter(value = "One of the overview's `tables`.", example = "loads") String name,
            @QueryParam("filter")
                    @Parameter("Keeps the rows with this in a cell of text, in any letter case.")
                    @DefaultValue("")
                    String filter,
            @QueryParam("sort") @Parameter(value = "The column to sort by, from 0.", min = 0) @Nullable String sort,
            @QueryParam("descending") @Parameter("Sorts the greatest first.") boolean descending,
            @QueryParam("offset") @Parameter(value = "The items to skip.", min = 0, byDefault = 0) @Nullable
                    String offset,
            @QueryParam("limit")
                    @Parameter(
                            value = "The most items to give.",
                            min = 1,
                            max = Replies.LARGEST_PAGE,
                            byDefault = Replies.PAGE_SIZE)
                    @Nullable
                    String limit) {
        Table<?> table = DesignTables.named(name, lookup.design(lookup.done(target)), target.language())
                .orElseThrow(() -> ApiProblem.of(404, "name", Message.of("api.no-such-table")));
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
                                Replies.number("limit", limit, Replies.PAGE_SIZE, 1, Replies.LARGEST_PAGE))))
                .build();
    }

    @GET
    @Path("{id}/element")
    @Operation(
            id = "getElement",
            summary = "One building, pipe, node or source",
            fails = {404, 409, 503})
    @Gives(
            value = Element.class,
            description =
                    "Its `design` is a BuildingDesign, a PipeDesign, a NodeDesign or a SourceDesign, by its kind.")
    public Response element(
            @BeanParam Target target,
            @QueryParam("kind")
                    @Parameter(
                            value = "What `key` names.",
                            choices = {"building", "pipe", "node", "source", "device"})
                    @DefaultValue("building")
                    String kind,
            @QueryParam("key") @Parameter(value = "The element's id.", required = true) @Nullable String key) {
        return Replies.json(Element.of(
                                lookup.design(lookup.done(target)),
                                kind,
                                Objects.requireNonNullElse(key, ""),
                                target.language())
                        .orElseThrow(() -> ApiProblem.of(404, "key", noSuch(kind))))
                .build();
    }

    @GET
    @Path("{id}/steps")
    @Blocking
    @Operation(
            id = "getSteps",
            summary = "The worked steps of a building",
            description = "Those that the design does not hold are worked out again by the services.",
            fails = {404, 409, 503})
    @Gives(value = Worked.class, list = true, description = "The steps, in parts.")
    public CompletionStage<Response> steps(
            @BeanParam Target target,
            @QueryParam("building") @Parameter(value = "The building's id.", required = true) @Nullable String id) {
        Language language = target.language();
        RevisionId key = lookup.done(target);
        Design design = lookup.design(key);
        String buildingId = building(design, id).id();
        List<Worked> stored = design.worked().stream()
                .filter(one -> one.kind() == Worked.Kind.BUILDING && one.id().equals(buildingId))
                .toList();
        if (!stored.isEmpty()) {
            return CompletableFuture.completedFuture(
                    Replies.json(WorkedSteps.worded(stored, language)).build());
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
                                language))
                        .build());
    }

    @GET
    @Path("{id}/drawings/{name}")
    @Produces("image/svg+xml")
    @Operation(
            id = "getDrawing",
            summary = "A chart or a diagram",
            fails = {404, 409, 503})
    @Gives(value = byte[].class, description = "The drawing as SVG.")
    public Response drawing(
            @BeanParam Target target,
            @PathParam("name")
                    @Parameter(
                            value =
                                    "Those of costs are listed in the overview's `costs`. The last two are of one building.",
                            choices = {
                                "schedule",
                                "flows",
                                "returns",
                                "load-duration",
                                "cost-of-heat",
                                "capital",
                                "cash-flow",
                                "substation",
                                "pressures"
                            })
                    String name,
            @QueryParam("building") @Parameter("The building's id, for `substation` and `pressures`.") @Nullable
                    String id) {
        Language language = target.language();
        Design design = lookup.design(lookup.done(target));
        Markup drawing = switch (name) {
            case "schedule" -> YearCharts.schedule(design, language);
            case "flows" -> YearCharts.flows(design, language);
            case "returns" -> YearCharts.returns(design, language);
            case "load-duration" -> YearCharts.loadDuration(design, language);
            case "substation" -> SubstationDiagram.draw(building(design, id), language);
            case "pressures" -> {
                Graph graph = new Graph(design);
                yield PressureDiagram.draw(
                        design,
                        graph,
                        graph.routeTo(building(design, id))
                                .orElseThrow(() -> ApiProblem.of(404, "building", Message.of("api.no-open-route"))),
                        language);
            }
            default ->
                Optional.ofNullable(design.costs())
                        .flatMap(costs -> new CostCharts(costs, language).named(name, design.pipes()))
                        .orElseThrow(() -> ApiProblem.of(404, "name", Message.of("api.no-such-drawing")));
        };
        return Response.ok(drawing.toString().getBytes(StandardCharsets.UTF_8), "image/svg+xml")
                .build();
    }

    private static Message noSuch(String kind) {
        return KINDS.contains(kind)
                ? Message.of("api.no-such-element").term("kind", kind)
                : Message.of("api.no-such-kind").name("kind", kind);
    }

    private static BuildingDesign building(Design design, @Nullable String id) {
        return design.buildings().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(404, "building", noSuch("building")));
    }
}
