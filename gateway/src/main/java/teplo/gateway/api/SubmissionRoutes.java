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
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.project.Project;
import teplo.documents.export.PinnedProject;
import teplo.gateway.design.Revisions;
import teplo.gateway.design.Status;
import teplo.gateway.messaging.Services;
import teplo.gateway.revision.Patch;
import teplo.gateway.store.Designs;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.intake.Intake;
import teplo.intake.Submission;
import teplo.intake.Texts;

/** The routes that make, revise and remove projects. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class SubmissionRoutes {
    private static final int MOST_WAITING_BUILDINGS = 5 * Project.MAX_BUILDINGS;

    private final Projects projects;
    private final Designs designs;
    private final Revisions revisions;
    private final Services services;
    private final Uploads uploads;
    private final Lookup lookup;
    private final int mostBacklog;

    @Inject
    SubmissionRoutes(
            Projects projects,
            Designs designs,
            Revisions revisions,
            Services services,
            Uploads uploads,
            Lookup lookup,
            @ConfigProperty(name = "teplo.max-backlog", defaultValue = "500") int mostBacklog) {
        this.projects = projects;
        this.designs = designs;
        this.revisions = revisions;
        this.services = services;
        this.uploads = uploads;
        this.lookup = lookup;
        this.mostBacklog = mostBacklog;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Submit a project as JSON, YAML, XLSX or zip",
            description =
                    "202 with its status and Location. A repeat under the same Idempotency-Key gives the same project.")
    public Response submit(
            @Context RoutingContext request, @HeaderParam("Idempotency-Key") @Nullable String key, InputStream body)
            throws IOException, InterruptedException {
        String owner = Gate.owner(request);
        if (key != null && !key.matches("[ -~]{1,255}")) {
            throw ApiProblem.of(400, "Idempotency-Key", "The key must be 1 to 255 printable ASCII characters.");
        }
        return uploads.with(body, bytes -> {
            String digest = Access.digest(bytes);
            RevisionId id = new RevisionId(UUID.randomUUID().toString(), 1);
            boolean repeated = key != null && projects.keyed(owner, key).isPresent();
            if (!repeated && revisions.create(owner, key, digest, id, read(request, bytes))) {
                return accepted(owner, id);
            }
            Projects.Keyed first =
                    projects.keyed(owner, Objects.requireNonNull(key)).orElseThrow(Lookup::missing);
            if (!first.digest().equals(digest)) {
                throw ApiProblem.of(409, "Idempotency-Key", "This key was used for another project.");
            }
            return accepted(owner, new RevisionId(first.id(), 1));
        });
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Make a new revision",
            description = "If-Match must hold the ETag of the latest revision, which is its number.")
    public Response revise(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @HeaderParam("If-Match") @Nullable String match,
            InputStream body)
            throws IOException, InterruptedException {
        return uploads.with(body, bytes -> revised(request, latest(request, id, match), read(request, bytes)));
    }

    @PATCH
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Make a new revision by a change",
            description =
                    "A JSON merge patch (RFC 7386) in which the items of lists are matched by id. It applies to the revision in `from`, by default the latest; with `pinned=true`, to that revision's network as designed.")
    public Response change(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @HeaderParam("If-Match") @Nullable String match,
            @QueryParam("from") @Nullable String from,
            @QueryParam("pinned") boolean pinned,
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
        return revised(request, latest, Intake.checked(Patch.apply(project, patch), announced()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a project with all its revisions")
    public Response delete(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @HeaderParam("If-Match") @Nullable String match) {
        latest(request, id, Objects.requireNonNullElse(match, "*"));
        if (!projects.delete(Gate.owner(request), id)) {
            throw Lookup.missing();
        }
        designs.forget(id);
        return Response.noContent().build();
    }

    private RevisionId latest(RoutingContext request, String id, @Nullable String match) {
        Status latest = lookup.status(request, id, null);
        if (match == null) {
            throw ApiProblem.of(
                    428, "If-Match", "Send the latest revision's ETag as If-Match; it is \"{}\".", latest.revision());
        }
        if (Stream.of(match.split(","))
                .map(tag -> tag.replaceAll("W/|[\" ]", ""))
                .noneMatch(tag -> tag.equals("*") || tag.equals(String.valueOf(latest.revision())))) {
            throw ApiProblem.of(
                    412, "If-Match", "The project has changed: its latest revision is {}.", latest.revision());
        }
        return latest.key();
    }

    private Response revised(RoutingContext request, RevisionId latest, Submission submission) {
        String owner = Gate.owner(request);
        RevisionId next = new RevisionId(latest.project(), latest.number() + 1);
        if (!revisions.revise(owner, next, submission)) {
            throw ApiProblem.of(412, "If-Match", "The project has changed meanwhile.");
        }
        return accepted(owner, next);
    }

    private Submission read(RoutingContext request, byte[] body) {
        requireRoom();
        return Intake.read(body, request.request().getHeader("Content-Type"), announced());
    }

    private List<CatalogueInfo> announced() {
        return services.silent().isEmpty() ? services.catalogues() : List.of();
    }

    private void requireRoom() {
        Revisions.Backlog backlog = revisions.backlog();
        if (backlog.revisions() >= mostBacklog || backlog.buildings() >= MOST_WAITING_BUILDINGS) {
            throw ApiProblem.of(
                    429,
                    "",
                    "{} projects with {} buildings are waiting, which is the limit; try again later.",
                    backlog.revisions(),
                    backlog.buildings());
        }
    }

    private Response accepted(String owner, RevisionId id) {
        return Replies.json(lookup.status(owner, id.project(), id.number()))
                .status(202)
                .header("Location", "/api/v1/projects/" + id.project())
                .tag(String.valueOf(id.number()))
                .build();
    }
}
