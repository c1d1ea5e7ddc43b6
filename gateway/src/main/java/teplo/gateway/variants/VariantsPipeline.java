package teplo.gateway.variants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.stage.Task;
import teplo.contracts.study.VariantsRequest;

/**
 * Leads the designs of a project's variants through shared waves. Like a design's pipeline, it is deterministic and does no
 * input or output.
 */
public final class VariantsPipeline {
    /** The buildings, pipes and streets of the variants that are designed at once; a larger one is designed alone. */
    private static final int MOST_AT_ONCE = 10_000;

    private final List<String> optional;
    private final List<Search> searches;
    private final List<Search> running = new ArrayList<>();
    private int started;

    /** Takes a request that {@link VariantRules} has passed. Refuses a project that cannot itself be costed. */
    public VariantsPipeline(JsonNode project, VariantsRequest request) {
        Set<String> asked = Set.copyOf(request.optional());
        optional = project.get("buildings")
                .valueStream()
                .map(Variant::id)
                .filter(asked::contains)
                .toList();
        searches = Variant.all(project, request).stream()
                .map(variant -> new Search(variant, optional))
                .toList();
        startMore();
    }

    private void startMore() {
        running.removeIf(search -> search.wave().isEmpty());
        while (started < searches.size() && hasRoomFor(searches.get(started))) {
            Search next = searches.get(started++);
            next.start();
            if (!next.wave().isEmpty()) {
                running.add(next);
            }
        }
        if (!searches.get(0).refusal().isEmpty()) {
            throw new Refusal(searches.get(0).refusal());
        }
    }

    private boolean hasRoomFor(Search next) {
        int size = running.stream().mapToInt(search -> search.variant().size()).sum();
        return running.isEmpty() || size + next.variant().size() <= MOST_AT_ONCE;
    }

    /** The project itself counts as one. */
    public int variantCount() {
        return searches.size();
    }

    public int variantsDone() {
        return started - running.size();
    }

    /** The tasks to run next, in any order and at once; none when the result is ready. */
    public List<Task> wave() {
        return running.stream().flatMap(search -> search.wave().stream()).toList();
    }

    /**
     * Takes the answers to {@link #wave()}, in its order, with a {@link Refusal} for each task that was refused. That ends
     * only its variant, unless it is the project itself: then this throws it.
     */
    public void accept(List<Object> answers) {
        int from = 0;
        for (Search search : running) {
            int to = from + search.wave().size();
            search.accept(answers.subList(from, to));
            from = to;
        }
        startMore();
    }

    /** The result, once no task is left. */
    public StudyStage.Finished finished() {
        return new Comparison(searches, optional).finished();
    }
}
