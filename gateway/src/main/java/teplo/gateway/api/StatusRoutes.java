package teplo.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;
import teplo.gateway.design.Revisions;
import teplo.gateway.design.Status;
import teplo.gateway.job.Signals;
import teplo.gateway.store.Database;
import teplo.gateway.store.Projects;

/** The routes that tell how projects stand. Waiting holds no thread. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class StatusRoutes {
    private static final int LONGEST_WAIT_SECONDS = 600;

    private final Projects projects;
    private final Revisions revisions;
    private final Lookup lookup;
    private final Signals signals;

    /** A status, and the signal that it may have changed since. */
    private record Seen(Status status, CompletableFuture<Boolean> change) {}

    @Inject
    StatusRoutes(Projects projects, Revisions revisions, Lookup lookup, Signals signals) {
        this.projects = projects;
        this.revisions = revisions;
        this.lookup = lookup;
        this.signals = signals;
    }

    @GET
    @Operation(summary = "List projects, newest first")
    public Response list(
            @Context RoutingContext request,
            @QueryParam("limit") @Nullable String limit,
            @QueryParam("offset") @Nullable String offset) {
        int most = Replies.number("limit", limit, 50, 1, 1000);
        int skipped = Replies.number("offset", offset, 0, 0, Integer.MAX_VALUE);
        String owner = Gate.owner(request);
        return Replies.json(Map.of(
                        "items",
                        revisions.newest(owner, most, skipped),
                        "total",
                        projects.count(owner),
                        "limit",
                        most,
                        "offset",
                        skipped))
                .build();
    }

    @GET
    @Path("{id}")
    @Blocking
    @Operation(
            summary = "A project's status",
            description =
                    "With `wait`, the reply is held until the status is final or so many seconds (600 at most) have passed.")
    public Uni<Response> status(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("wait") @Nullable String wait) {
        long until = System.nanoTime()
                + TimeUnit.SECONDS.toNanos(
                        Math.min(LONGEST_WAIT_SECONDS, Replies.number("wait", wait, 0, 0, Integer.MAX_VALUE)));
        return watch(request, id, revision, () -> System.nanoTime() < until)
                .select()
                .last()
                .toUni()
                .map(status -> Replies.json(status)
                        .tag(String.valueOf(status.revision()))
                        .build());
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            summary = "A project's status as server-sent events",
            description = "One event now and one at each change; the stream ends with the final status.")
    public Multi<String> events(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @QueryParam("revision") @Nullable String revision) {
        return watch(request, id, revision, () -> true)
                .skip()
                .repetitions()
                .map(status -> Json.TEXT.valueToTree(status).toString());
    }

    private Multi<Status> watch(RoutingContext request, String id, @Nullable String revision, BooleanSupplier wanted) {
        String owner = Gate.owner(request);
        CompletableFuture<Boolean> change = signals.next(id);
        Status first = lookup.status(request, id, revision);
        if (first.finished() || !wanted.getAsBoolean()) {
            return Multi.createFrom().item(first);
        }
        AtomicReference<Seen> last = new AtomicReference<>(new Seen(first, change));
        Multi<Status> later = Multi.createBy()
                .repeating()
                .uni(() -> Uni.createFrom()
                        .completionStage(Objects.requireNonNull(last.get()).change)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(changed ->
                                Objects.requireNonNull(last.updateAndGet(seen -> again(owner, seen.status))).status))
                .whilst(status -> !status.finished() && wanted.getAsBoolean());
        return Multi.createBy().concatenating().streams(Multi.createFrom().item(first), later);
    }

    /** A watcher outlasts a restart of the database. */
    private Seen again(String owner, Status known) {
        CompletableFuture<Boolean> change = signals.next(known.id());
        try {
            return new Seen(lookup.status(owner, known.id(), known.revision()), change);
        } catch (Database.Unavailable e) {
            return new Seen(known, change);
        }
    }
}
