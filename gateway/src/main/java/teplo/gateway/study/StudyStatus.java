package teplo.gateway.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Problem;
import teplo.contracts.study.StudyKind;
import teplo.gateway.job.Progress;
import teplo.gateway.openapi.Choices;
import teplo.gateway.store.RevisionId;
import teplo.text.Language;
import teplo.text.Message;

/**
 * Where a study stands.
 *
 * @param waitingFor the services whose answers are due
 * @param refused whether a failure is the request's fault
 * @param errors how many of its checks have failed, as do {@code warnings}; absent until it is done
 * @param downloads the files beside the result
 */
public record StudyStatus(
        String id,
        String project,
        int revision,
        StudyKind kind,
        @Choices({"queued", "running", "done", "failed"}) String status,
        String message,
        Message text,
        List<Progress> stages,
        List<String> waitingFor,
        List<Problem> problems,
        boolean refused,
        @Nullable Integer errors,
        @Nullable Integer warnings,
        List<String> downloads,
        String createdAt,
        @Nullable String finishedAt) {

    public RevisionId studied() {
        return new RevisionId(project, revision);
    }

    public boolean finished() {
        return finishedAt != null;
    }

    /** The same status, with its message and problems worded for a reader. */
    public StudyStatus in(Language language) {
        return new StudyStatus(
                id,
                project,
                revision,
                kind,
                status,
                language.render(text, message),
                text,
                stages,
                waitingFor,
                problems.stream().map(problem -> problem.in(language)).toList(),
                refused,
                errors,
                warnings,
                downloads,
                createdAt,
                finishedAt);
    }
}
