package teplo.system.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import teplo.system.fixture.Reply;

/**
 * A request and its reply.
 *
 * @param route as the OpenAPI document names it, such as {@code /api/v1/projects/{id}}
 */
record Exchange(String route, Reply reply) {
    String method() {
        return reply.response().request().method();
    }

    String mediaType() {
        return reply.header("Content-Type").replaceFirst(";.*", "");
    }

    /** The body if it is JSON, or the data of each event. */
    List<JsonNode> documents() {
        if (mediaType().equals("text/event-stream")) {
            return reply.text()
                    .lines()
                    .filter(line -> line.startsWith("data:"))
                    .map(line -> Reply.parse(line.substring("data:".length())))
                    .toList();
        }
        return mediaType().endsWith("json") ? List.of(reply.json()) : List.of();
    }

    @Override
    public String toString() {
        return method() + " " + reply.response().uri() + " " + reply.status();
    }
}
