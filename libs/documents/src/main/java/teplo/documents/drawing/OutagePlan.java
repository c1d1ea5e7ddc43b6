package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.OutagesResult.Outage;
import teplo.documents.drawing.Marker.Shape;
import teplo.documents.drawing.Svg.Pen;
import teplo.documents.study.Harms;
import teplo.documents.study.Harms.Harm;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;

/**
 * The plan with each pipe the darker and wider, the more load its outage loses: whole where it only cuts buildings off, and
 * broken where it leaves any short.
 */
public final class OutagePlan {
    private static final List<String> CUT_OFF = List.of("#f0ac45", "#e07416", "#b04005", "#6e2203");
    private static final List<String> SHORT = List.of("#6fb4e4", "#3589c8", "#1660a8", "#08265c");
    private static final List<Double> WIDTHS = List.of(2.0, 3.0, 4.2, 5.6);

    private final OutagesResult result;
    private final SwitchedPlan plan;
    private final Harms harms;
    private final Bands bands;
    /** Main pipes are few, so they shrink less than the symbols do. */
    private final double weight;

    private OutagePlan(Study study, Language language) {
        result = (OutagesResult) study.result();
        plan = new SwitchedPlan(study, language);
        harms = Harms.of(study);
        bands = new Bands(result.pipes().stream().filter(this::harmful).mapToDouble(Outage::lostKw), CUT_OFF.size());
        weight = plan.canvas().weight();
    }

    public static Markup draw(Study study, Language language) {
        OutagePlan drawn = new OutagePlan(study, language);
        drawn.harmless();
        drawn.byLoad(Message.of("study-report.plan.cutting"), CUT_OFF, Harm.CUT_OFF);
        drawn.byLoad(Message.of("study-report.plan.short"), SHORT, Harm.SHORT);
        drawn.buildings(study);
        drawn.names(study, language);
        return drawn.plan.finish("Harm of each outage");
    }

    private void harmless() {
        Set<String> resized = requireNonNullElse(result.resized(), List.<OutagesResult.Resized>of()).stream()
                .map(OutagesResult.Resized::id)
                .collect(Collectors.toSet());
        pipes(Message.of("study-report.plan.resized"), Pen.solid("#b9e6d3", 6 + 7 * weight), resized);
        pipes(
                Message.of("study-report.plan.harmless"),
                Pen.solid(plan.small() ? Svg.GREY : "#b8bfc6", Math.max(0.4, 1.7 * weight)),
                ids(outage -> harms.of(outage) == Harm.NONE));
    }

    private void byLoad(Message heading, List<String> colours, Harm harm) {
        boolean leavesShort = harm == Harm.SHORT;
        plan.heading(heading);
        for (int band = 0; band < bands.size(); band++) {
            int chosen = band;
            double full = bands.step(band, WIDTHS);
            double width = full * Math.max(weight, Math.min(1, full / 10 + (leavesShort ? 0.15 : -0.05)));
            // The dashes start anew in each pipe, so they must be shorter than one.
            double stroke = (1 + 1.4 * width) * Math.min(1, 1.4 * weight);
            String dash = leavesShort ? Markup.pixels(stroke) + " " + Markup.pixels(0.8 + 0.4 * width) : "none";
            pipes(
                    bands.name(band),
                    new Pen(bands.step(band, colours), width, dash),
                    ids(outage -> bands.of(outage.lostKw()) == chosen && harms.of(outage) == harm));
        }
    }

    private boolean harmful(Outage outage) {
        return harms.of(outage) != Harm.NONE;
    }

    private Set<String> ids(Predicate<Outage> chosen) {
        return result.pipes().stream().filter(chosen).map(Outage::id).collect(Collectors.toSet());
    }

    private void pipes(Message name, Pen pen, Set<String> ids) {
        plan.canvas().pipes(plan.counted(name, ids.size()), pen, pipe -> ids.contains(pipe.id()));
    }

    private void buildings(Study study) {
        if (study.design().buildings().size() <= PlanCanvas.LABELLED_UP_TO) {
            plan.markers(
                    Marker.of(Shape.SQUARE, 7, Symbols.PAPER),
                    study.design().joinedBuildings().stream()
                            .map(building -> plan.canvas().place(building.node()))
                            .toList());
        }
    }

    /** In a large district, names would hide the pipes, so only the worst has one. */
    private void names(Study study, Language language) {
        Map<String, PipeDesign> pipes = study.pipes();
        result.pipes().stream()
                .filter(outage -> plan.small() || harmful(outage))
                .sorted(Comparator.comparingDouble(Outage::lostKw).reversed())
                .limit(plan.small() ? pipes.size() : 1)
                .forEach(outage -> plan.point(
                        plan.canvas().middle(requireNonNull(pipes.get(outage.id()))),
                        outage.id(),
                        harmful(outage) ? language.figure(outage.lostKw(), "kW") : ""));
    }
}
