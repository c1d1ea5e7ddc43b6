package teplo.gateway.pipeline;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Network;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.NetworkStage;
import teplo.text.Message;
import teplo.text.Text;

/**
 * Decides which whole designs a least-cost project goes through, and which it ends with. The first is by the rules. The
 * second is the cheapest; while that is less sound, the differential that its sizes may spend is bisected.
 */
final class LeastCostSearch {
    private static final int MOST_BISECTIONS = 5;
    private static final double SAME_SHARE = 1e-9;

    /** So near its bound, a design is not worth another. */
    private static final double NEAR_SHARE = 5e-4;

    private final Project project;
    private @Nullable DesignRun prepared;
    private @Nullable DesignRun laid;
    private @Nullable Finished byRules;
    private @Nullable Finished best;

    /** What the run in hand may spend; none in the first least-cost run. */
    private @Nullable Double spentKpa;

    private int bisections;

    /** Spending the first gives a sound design or none at all; spending the second gives one that is not sound. */
    private double lowKpa;

    private double highKpa;

    private record Finished(
            DesignRun run,
            Soundness soundness,
            double cost,
            @Nullable Double spentKpa) {}

    LeastCostSearch(Project project) {
        this.project = project;
    }

    /** The run to go on with, after this one has taken a wave's answers. It is done when the search is. */
    DesignRun after(DesignRun run) {
        if (prepared == null) {
            prepared = run.isPrepared() ? run : null;
            return prepared == null ? run : run.byRules();
        }
        if (byRules == null) {
            if (!run.isDone()) {
                return run;
            }
            byRules = finished(run);
            return after(prepared);
        }
        if (laid == null && run.isLaid()) {
            laid = run.spending(null);
        }
        // A building that has been given an exchanger keeps it, so such a run need not be finished.
        boolean lost = Soundness.independent(run.results().buildings()) > byRules.soundness.independent();
        return run.isDone() || lost ? judged(run, byRules) : run;
    }

    private Finished finished(DesignRun run) {
        Design design = run.design();
        return new Finished(
                run,
                Soundness.of(design),
                Objects.requireNonNull(design.costs()).networkCost(),
                spentKpa);
    }

    private DesignRun judged(DesignRun run, Finished rules) {
        Finished trial = run.isDone() ? finished(run) : null;
        boolean sound = trial != null && trial.soundness.isAsGoodAs(rules.soundness);
        boolean found = optimum(run).found();
        if (trial != null && sound && (found || spentKpa == null) && (best == null || trial.cost < best.cost)) {
            best = trial;
        }
        if (spentKpa == null) {
            if (sound || !found) {
                return chosen(rules);
            }
            lowKpa = Objects.requireNonNull(laid).results().consumers().stream()
                    .mapToDouble(Consumer::requiredDifferentialKpa)
                    .max()
                    .orElse(0);
            highKpa = differentialKpa(run);
        } else if (sound || !found) {
            lowKpa = spentKpa;
        } else {
            highKpa = Math.min(spentKpa, differentialKpa(run));
        }
        double rulesKpa = differentialKpa(rules.run);
        double nextKpa = Math.floor(
                bisections == 0 && rulesKpa > lowKpa && rulesKpa < highKpa ? rulesKpa : (lowKpa + highKpa) / 2);
        if (bisections++ == MOST_BISECTIONS || nextKpa <= lowKpa || isNearItsBound()) {
            return chosen(rules);
        }
        spentKpa = nextKpa;
        return Objects.requireNonNull(laid).spending(nextKpa);
    }

    private boolean isNearItsBound() {
        Double bound = best == null ? null : optimum(best.run).lowerBound();
        return best != null && bound != null && best.cost <= (1 + NEAR_SHARE) * bound;
    }

    private static NetworkStage.Answer network(DesignRun run) {
        return Objects.requireNonNull(run.results().network());
    }

    private static NetworkStage.Optimum optimum(DesignRun run) {
        return Objects.requireNonNull(network(run).optimum());
    }

    private static double differentialKpa(DesignRun run) {
        return network(run).sources().stream()
                .mapToDouble(LeastCostSearch::differentialKpa)
                .max()
                .orElse(0);
    }

    private static double differentialKpa(SourceDesign source) {
        return Math.max(
                Objects.requireNonNull(source.differentialKpa()),
                Objects.requireNonNull(source.peak()).differentialKpa());
    }

    /** Whether a design feeds every building with a differential that is given or allowed. */
    private boolean keepsDifferential(Finished design) {
        double mostKpa = Objects.requireNonNull(project.network()).rules().mostDifferentialKpa();
        List<SourceDesign> sources = network(design.run).sources();
        return !design.soundness.has("starved")
                && IntStream.range(0, sources.size())
                        .allMatch(s -> !sources.get(s).holdsPressure()
                                || project.sources().get(s).differentialKpa() != null
                                || differentialKpa(sources.get(s)) <= mostKpa);
    }

    private DesignRun chosen(Finished rules) {
        if (best == null) {
            return closed(rules, rules, null, Message.of("least-cost.none-sound"));
        }
        Double bound = optimum(best.run).lowerBound();
        if (best.cost <= (1 + SAME_SHARE) * rules.cost) {
            return closed(
                    best,
                    rules,
                    bound,
                    best.spentKpa == null
                            ? null
                            : Message.of("least-cost.held-back").quantity("spent", DIFFERENTIAL_KPA, best.spentKpa));
        }
        if (keepsDifferential(best) && !keepsDifferential(rules)) {
            return closed(best, rules, bound, Message.of("least-cost.dearer"));
        }
        boolean sameRoute = !Objects.requireNonNull(project.network()).pipes().isEmpty();
        return closed(rules, rules, sameRoute ? bound : null, Message.of("least-cost.none-cheaper"));
    }

    private DesignRun closed(Finished design, Finished rules, @Nullable Double bound, @Nullable Message why) {
        Findings.Builder said = new Findings.Builder();
        if (why != null) {
            said.assume(why);
        }
        Network network = Objects.requireNonNull(project.network());
        List<PipeName.Series> choices = network.seriesChoices();
        if (choices != null) {
            said.assume(Message.of("least-cost.series")
                    .names("choices", choices.stream().map(Text::name).toList())
                    .name(
                            "usual",
                            Objects.requireNonNullElse(
                                    network.byRules().defaults().size().pipeSeries(), PipeName.Series.GOST)));
        }
        design.run.results().compared(rules.cost, bound == null ? null : Math.min(bound, design.cost), said.build());
        return design.run;
    }
}
