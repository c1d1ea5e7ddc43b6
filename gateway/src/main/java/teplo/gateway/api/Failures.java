package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import teplo.contracts.input.Refusal;
import teplo.gateway.messaging.NoAnswer;
import teplo.gateway.store.Database;
import teplo.text.Message;

/** Turns whatever a route throws into a problem reply. */
public class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final int RETRY_SECONDS = 5;

    @ServerExceptionMapper
    public Response reply(Throwable thrown, RoutingContext request) {
        ApiProblem problem = problem(
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown);
        Response.ResponseBuilder reply = Response.status(problem.status())
                .type(ApiProblem.MEDIA_TYPE)
                .entity(problem.json(Languages.negotiate(request)).getBytes(StandardCharsets.UTF_8));
        return (problem.status() == 429 || problem.status() == 503 ? reply.header("Retry-After", RETRY_SECONDS) : reply)
                .build();
    }

    private static ApiProblem problem(Throwable thrown) {
        if (thrown instanceof ApiProblem problem) {
            return problem;
        }
        if (thrown instanceof Refusal refusal) {
            return ApiProblem.of(refusal);
        }
        if (thrown instanceof NoAnswer silence) {
            return ApiProblem.of(silence.failed() ? 500 : 503, "", silence.text());
        }
        if (thrown instanceof WebApplicationException web) {
            return ApiProblem.of(
                    web.getResponse().getStatus(),
                    "",
                    unrouted(web.getResponse().getStatusInfo()));
        }
        if (thrown instanceof Database.Unavailable) {
            LOG.warnf("The database does not answer: %s", thrown.getMessage());
            return ApiProblem.of(503, "", Message.of("api.database-silent"));
        }
        LOG.error("A request failed", thrown);
        return thrown instanceof OutOfMemoryError
                ? ApiProblem.of(503, "", Message.of("api.short-of-memory"))
                : ApiProblem.of(500, "", Message.of("api.defect"));
    }

    /** Why the framework reached no route. */
    private static Message unrouted(Response.StatusType status) {
        return switch (status.getStatusCode()) {
            case 400 -> Message.of("api.bad-request");
            case 404 -> Message.of("api.no-such-route");
            case 405 -> Message.of("api.method-not-allowed");
            case 406 -> Message.of("api.not-acceptable");
            case 415 -> Message.of("api.unsupported-media-type");
            default -> Message.verbatim(status.getReasonPhrase() + ".");
        };
    }
}
