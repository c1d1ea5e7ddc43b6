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
import teplo.intake.bundle.Bundle;
import teplo.intake.format.Encodings;
import teplo.intake.format.Formats;
import teplo.intake.format.Syntax;
import teplo.intake.rules.CatalogueKeys;
import teplo.intake.rules.EconomicsRules;
import teplo.intake.rules.Links;
import teplo.intake.rules.PlanRules;
import teplo.intake.rules.ProjectRules;
import teplo.intake.rules.SystemRules;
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
        List<Message> notices = new ArrayList<>();
        Problems problems = new Problems();
        Document document = Formats.packed(body)
                ? Bundle.read(body, notices, problems)
                : Syntax.read(Encodings.decode(Message.of("place.project"), body, notices), contentType);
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
            JsonNode tree, List<CatalogueInfo> announced, List<Message> notices, Problems problems) {
        Project project = Binder.read(tree, Project.class, problems);
        ProjectRules.check(tree, problems);
        EconomicsRules.check(tree, problems);
        SystemRules.check(tree, notices, problems);
        CatalogueKeys.check(tree, announced, problems);
        problems.throwIfAny();
        if (tree.path("network").has("streets") && !PlanRules.routed(tree.path("network"))) {
            notices.add(Message.of("file.streets-ignored"));
        }
        Links.notice(Objects.requireNonNull(project).network()).ifPresent(notices::add);
        if (notices.size() > MOST_NOTICES) {
            notices.add(
                    MOST_NOTICES - 1,
                    Message.of("file.more-notices").count("count", notices.size() - MOST_NOTICES + 1L));
        }
        return new Submission(
                tree, project, notices.stream().limit(MOST_NOTICES).toList());
    }
}
