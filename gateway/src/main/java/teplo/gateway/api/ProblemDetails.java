package teplo.gateway.api;

import java.util.List;
import teplo.contracts.input.Problem;
import teplo.text.Message;

/** The body of an error, in the form of RFC 9457. */
record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        List<Problem> errors,
        Message titleText,
        Message detailText) {}
