package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Project;
import teplo.documents.export.PinnedProject;
import teplo.gateway.design.Revisions;
import teplo.gateway.design.Status;
import teplo.gateway.job.Recall;
import teplo.gateway.messaging.Services;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.openapi.ReplyHeader;
import teplo.gateway.openapi.Takes;
import teplo.gateway.revision.Patch;
import teplo.gateway.store.Designs;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.intake.Intake;
import teplo.intake.Submission;
import teplo.intake.Texts;
import teplo.text.Message;

/** The routes that make, revise and remove projects. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class SubmissionRoutes {
    private static final int MOST_WAITING_BUILDINGS = 5 * Project.MAX_BUILDINGS;
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String ZIP = "application/zip";
    private static final String PROJECT = "The project as JSON or YAML, as a workbook, or as a zip of its folder.";
    private static final String EXAMPLE =
            "{name: School, climate: {city: tambov}, buildings: [{id: school, heatingKw: 100, hotWaterKw: 15}]}";
    private static final String ACCEPTED = "The revision is stored, and will be designed.";
    private static final String IF_MATCH = "The ETag of the latest revision, which is its number, or `*`.";

    private final Projects projects;
    private final Designs designs;
    private final Revisions revisions;
    private final Services services;
    private final Uploads uploads;
    private final Lookup lookup;
    private final Recall recall;
    private final int mostBacklog;

    @Inject
    SubmissionRoutes(
            Projects projects,
            Designs designs,
            Revisions revisions,
            Services services,
            Uploads uploads,
            Lookup lookup,
            Recall recall,
            @ConfigProperty(name = "teplo.max-backlog", defaultValue = "500") int mostBacklog) {
        this.projects = projects;
        this.designs = designs;
        this.revisions = revisions;
        this.services = services;
        this.uploads = uploads;
        this.lookup = lookup;
        this.recall = recall;
        this.mostBacklog = mostBacklog;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            id = "submitProject",
            summary = "Submit a project",
            fails = {409, 413, 429, 503})
    @Takes(
            value = Project.class,
            description = PROJECT,
            example = EXAMPLE,
            also = {XLSX, ZIP})
    @Gives(
            status = 202,
            value = Status.class,
            description = ACCEPTED,
            headers = {ReplyHeader.LOCATION, ReplyHeader.ETAG})
    public Response submit(
            @Context RoutingContext request,
            @HeaderParam("Idempotency-Key")
                    @Parameter(
                            value = "A repeat under the same key gives the same project.",
                            pattern = IdempotencyKey.PATTERN)
                    @Nullable
                    String key,
            InputStream body)
            throws IOException, InterruptedException {
        String owner = Gate.owner(request);
        IdempotencyKey.check(key);
        return uploads.with(body, bytes -> {
            String digest = Access.digest(bytes);
            RevisionId id = new RevisionId(UUID.randomUUID().toString(), 1);
            boolean repeated = key != null && projects.keyed(owner, key).isPresent();
            if (!repeated && revisions.create(owner, key, digest, id, read(request, bytes))) {
                return accepted(request, id);
            }
            Projects.Keyed first =
                    projects.keyed(owner, Objects.requireNonNull(key)).orElseThrow(Lookup::missing);
            if (!first.digest().equals(digest)) {
                throw ApiProblem.of(409, "Idempotency-Key", Message.of("api.idempotency-key-reused"));
            }
            return accepted(request, new RevisionId(first.id(), 1));
        });
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            id = "reviseProject",
            summary = "Make a new revision",
            fails = {404, 412, 413, 428, 429, 503})
    @Takes(
            value = Project.class,
            description = PROJECT,
            example = EXAMPLE,
            also = {XLSX, ZIP})
    @Gives(
            status = 202,
            value = Status.class,
            description = ACCEPTED,
            headers = {ReplyHeader.LOCATION, ReplyHeader.ETAG})
    public Response revise(
            @Context RoutingContext request,
            @PathParam("id") @Parameter(Target.ID) String id,
            @HeaderParam("If-Match") @Parameter(value = IF_MATCH, required = true) @Nullable String match,
            InputStream body)
            throws IOException, InterruptedException {
        return uploads.with(body, bytes -> revised(request, latest(request, id, match), read(request, bytes)));
    }

    @PATCH
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            id = "patchProject",
            summary = "Make a new revision by a change",
            fails = {404, 409, 412, 413, 428, 429, 503})
    @Takes(
            value = JsonNode.class,
            description =
                    "A JSON merge patch (RFC 7386) of the project, in which the items of lists are matched by id.",
            example = "{buildings: [{id: school, heatingKw: 120}]}",
            also = "application/merge-patch+json")
    @Gives(
            status = 202,
            value = Status.class,
            description = ACCEPTED,
            headers = {ReplyHeader.LOCATION, ReplyHeader.ETAG})
    public Response change(
            @Context RoutingContext request,
            @PathParam("id") @Parameter(Target.ID) String id,
            @HeaderParam("If-Match") @Parameter(value = IF_MATCH, required = true) @Nullable String match,
            @QueryParam("from") @Parameter(value = "The revision to change; by default the latest.", min = 1) @Nullable
                    String from,
            @QueryParam("pinned") @Parameter("Starts from that revision's network as it was designed.") boolean pinned,
            InputStream body)
            throws IOException {
        JsonNode patch = Texts.document(Uploads.small(body), request.request().getHeader("Content-Type"))
                .tree();
        RevisionId latest = latest(request, id, match);
        requireRoom();
        RevisionId base = pinned
                ? lookup.done(request, id, from)
                : lookup.status(request, id, from).key();
        JsonNode project = pinned ? PinnedProject.of(lookup.source(base), lookup.design(base)) : lookup.source(base);
        return revised(request, latest, Intake.checked(Patch.apply(project, patch), services.allCatalogues()));
    }

    @DELETE
    @Path("{id}")
    @Produces(MediaType.WILDCARD) // generated clients accept only the types of its errors
    @Operation(
            id = "deleteProject",
            summary = "Remove a project with all its revisions and studies",
            fails = {404, 412, 503})
    @Gives(status = 204, value = void.class, description = "It is removed.", worded = false)
    public Response delete(
            @Context RoutingContext request,
            @PathParam("id") @Parameter(Target.ID) String id,
            @HeaderParam("If-Match") @Parameter(IF_MATCH) @Nullable String match) {
        latest(request, id, Objects.requireNonNullElse(match, "*"));
        if (!recall.deleting(id, null, () -> projects.delete(Gate.owner(request), id))) {
            throw Lookup.missing();
        }
        designs.forget(id);
        return Response.noContent().build();
    }

    private RevisionId latest(RoutingContext request, String id, @Nullable String match) {
        Status latest = lookup.status(request, id, null);
        if (match == null) {
            throw ApiProblem.of(
                    428, "If-Match", Message.of("api.if-match-missing").count("revision", latest.revision()));
        }
        if (Stream.of(match.split(","))
                .map(tag -> tag.replaceAll("W/|[\" ]", ""))
                .noneMatch(tag -> tag.equals("*") || tag.equals(String.valueOf(latest.revision())))) {
            throw ApiProblem.of(
                    412, "If-Match", Message.of("api.if-match-stale").count("revision", latest.revision()));
        }
        return latest.key();
    }

    private Response revised(RoutingContext request, RevisionId latest, Submission submission) {
        String owner = Gate.owner(request);
        RevisionId next = new RevisionId(latest.project(), latest.number() + 1);
        if (!revisions.revise(owner, next, submission)) {
            throw ApiProblem.of(412, "If-Match", Message.of("api.changed-meanwhile"));
        }
        return accepted(request, next);
    }

    private Submission read(RoutingContext request, byte[] body) {
        requireRoom();
        return Intake.read(body, request.request().getHeader("Content-Type"), services.allCatalogues());
    }

    private void requireRoom() {
        Revisions.Backlog backlog = revisions.backlog();
        if (backlog.revisions() >= mostBacklog || backlog.buildings() >= MOST_WAITING_BUILDINGS) {
            throw ApiProblem.of(
                    429,
                    "",
                    Message.of("api.backlog-full")
                            .count("projects", backlog.revisions())
                            .count("buildings", backlog.buildings()));
        }
    }

    private Response accepted(RoutingContext request, RevisionId id) {
        return Replies.json(lookup.status(Gate.owner(request), id.project(), id.number())
                        .in(Languages.negotiate(request)))
                .status(202)
                .header("Location", "/api/v1/projects/" + id.project())
                .tag(String.valueOf(id.number()))
                .build();
    }
}
