package teplo.gateway.api;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.List;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.text.Language;
import teplo.text.Message;

/** Ends a request with an error reply. */
public final class ApiProblem extends RuntimeException {
    static final String MEDIA_TYPE = "application/problem+json";

    private final int status;
    private final Message detail;
    private final List<Problem> errors;

    ApiProblem(int status, Message detail, List<Problem> errors) {
        super(detail.english(), null, false, false);
        this.status = status;
        this.detail = detail;
        this.errors = errors;
    }

    static ApiProblem of(int status, String field, Message detail) {
        return new ApiProblem(status, detail, List.of(Problem.of(field, detail)));
    }

    static ApiProblem of(Refusal refusal) {
        List<Problem> faults = refusal.problems();
        return new ApiProblem(
                400,
                faults.size() == 1
                        ? withItsField(faults.get(0))
                        : Message.of("api.faults").count("count", faults.size()),
                faults);
    }

    private static Message withItsField(Problem fault) {
        return fault.field().isEmpty()
                ? fault.reason()
                : Message.of("api.fault-in-field").name("field", fault.field()).message("reason", fault.reason());
    }

    int status() {
        return status;
    }

    String json(Language language) {
        Message title = title();
        return Json.TEXT
                .valueToTree(new ProblemDetails(
                        "about:blank",
                        language.render(title),
                        status,
                        language.render(detail).strip(),
                        errors.stream().map(fault -> fault.in(language)).toList(),
                        title,
                        detail))
                .toString();
    }

    private Message title() {
        return switch (status) {
            case 400 -> Message.of("api.title.bad-request");
            case 401 -> Message.of("api.title.unauthorized");
            case 403 -> Message.of("api.title.forbidden");
            case 404 -> Message.of("api.title.not-found");
            case 405 -> Message.of("api.title.method-not-allowed");
            case 406 -> Message.of("api.title.not-acceptable");
            case 409 -> Message.of("api.title.conflict");
            case 412 -> Message.of("api.title.precondition-failed");
            case 413 -> Message.of("api.title.too-large");
            case 415 -> Message.of("api.title.unsupported-media-type");
            case 428 -> Message.of("api.title.precondition-required");
            case 429 -> Message.of("api.title.too-many-requests");
            case 500 -> Message.of("api.title.internal-error");
            case 503 -> Message.of("api.title.unavailable");
            default -> Message.verbatim(HttpResponseStatus.valueOf(status).reasonPhrase());
        };
    }
}
