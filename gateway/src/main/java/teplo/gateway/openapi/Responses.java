package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.study.StudyRequest;

/** The replies of a route: its success and its problems. */
final class Responses {
    private static final int[] OF_ANY_ROUTE = {400, 401, 403, 500};

    private final Components components;
    private final ReplySchemas schemas;
    private final Class<?> problem;

    Responses(Components components, Class<?> problem) {
        this.components = components;
        this.problem = problem;
        schemas = new ReplySchemas(components);
    }

    ObjectNode of(Gives gives, List<String> mediaTypes, int[] fails) {
        ObjectNode all = Json.object().set(String.valueOf(gives.status()), success(gives, mediaTypes));
        IntStream.concat(IntStream.of(OF_ANY_ROUTE), IntStream.of(fails))
                .sorted()
                .forEach(status -> all.set(String.valueOf(status), failure(status)));
        return all.set("default", failure("OtherProblem", "Such as 406, for an `Accept` that the route cannot meet."));
    }

    private ObjectNode success(Gives gives, List<String> mediaTypes) {
        ObjectNode response = Json.object().put("description", gives.description());
        Arrays.stream(gives.headers()).forEach(header -> header.addTo(response, components));
        if (gives.worded()) {
            ReplyHeader.CONTENT_LANGUAGE.addTo(response, components);
        }
        if (gives.value() != void.class) {
            for (String type : mediaTypes) {
                response.withObjectProperty("content").putObject(type).set("schema", body(gives, type));
            }
        }
        return response;
    }

    private ObjectNode body(Gives gives, String mediaType) {
        ObjectNode one = gives.value() == Project.class || gives.value() == StudyRequest.class
                ? new InputSchemas(components, gives.value()).reference()
                : schemas.of(gives.value());
        if (mediaType.equals(MediaType.SERVER_SENT_EVENTS)) {
            return schemas.of(byte[].class).set("x-event-data", one);
        }
        return gives.list() ? Components.listOf(one) : one;
    }

    private ObjectNode failure(int status) {
        return switch (status) {
            case 400 -> failure("BadInput", "Bad input; `errors` lists every fault.");
            case 401 -> failure("NoToken", "The token is missing, or is not known.", ReplyHeader.WWW_AUTHENTICATE);
            case 403 -> failure("ForeignSite", "A foreign `Host` or `Origin`.");
            case 404 -> failure("NotFound", "Nothing there, or another owner's project.");
            case 409 ->
                failure(
                        "Conflict",
                        "There is no design or result yet, the `Idempotency-Key` was used for another body, or the project has all the studies that it may keep.");
            case 412 -> failure("Stale", "`If-Match` is not the latest revision.");
            case 413 -> failure("TooLarge", "The body is over the limit.");
            case 428 -> failure("NoIfMatch", "`If-Match` is missing.");
            case 429 -> failure("Busy", "Too many projects or studies are waiting.", ReplyHeader.RETRY_AFTER);
            case 500 -> failure("Defect", "The gateway or a service failed.");
            case 503 -> failure("Unavailable", "A service or the database does not answer.", ReplyHeader.RETRY_AFTER);
            default -> throw new IllegalStateException("the status " + status + " has no description");
        };
    }

    private ObjectNode failure(String name, String description, ReplyHeader... headers) {
        ObjectNode response = Json.object().put("description", description);
        Arrays.stream(headers).forEach(header -> header.addTo(response, components));
        ReplyHeader.CONTENT_LANGUAGE.addTo(response, components);
        response.putObject("content").putObject("application/problem+json").set("schema", schemas.of(problem));
        return components.add("responses", name, response);
    }
}
