package teplo.gateway.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;
import teplo.text.Message;

/** Bodies of replies, and the numbers in a query. */
final class Replies {
    static final int PAGE_SIZE = 50;
    static final int LARGEST_PAGE = 1000;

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
            throw ApiProblem.of(
                    400,
                    field,
                    Message.of("api.not-whole-number")
                            .name("field", field)
                            .count("least", least)
                            .count("most", most));
        }
        return Integer.parseInt(text);
    }
}
