package teplo.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Binder;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.project.Project;
import teplo.text.Message;

/** Reads a submitted project and finds, all at once, the faults that need no calculation. */
public final class Intake {
    private static final int MOST_NOTICES = 100;

    private Intake() {}

    /**
     * Reads a project or throws a {@link Refusal}.
     *
     * @param announced the catalogues known so far; keys of the others are checked by their services later
     */
    public static Submission read(byte[] body, @Nullable String contentType, List<CatalogueInfo> announced) {
        List<String> notices = new ArrayList<>();
        Problems problems = new Problems();
        if (body.length > 1 && body[0] == (byte) 0xD0 && body[1] == (byte) 0xCF) {
            throw Refusal.of("", "this is an old or a password-protected Excel file; save it as a plain .xlsx");
        }
        Document document = Archive.is(body)
                ? new Bundle(notices, problems).read(body)
                : Texts.document(Texts.decode("The project", body, notices), contentType);
        try {
            return checked(document.tree(), announced, notices, problems);
        } catch (Refusal refusal) {
            // A cell that could not be read is missing too; its first fault says it best.
            Set<String> unreadable = refusal.problems().stream()
                    .filter(fault -> fault.place() != null)
                    .map(Problem::field)
                    .collect(Collectors.toSet());
            throw document.located(new Refusal(refusal.problems().stream()
                    .filter(fault -> fault.place() != null || !unreadable.contains(fault.field()))
                    .toList()));
        }
    }

    /** Checks a project that is already a tree. */
    public static Submission checked(JsonNode tree, List<CatalogueInfo> announced) {
        return checked(tree, announced, new ArrayList<>(), new Problems());
    }

    private static Submission checked(
            JsonNode tree, List<CatalogueInfo> announced, List<String> notices, Problems problems) {
        Project project = Binder.read(tree, Project.class, problems);
        ProjectRules.check(tree, problems);
        CatalogueKeys.check(tree, announced, problems);
        problems.throwIfAny();
        if (tree.path("network").has("streets") && !PlanRules.routed(tree.path("network"))) {
            notices.add("The streets are ignored, as pipes are given.");
        }
        if (notices.size() > MOST_NOTICES) {
            notices.add(MOST_NOTICES - 1, (notices.size() - MOST_NOTICES + 1) + " more notices are not listed.");
        }
        return new Submission(
                tree,
                Objects.requireNonNull(project),
                notices.stream().limit(MOST_NOTICES).map(Message::verbatim).toList());
    }
}
