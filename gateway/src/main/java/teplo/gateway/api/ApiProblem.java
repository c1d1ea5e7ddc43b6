package teplo.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;
import teplo.text.Text;

/** An error reply in the form of RFC 9457. */
public final class ApiProblem extends RuntimeException {
    static final String MEDIA_TYPE = "application/problem+json";

    private final int status;
    private final List<Problem> errors;

    ApiProblem(int status, String detail, List<Problem> errors) {
        super(detail, null, false, false);
        this.status = status;
        this.errors = errors;
    }

    static ApiProblem of(int status, String field, String detail, Object... values) {
        String filled = Text.fill(detail, values);
        return new ApiProblem(status, filled, List.of(Problem.of(field, filled)));
    }

    int status() {
        return status;
    }

    String json() {
        return Json.object()
                .put("type", "about:blank")
                .put(
                        "title",
                        io.netty.handler.codec.http.HttpResponseStatus.valueOf(status)
                                .reasonPhrase())
                .put("status", status)
                .put("detail", getMessage())
                .<ObjectNode>set("errors", Json.TEXT.valueToTree(errors))
                .toString();
    }
}
