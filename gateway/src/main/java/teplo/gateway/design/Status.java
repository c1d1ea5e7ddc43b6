package teplo.gateway.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Summary;
import teplo.contracts.input.Problem;
import teplo.gateway.job.Progress;
import teplo.gateway.openapi.Choices;
import teplo.gateway.store.RevisionId;
import teplo.text.Language;
import teplo.text.Message;

/**
 * Where a revision stands.
 *
 * @param waitingFor the services whose answers are due
 * @param refused whether a failure is the input's fault
 * @param notices what the reader of the files ignored or decided
 * @param noticeTexts absent in what the first release stored
 * @param downloads the files beside the design
 */
public record Status(
        String id,
        int revision,
        int latestRevision,
        String name,
        @Choices({"queued", "running", "done", "failed"}) String status,
        String message,
        Message text,
        List<Progress> stages,
        List<String> waitingFor,
        List<Problem> problems,
        boolean refused,
        List<String> notices,
        @Nullable List<Message> noticeTexts,
        @Nullable Summary summary,
        List<String> downloads,
        String createdAt,
        @Nullable String finishedAt) {
    public RevisionId key() {
        return new RevisionId(id, revision);
    }

    public boolean finished() {
        return finishedAt != null;
    }

    /** The same status, with its message, problems and notices worded for a reader. */
    public Status in(Language language) {
        return new Status(
                id,
                revision,
                latestRevision,
                name,
                status,
                language.render(text, message),
                text,
                stages,
                waitingFor,
                problems.stream().map(problem -> problem.in(language)).toList(),
                refused,
                language.render(noticeTexts, notices),
                noticeTexts,
                summary,
                downloads,
                createdAt,
                finishedAt);
    }
}
