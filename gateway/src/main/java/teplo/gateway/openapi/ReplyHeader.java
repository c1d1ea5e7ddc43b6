package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import teplo.contracts.json.Json;

/** The headers of replies that a client may act on. */
public enum ReplyHeader {
    LOCATION("Location", "The path of the project or the study."),
    ETAG("ETag", "The revision's number in quotes, to send as If-Match. It is the same in every language."),
    CONTENT_DISPOSITION("Content-Disposition", "The file's name."),
    CONTENT_LANGUAGE("Content-Language", "The language that the reply is worded in."),
    RETRY_AFTER("Retry-After", "The seconds to wait before trying again."),
    WWW_AUTHENTICATE("WWW-Authenticate", "Always `Bearer`.");

    private final String header;
    private final String description;

    ReplyHeader(String header, String description) {
        this.header = header;
        this.description = description;
    }

    void addTo(ObjectNode response, Components components) {
        response.withObjectProperty("headers")
                .set(
                        header,
                        components.add(
                                "headers",
                                header,
                                Json.object()
                                        .put("description", description)
                                        .set("schema", Components.ofType("string"))));
    }
}
