package teplo.gateway.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.gateway.messaging.NoAnswer;
import teplo.gateway.store.Database;

/** Turns whatever a route throws into a problem reply. */
public class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final int RETRY_SECONDS = 5;

    @ServerExceptionMapper
    public Response reply(Throwable thrown) {
        ApiProblem problem = problem(
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown);
        Response.ResponseBuilder reply = Response.status(problem.status())
                .type(ApiProblem.MEDIA_TYPE)
                .entity(problem.json().getBytes(StandardCharsets.UTF_8));
        return (problem.status() == 429 || problem.status() == 503 ? reply.header("Retry-After", RETRY_SECONDS) : reply)
                .build();
    }

    private static ApiProblem problem(Throwable thrown) {
        if (thrown instanceof ApiProblem problem) {
            return problem;
        }
        if (thrown instanceof Refusal refusal) {
            List<Problem> faults = refusal.problems();
            return new ApiProblem(
                    400,
                    faults.size() == 1
                            ? (faults.get(0).field() + " " + faults.get(0).message()).strip()
                            : "The input has " + faults.size() + " faults.",
                    faults);
        }
        if (thrown instanceof NoAnswer silence) {
            return ApiProblem.of(silence.failed() ? 500 : 503, "", String.valueOf(silence.getMessage()));
        }
        if (thrown instanceof WebApplicationException web) {
            int status = web.getResponse().getStatus();
            return ApiProblem.of(
                    status,
                    "",
                    status == 404
                            ? "There is no such route; /q/swagger-ui lists them."
                            : web.getResponse().getStatusInfo().getReasonPhrase() + ".");
        }
        if (thrown instanceof Database.Unavailable) {
            LOG.warnf("The database does not answer: %s", thrown.getMessage());
            return ApiProblem.of(
                    503, "", "The database does not answer. Repeat a submission under the same Idempotency-Key.");
        }
        LOG.error("A request failed", thrown);
        return thrown instanceof OutOfMemoryError
                ? ApiProblem.of(503, "", "The gateway is short of memory for this request (TEPLO_HEAP).")
                : ApiProblem.of(500, "", "The gateway failed; its log has the details.");
    }
}
