package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import teplo.contracts.event.Packing;

/** Replies that are a whole file. */
final class Attachments {
    /** A report carries its own style, and runs no script. */
    private static final String REPORT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    /** What writes a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Attachments() {}

    /** A page is shown in the browser, and any other file is saved. */
    static Response of(RoutingContext request, String fileName, String mediaType, Content content) throws IOException {
        // Made whole first, so that a failure is an error reply and never half a file; packed, as drawings can be huge.
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(Packing.into(packed))) {
            content.writeTo(out);
        }
        boolean page = mediaType.startsWith(MediaType.TEXT_HTML);
        if (page) {
            request.response().putHeader("Content-Security-Policy", REPORT_POLICY);
        }
        return Response.ok(unpacked(packed.toByteArray()), mediaType)
                .header("Content-Disposition", (page ? "inline" : "attachment") + "; filename=\"" + fileName + "\"")
                .build();
    }

    /** Stored JSON, byte for byte. */
    static Response stored(byte[] packed) {
        return Response.ok(unpacked(packed), MediaType.APPLICATION_JSON_TYPE).build();
    }

    private static StreamingOutput unpacked(byte[] packed) {
        return out -> {
            try (InputStream in = Packing.open(packed)) {
                in.transferTo(out);
            }
        };
    }
}
