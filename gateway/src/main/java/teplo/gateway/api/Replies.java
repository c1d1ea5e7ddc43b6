package teplo.gateway.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;

/** Bodies of replies, and the numbers in a query. */
final class Replies {
    private Replies() {}

    static Response.ResponseBuilder json(Object value) {
        try {
            return Response.ok(Json.TEXT.writeValueAsBytes(value), MediaType.APPLICATION_JSON_TYPE);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int number(String field, @Nullable String text, int byDefault, int least, int most) {
        if (text == null) {
            return byDefault;
        }
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw ApiProblem.of(400, field, "{} must be a whole number from {} to {}.", field, least, most);
        }
        return Integer.parseInt(text);
    }
}
