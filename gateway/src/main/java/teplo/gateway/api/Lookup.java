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
        return ApiProblem.of(404, "id", "There is no such project, or no such revision of it.");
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
            throw new ApiProblem(409, "The revision has no design: it is " + status.status() + ".", status.problems());
        }
        return status.key();
    }

    Design design(RevisionId id) {
        return designs.of(id).orElseThrow(Lookup::missing);
    }

    JsonNode source(RevisionId id) {
        return projects.source(id).orElseThrow(Lookup::missing);
    }
}
