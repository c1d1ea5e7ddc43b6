package teplo.gateway.api;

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
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.documents.export.Download;
import teplo.gateway.revision.Changes;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.text.Language;

/** The routes that give a revision's design and the files made from it. */
@Path("/api/v1/projects")
public class FileRoutes {
    /** The report carries its own style, and runs no script. */
    private static final String REPORT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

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
    @Operation(summary = "The design, exactly as it was stored", description = "409 while there is none.")
    public Response design(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @QueryParam("revision") @Nullable String revision) {
        byte[] packed = projects.design(lookup.done(request, id, revision)).orElseThrow(Lookup::missing);
        return Response.ok(
                        (StreamingOutput) out -> {
                            try (InputStream json = Packing.open(packed)) {
                                json.transferTo(out);
                            }
                        },
                        MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    @GET
    @Path("{id}/project")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The project as it was read, whatever files it came in")
    public Response project(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @QueryParam("revision") @Nullable String revision) {
        return Replies.json(lookup.source(lookup.status(request, id, revision).key()))
                .build();
    }

    @GET
    @Path("{id}/changes")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "What differs between two revisions",
            description = "By default between the latest and the one before it.")
    public Response changes(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to) {
        RevisionId later = lookup.done(request, id, to);
        RevisionId earlier = lookup.done(
                request, id, Objects.requireNonNullElse(from, String.valueOf(Math.max(1, later.number() - 1))));
        return Replies.json(Changes.between(
                        earlier.number(),
                        lookup.design(earlier),
                        later.number(),
                        lookup.design(later),
                        Language.ENGLISH))
                .build();
    }

    @GET
    @Path("{id}/{file: [a-z-]+\\.[a-z]+}")
    @Operation(
            summary = "A file made from the design",
            description =
                    "report.html, report.pdf, design.xlsx, network.geojson, network.dxf, network.inp or pinned-project.json; the status lists those on offer.")
    public Response file(
            @Context RoutingContext request,
            @PathParam("id") String id,
            @PathParam("file") String file,
            @QueryParam("revision") @Nullable String revision)
            throws IOException {
        RevisionId key = lookup.done(request, id, revision);
        Design design = lookup.design(key);
        Download download = Arrays.stream(Download.values())
                .filter(one -> one.fileName().equals(file) && one.offered(design.summary()))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(
                        404, "file", "This design has no file {}; its status lists those that it has.", file));
        // Made whole first, so that a failure is an error reply and never half a file.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        download.write(design, () -> lookup.source(key), Language.ENGLISH, bytes);
        if (download == Download.REPORT_HTML) {
            request.response().putHeader("Content-Security-Policy", REPORT_POLICY);
        }
        return Response.ok((StreamingOutput) bytes::writeTo, download.mediaType())
                .header(
                        "Content-Disposition",
                        (download == Download.REPORT_HTML ? "inline" : "attachment") + "; filename=\""
                                + download.fileName() + "\"")
                .build();
    }
}
