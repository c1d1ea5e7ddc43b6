package teplo.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.gateway.design.Revisions;
import teplo.gateway.design.Status;
import teplo.gateway.store.Designs;
import teplo.gateway.store.Projects;
import teplo.gateway.store.RevisionId;
import teplo.text.Message;

/** Finds what a request names, among its owner's projects only. */
@Singleton
public class Lookup {
    private final Projects projects;
    private final Revisions revisions;
    private final Designs designs;

    @Inject
    Lookup(Projects projects, Revisions revisions, Designs designs) {
        this.projects = projects;
        this.revisions = revisions;
        this.designs = designs;
    }

    static ApiProblem missing() {
        return ApiProblem.of(404, "id", Message.of("api.no-such-project"));
    }

    Status status(Target target) {
        return status(target.request(), target.id, target.revision);
    }

    Status status(RoutingContext request, String id, @Nullable String revision) {
        return status(
                Gate.owner(request),
                id,
                revision == null ? null : Replies.number("revision", revision, 0, 1, Integer.MAX_VALUE));
    }

    Status status(String owner, String id, @Nullable Integer revision) {
        return (id.matches("[\\w-]+") ? revisions.status(owner, id, revision) : Optional.<Status>empty())
                .orElseThrow(Lookup::missing);
    }

    RevisionId done(RoutingContext request, String id, @Nullable String revision) {
        Status status = status(request, id, revision);
        if (!status.status().equals("done")) {
            throw new ApiProblem(409, Message.of("api.no-design").term("status", status.status()), status.problems());
        }
        return status.key();
    }

    RevisionId done(Target target) {
        return done(target.request(), target.id, target.revision);
    }

    Design design(RevisionId id) {
        return designs.of(id).orElseThrow(Lookup::missing);
    }

    JsonNode source(RevisionId id) {
        return projects.source(id).orElseThrow(Lookup::missing);
    }
}
