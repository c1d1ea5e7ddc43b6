package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.gateway.openapi.Parameter;
import teplo.gateway.study.Studies;
import teplo.gateway.study.StudyStatus;
import teplo.text.Language;
import teplo.text.Message;

/** The study that a request is about. */
public class StudyTarget {
    @Context
    @Nullable
    RoutingContext context;

    @PathParam("id")
    @Parameter(Target.ID)
    String project = "";

    @PathParam("study")
    @Parameter("The study's id.")
    String id = "";

    static ApiProblem missing() {
        return ApiProblem.of(404, "study", Message.of("studies.no-such-study"));
    }

    RoutingContext request() {
        return Objects.requireNonNull(context);
    }

    Language language() {
        return Languages.negotiate(request());
    }

    /** Among its owner's only. */
    StudyStatus in(Studies studies) {
        return Optional.of(id)
                .filter(named -> (project + named).matches("[\\w-]+"))
                .flatMap(named -> studies.status(Gate.owner(request()), project, named))
                .orElseThrow(StudyTarget::missing);
    }

    StudyStatus doneIn(Studies studies) {
        StudyStatus study = in(studies);
        if (!study.status().equals("done")) {
            throw new ApiProblem(409, Message.of("studies.no-result").term("status", study.status()), study.problems());
        }
        return study;
    }
}
