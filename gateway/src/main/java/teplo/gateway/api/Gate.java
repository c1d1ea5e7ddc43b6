package teplo.gateway.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import teplo.text.Message;

/** What every request passes first: its site, its token and its declared size. */
@Singleton
public class Gate {
    private static final String OWNER = "teplo.owner";
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final Access access;

    @Inject
    Gate(
            @ConfigProperty(name = "teplo.tokens") Optional<List<String>> tokens,
            @ConfigProperty(name = "quarkus.http.host") String host) {
        access = new Access(tokens.orElse(List.of()), host);
    }

    void guard(@Observes Filters filters) {
        filters.register(this::pass, 1000);
    }

    static String owner(RoutingContext request) {
        String owner = request.get(OWNER);
        if (owner == null) {
            throw ApiProblem.of(401, "Authorization", Message.of("api.token-needed"));
        }
        return owner;
    }

    private void pass(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("Referrer-Policy", "same-origin");
        try {
            String path = context.normalizedPath();
            // Swagger UI brings inline scripts of its own.
            if (!path.startsWith("/q/")) {
                context.response().putHeader("Content-Security-Policy", POLICY);
            }
            access.checkSite(
                    request.authority() == null
                            ? ""
                            : Objects.requireNonNullElse(
                                    request.getHeader("Host"),
                                    request.authority().toString()),
                    request.getHeader("Origin"));
            access.owner(request.getHeader("Authorization")).ifPresent(owner -> context.put(OWNER, owner));
            if (path.startsWith("/api")) {
                owner(context);
            }
            String length = request.getHeader("Content-Length");
            if (length != null && Long.parseLong(length) > Uploads.MOST_BYTES) {
                throw Uploads.tooLarge(Uploads.MOST_BYTES);
            }
        } catch (ApiProblem problem) {
            refuse(context, problem);
            return;
        } catch (IllegalArgumentException e) {
            refuse(context, ApiProblem.of(400, "", Message.of("api.malformed")));
            return;
        }
        context.next();
    }

    private static void refuse(RoutingContext context, ApiProblem problem) {
        String body = problem.json(Languages.negotiate(context));
        if (problem.status() == 401) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", ApiProblem.MEDIA_TYPE)
                .end(body);
        // The unread body is drained, so that a client that is still sending gets to read the refusal.
        context.request().resume();
    }
}
