package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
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
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyRequest;
import teplo.gateway.job.Recall;
import teplo.gateway.job.Signals;
import teplo.gateway.messaging.Services;
import teplo.gateway.openapi.Gives;
import teplo.gateway.openapi.Operation;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.openapi.ReplyHeader;
import teplo.gateway.openapi.Takes;
import teplo.gateway.study.Studies;
import teplo.gateway.study.StudyStatus;
import teplo.intake.Texts;
import teplo.text.Language;
import teplo.text.Message;

/** The routes that start and remove studies, and tell how they stand. */
@Path("/api/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public class StudyRoutes {
    private final Studies studies;
    private final Lookup lookup;
    private final Services services;
    private final Signals signals;
    private final Recall recall;
    private final int mostBacklog;

    @Inject
    StudyRoutes(
            Studies studies,
            Lookup lookup,
            Services services,
            Signals signals,
            Recall recall,
            @ConfigProperty(name = "teplo.max-backlog", defaultValue = "500") int mostBacklog) {
        this.studies = studies;
        this.lookup = lookup;
        this.services = services;
        this.signals = signals;
        this.recall = recall;
        this.mostBacklog = mostBacklog;
    }

    @POST
    @Path("{id}/studies")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            id = "submitStudy",
            summary = "Start a study of a finished design",
            description =
                    "A fault that shows only against the network, such as an unknown id, fails the study as `refused`.",
            fails = {404, 409, 413, 429, 503})
    @Takes(
            value = StudyRequest.class,
            description = "The kind of study, and its fields.",
            example = "{kind: state, outdoorC: -5}")
    @Gives(
            status = 202,
            value = StudyStatus.class,
            description = "The study is stored, and will be worked out.",
            headers = ReplyHeader.LOCATION)
    public Response submit(
            @BeanParam Target target,
            @HeaderParam(IdempotencyKey.HEADER)
                    @Parameter(
                            value = "A repeat under the same key gives the same study.",
                            pattern = IdempotencyKey.PATTERN)
                    @Nullable
                    String key,
            @QueryParam(Question.KIND) @Parameter("The kind of study, for a body that names none.") @Nullable
                    String kind,
            InputStream body)
            throws IOException {
        byte[] bytes = Uploads.small(body);
        IdempotencyKey.check(key);
        String project = lookup.status(target).id();
        Document request = Texts.document(bytes, target.request().request().getHeader("Content-Type"));
        try {
            StudyStatus study = started(target, key, withKind(request.tree(), kind));
            return Replies.json(study.in(target.language()))
                    .status(202)
                    .header("Location", "/api/v1/projects/" + project + "/studies/" + study.id())
                    .build();
        } catch (Refusal refusal) {
            throw request.located(refusal);
        }
    }

    private static JsonNode withKind(JsonNode request, @Nullable String kind) {
        if (kind == null || !(request instanceof ObjectNode fields)) {
            return request;
        }
        if (!fields.hasNonNull(Question.KIND)) {
            return Json.object().<ObjectNode>setAll(fields).put(Question.KIND, kind);
        }
        if (!fields.get(Question.KIND).asText().strip().equalsIgnoreCase(kind)) {
            throw Refusal.of(Question.KIND, Message.of("studies.other-kind").name("kind", kind));
        }
        return request;
    }

    private StudyStatus started(Target target, @Nullable String key, JsonNode request) {
        String owner = Gate.owner(target.request());
        if (key == null || studies.keyed(owner, target.id, key).isEmpty()) {
            Optional<String> id = studies.create(
                    owner, lookup.done(target), key, request, services.allCatalogues(), this::requireRoom);
            if (id.isPresent()) {
                return studies.status(owner, target.id, id.get()).orElseThrow(StudyTarget::missing);
            }
        }
        StudyStatus first = studies.keyed(owner, target.id, key).orElseThrow(Lookup::missing);
        if (!repeats(first, target, request)) {
            throw ApiProblem.of(409, IdempotencyKey.HEADER, Message.of("studies.key-reused"));
        }
        return first;
    }

    /** A repeat that names no revision is still one when the project has been revised meanwhile. */
    private boolean repeats(StudyStatus study, Target target, JsonNode request) {
        return (target.revision == null || lookup.status(target).revision() == study.revision())
                && studies.request(study).map(Question::read).equals(Optional.of(Question.read(request)));
    }

    private void requireRoom(Studies.Counts counts) {
        if (counts.kept() >= Studies.MOST_KEPT) {
            throw ApiProblem.of(409, "", Message.of("studies.too-many-kept").count("most", Studies.MOST_KEPT));
        }
        if (counts.open() >= Studies.MOST_OPEN) {
            throw ApiProblem.of(429, "", Message.of("studies.too-many-open").count("most", Studies.MOST_OPEN));
        }
        if (counts.backlog() >= mostBacklog) {
            throw ApiProblem.of(429, "", Message.of("studies.backlog-full").count("studies", counts.backlog()));
        }
    }

    @GET
    @Path("{id}/studies")
    @Operation(
            id = "listStudies",
            summary = "List a project's studies, newest first",
            fails = {404, 503})
    @Gives(value = StudyPage.class, description = "Their statuses.")
    public Response list(
            @Context RoutingContext request,
            @PathParam("id") @Parameter(Target.ID) String id,
            @QueryParam("revision") @Parameter(value = "By default those of every revision.", min = 1) @Nullable
                    String revision,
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
        int found = lookup.status(request, id, revision).revision();
        Integer only = revision == null ? null : found;
        String owner = Gate.owner(request);
        Language language = Languages.negotiate(request);
        List<StudyStatus> items = studies.newest(owner, id, only, most, skipped).stream()
                .map(study -> study.in(language))
                .toList();
        return Replies.json(new StudyPage(items, studies.count(owner, id, only), most, skipped))
                .build();
    }

    @GET
    @Path("{id}/studies/{study}")
    @Blocking
    @Operation(
            id = "getStudy",
            summary = "A study's status",
            fails = {404, 503})
    @Gives(value = StudyStatus.class, description = "Where the study stands.")
    public Uni<Response> status(
            @BeanParam StudyTarget target,
            @QueryParam("wait") @Parameter(value = Watch.WAIT, min = 0, byDefault = 0) @Nullable String wait) {
        Language language = target.language();
        return watch(target)
                .after(wait)
                .map(study -> Replies.json(study.in(language)).build());
    }

    @GET
    @Path("{id}/studies/{study}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            id = "followStudy",
            summary = "A study's status as server-sent events",
            fails = {404, 503})
    @Gives(
            value = StudyStatus.class,
            description =
                    "One event now and one at each change, whose data is a StudyStatus as JSON. The final status ends the stream.")
    public Multi<String> events(@BeanParam StudyTarget target) {
        Language language = target.language();
        return watch(target)
                .changes()
                .map(study -> Json.TEXT.valueToTree(study.in(language)).toString());
    }

    private Watch<StudyStatus> watch(StudyTarget target) {
        String owner = Gate.owner(target.request());
        return new Watch<>(
                signals,
                target.project,
                () -> target.in(studies),
                known -> studies.status(owner, known.project(), known.id()).orElseThrow(StudyTarget::missing),
                StudyStatus::finished);
    }

    @DELETE
    @Path("{id}/studies/{study}")
    @Produces(MediaType.WILDCARD) // generated clients accept only the types of its errors
    @Operation(
            id = "deleteStudy",
            summary = "Remove a study, also one that is running",
            fails = {404, 503})
    @Gives(status = 204, value = void.class, description = "It is removed.", worded = false)
    public Response delete(@BeanParam StudyTarget target) {
        StudyStatus study = target.in(studies);
        if (!recall.deleting(study.project(), study.id(), () -> studies.delete(study))) {
            throw StudyTarget.missing();
        }
        return Response.noContent().build();
    }
}
