package teplo.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;
import teplo.gateway.design.Revisions;
import teplo.gateway.design.Status;
import teplo.gateway.job.Signals;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.openapi.ReplyHeader;
import teplo.gateway.store.Projects;
import teplo.text.Language;

/** The routes that tell how projects stand. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class StatusRoutes {
    private final Projects projects;
    private final Revisions revisions;
    private final Lookup lookup;
    private final Signals signals;

    @Inject
    StatusRoutes(Projects projects, Revisions revisions, Lookup lookup, Signals signals) {
        this.projects = projects;
        this.revisions = revisions;
        this.lookup = lookup;
        this.signals = signals;
    }

    @GET
    @Operation(id = "listProjects", summary = "List projects, newest first", fails = 503)
    @Gives(value = ProjectPage.class, description = "The statuses of their latest revisions.")
    public Response list(
            @Context RoutingContext request,
            @QueryParam("limit")
                    @Parameter(
                            value = "The most items to give.",
                            min = 1,
                            max = Replies.LARGEST_PAGE,
                            byDefault = Replies.PAGE_SIZE)
                    @Nullable
                    String limit,
            @QueryParam("offset") @Parameter(value = "The items to skip.", min = 0, byDefault = 0) @Nullable
                    String offset) {
        int most = Replies.number("limit", limit, Replies.PAGE_SIZE, 1, Replies.LARGEST_PAGE);
        int skipped = Replies.number("offset", offset, 0, 0, Integer.MAX_VALUE);
        String owner = Gate.owner(request);
        Language language = Languages.negotiate(request);
        List<Status> items = revisions.newest(owner, most, skipped).stream()
                .map(status -> status.in(language))
                .toList();
        return Replies.json(new ProjectPage(items, projects.count(owner), most, skipped))
                .build();
    }

    @GET
    @Path("{id}")
    @Blocking
    @Operation(
            id = "getStatus",
            summary = "A project's status",
            fails = {404, 503})
    @Gives(value = Status.class, description = "Where the revision stands.", headers = ReplyHeader.ETAG)
    public Uni<Response> status(
            @BeanParam Target target,
            @QueryParam("wait") @Parameter(value = Watch.WAIT, min = 0, byDefault = 0) @Nullable String wait) {
        Language language = target.language();
        return watch(target)
                .after(wait)
                .map(status -> Replies.json(status.in(language))
                        .tag(String.valueOf(status.revision()))
                        .build());
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            id = "followStatus",
            summary = "A project's status as server-sent events",
            fails = {404, 503})
    @Gives(
            value = Status.class,
            description =
                    "One event now and one at each change, whose data is a Status as JSON. The final status ends the stream.")
    public Multi<String> events(@BeanParam Target target) {
        Language language = target.language();
        return watch(target)
                .changes()
                .map(status -> Json.TEXT.valueToTree(status.in(language)).toString());
    }

    private Watch<Status> watch(Target target) {
        String owner = Gate.owner(target.request());
        return new Watch<>(
                signals,
                target.id,
                () -> lookup.status(target),
                known -> lookup.status(owner, known.id(), known.revision()),
                Status::finished);
    }
}
