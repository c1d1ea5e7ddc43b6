package teplo.documents.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Severity;
import teplo.contracts.study.StudyRequest;
import teplo.contracts.study.StudyResult;
import teplo.documents.check.FailedCheck;
import teplo.text.Language;

/**
 * A question and its result, which are of one kind.
 *
 * @param design that of the revision on which it ran
 */
public record Study(Design design, int revision, StudyRequest request, StudyResult result) {
    /** The design's, by id. */
    public Map<String, PipeDesign> pipes() {
        return design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, pipe -> pipe));
    }

    /** By the project or by the request. */
    public Set<String> closedPipes() {
        Set<String> closed = design.pipes().stream()
                .filter(PipeDesign::closed)
                .map(PipeDesign::id)
                .collect(Collectors.toCollection(HashSet::new));
        request.switching().openPipes().forEach(closed::remove);
        closed.addAll(request.switching().closedPipes());
        return closed;
    }

    /** Of a source or a booster. */
    public boolean stopped(String id) {
        return request.switching().stopped().contains(id);
    }

    /** Those that open pipes join to a running source. */
    public Set<String> fedNodes() {
        Set<String> closed = closedPipes();
        Map<String, List<String>> neighbours = new HashMap<>();
        for (PipeDesign pipe : design.pipes()) {
            if (!closed.contains(pipe.id())) {
                neighbours
                        .computeIfAbsent(pipe.from(), node -> new ArrayList<>())
                        .add(pipe.to());
                neighbours.computeIfAbsent(pipe.to(), node -> new ArrayList<>()).add(pipe.from());
            }
        }
        Deque<String> reached = design.sources().stream()
                .filter(source -> !stopped(source.id()))
                .map(source -> Objects.requireNonNull(source.node()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> fed = new HashSet<>();
        while (!reached.isEmpty()) {
            String node = reached.pop();
            if (fed.add(node)) {
                reached.addAll(neighbours.getOrDefault(node, List.of()));
            }
        }
        return fed;
    }

    /** The ids of the places that fail a rule. */
    public Set<String> failing(String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .flatMap(check -> check.subjects().stream())
                .collect(Collectors.toSet());
    }

    public boolean converged() {
        return result.checks().stream().noneMatch(check -> check.rule().equals("no-convergence"));
    }

    /** How many checks fail so. */
    public long failed(Severity severity) {
        return result.checks().stream()
                .map(Check::severity)
                .filter(severity::equals)
                .count();
    }

    public List<FailedCheck> checks(Language language) {
        return FailedCheck.all(result.checks(), design, language);
    }

    public List<String> assumptions(Language language) {
        return language.render(result.assumptionTexts(), result.assumptions());
    }
}
