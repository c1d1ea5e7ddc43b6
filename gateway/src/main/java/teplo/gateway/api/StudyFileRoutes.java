package teplo.gateway.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.stream.Stream;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyRequest;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.VariantsResult;
import teplo.documents.export.StudyDownload;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.openapi.ReplyHeader;
import teplo.gateway.study.Studies;
import teplo.gateway.study.StudyStatus;
import teplo.text.Message;

/** The routes that give a study's request, its result and the files made from them. */
@Path("/api/v1/projects")
public class StudyFileRoutes {
    /** No file shows the projects of variants, and together they could fill the heap. */
    private static final ObjectMapper WITHOUT_PROJECTS =
            Json.TEXT.copy().addMixIn(VariantsResult.Variant.class, NoProject.class);

    private final Studies studies;
    private final Lookup lookup;

    @JsonIgnoreProperties("project")
    private interface NoProject {}

    @Inject
    StudyFileRoutes(Studies studies, Lookup lookup) {
        this.studies = studies;
        this.lookup = lookup;
    }

    @GET
    @Path("{id}/studies/{study}/result")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            id = "getStudyResult",
            summary = "A study's result",
            fails = {404, 409, 503})
    @Gives(
            value = StudyResult.class,
            description = "Exactly as it was stored, in English whatever the language.",
            worded = false)
    public Response result(@BeanParam StudyTarget target) {
        return Attachments.stored(packed(target.doneIn(studies)));
    }

    @GET
    @Path("{id}/studies/{study}/request")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            id = "getStudyRequest",
            summary = "What a study was asked",
            fails = {404, 503})
    @Gives(value = StudyRequest.class, description = "As it was read: no default is filled in.", worded = false)
    public Response request(@BeanParam StudyTarget target) {
        return Replies.json(asked(target.in(studies))).build();
    }

    @GET
    @Path("{id}/studies/{study}/{file: [a-z-]+\\.[a-z]+}")
    @Operation(
            id = "getStudyFile",
            summary = "A file made from a study's result",
            fails = {404, 409, 503})
    @Gives(value = byte[].class, description = "The file.", headers = ReplyHeader.CONTENT_DISPOSITION)
    public Response file(
            @BeanParam StudyTarget target,
            @PathParam("file") @Parameter(value = "One of the status's `downloads`.", example = "report.pdf")
                    String file)
            throws IOException {
        StudyStatus study = target.doneIn(studies);
        StudyDownload download = Stream.of(StudyDownload.values())
                .filter(one -> one.fileName().equals(file))
                .findFirst()
                .orElseThrow(() -> ApiProblem.of(
                        404, "file", Message.of("studies.no-such-file").name("file", file)));
        Design design = lookup.design(study.studied());
        StudyRequest request = Question.read(asked(study)).request();
        StudyResult result =
                Packing.unpack(WITHOUT_PROJECTS, packed(study), study.kind().result());
        return Attachments.of(
                target.request(),
                download.fileName(),
                download.mediaType(),
                out -> download.write(design, study.revision(), request, result, target.language(), out));
    }

    private JsonNode asked(StudyStatus study) {
        return studies.request(study).orElseThrow(StudyTarget::missing);
    }

    private byte[] packed(StudyStatus study) {
        return studies.result(study).orElseThrow(StudyTarget::missing);
    }
}
