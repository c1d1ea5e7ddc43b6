package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.project.Project;
import teplo.documents.export.Download;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.openapi.ReplyHeader;
import teplo.gateway.revision.Changes;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.text.Message;

/** The routes that give a revision's design and the files made from it. */
@Path("/api/v1/projects")
public class FileRoutes {
    private final Projects projects;
    private final Lookup lookup;

    @Inject
    FileRoutes(Projects projects, Lookup lookup) {
        this.projects = projects;
        this.lookup = lookup;
    }

    @GET
    @Path("{id}/design")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            id = "getDesign",
            summary = "The design",
            fails = {404, 409, 503})
    @Gives(
            value = Design.class,
            description = "Exactly as it was stored, in English whatever the language.",
            worded = false)
    public Response design(@BeanParam Target target) {
        return Attachments.stored(projects.design(lookup.done(target)).orElseThrow(Lookup::missing));
    }

    @GET
    @Path("{id}/project")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            id = "getProject",
            summary = "The project, whatever files it came in",
            fails = {404, 503})
    @Gives(
            value = Project.class,
            description = "As it was read: no default is filled in, and an id that was given as a number is still one.",
            worded = false)
    public Response project(@BeanParam Target target) {
        return Replies.json(lookup.source(lookup.status(target).key())).build();
    }

    @GET
    @Path("{id}/changes")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            id = "getChanges",
            summary = "What differs between two revisions",
            fails = {404, 409, 503})
    @Gives(value = Changes.class, description = "The figures that differ by more than 0.05 %.")
    public Response changes(
            @Context RoutingContext request,
            @PathParam("id") @Parameter(Target.ID) String id,
            @QueryParam("from") @Parameter(value = "By default the revision before `to`.", min = 1) @Nullable
                    String from,
            @QueryParam("to") @Parameter(value = "By default the latest revision.", min = 1) @Nullable String to) {
        RevisionId later = lookup.done(request, id, to);
        RevisionId earlier = lookup.done(
                request, id, Objects.requireNonNullElse(from, String.valueOf(Math.max(1, later.number() - 1))));
        return Replies.json(Changes.between(
                        earlier.number(),
                        lookup.design(earlier),
                        later.number(),
                        lookup.design(later),
                        Languages.negotiate(request)))
                .build();
    }

    @GET
    @Path("{id}/{file: [a-z-]+\\.[a-z]+}")
    @Operation(
            id = "getFile",
            summary = "A file made from the design",
            fails = {404, 409, 503})
    @Gives(value = byte[].class, description = "The file.", headers = ReplyHeader.CONTENT_DISPOSITION)
    public Response file(
            @BeanParam Target target,
            @PathParam("file") @Parameter(value = "One of the status's `downloads`.", example = "report.pdf")
                    String file)
            throws IOException {
        RevisionId key = lookup.done(target);
        Design design = lookup.design(key);
        Download download = Arrays.stream(Download.values())
                .filter(one -> one.fileName().equals(file) && one.offered(design.summary()))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(
                        404, "file", Message.of("api.no-such-file").name("file", file)));
        return Attachments.of(
                target.request(),
                download.fileName(),
                download.mediaType(),
                out -> download.write(design, () -> lookup.source(key), target.language(), out));
    }
}
