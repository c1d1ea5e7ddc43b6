package teplo.gateway.variants;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Severity;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Summary;
import teplo.text.Message;

/**
 * The little that is kept of one design.
 *
 * @param failed its checks, without their places
 * @param assumptions those on its costs, and on fields that have no effect
 */
record Outcome(
        Set<String> leftOut,
        Costs costs,
        Summary summary,
        @Nullable Double differentialKpa,
        List<Failure> failed,
        List<Message> assumptions) {
    /** A failed check, at its worst place. */
    record Failure(String rule, Severity severity, Message text, Message remedy) {
        static Failure of(Check check) {
            return new Failure(
                    check.rule(), check.severity(), requireNonNull(check.text()), requireNonNull(check.remedyText()));
        }
    }

    static Outcome of(Set<String> leftOut, Design design) {
        return new Outcome(
                leftOut,
                requireNonNull(design.costs()),
                design.summary(),
                design.sources().stream()
                        .filter(SourceDesign::holdsPressure)
                        .map(SourceDesign::differentialKpa)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(null),
                design.checks().stream().map(Failure::of).toList(),
                requireNonNull(design.assumptionTexts()).stream()
                        .filter(text ->
                                text.key().startsWith("costs.") || text.key().contains("unused"))
                        .toList());
    }

    boolean sound() {
        return summary.errors() == 0;
    }

    double npv() {
        return requireNonNull(costs.npv());
    }

    /** A design with no error is never given up for one that has some. */
    boolean beats(Outcome other) {
        return npv() > other.npv() && (sound() || !other.sound());
    }

    List<String> rules(Severity severity) {
        return failed.stream()
                .filter(check -> check.severity == severity)
                .map(Failure::rule)
                .toList();
    }
}
