package teplo.gateway.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.input.Binder;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.project.Project;

/** Reads a submitted project and finds, all at once, the faults that need no calculation. */
public final class Intake {
    private Intake() {}

    /**
     * Reads a project or throws a {@link Refusal}.
     *
     * @param announced the catalogues known so far; keys of the others are checked by their services later
     */
    public static Submission read(byte[] body, @Nullable String contentType, List<CatalogueInfo> announced) {
        Document document = Texts.document(body, contentType);
        try {
            return checked(document.tree(), announced);
        } catch (Refusal refusal) {
            throw document.located(refusal);
        }
    }

    private static Submission checked(JsonNode tree, List<CatalogueInfo> announced) {
        Problems problems = new Problems();
        Project project = Binder.read(tree, Project.class, problems);
        ProjectRules.check(tree, problems);
        CatalogueKeys.check(tree, announced, problems);
        problems.throwIfAny();
        return new Submission(tree, Objects.requireNonNull(project), List.of());
    }
}
