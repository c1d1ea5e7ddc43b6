package teplo.gateway.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.Severity;
import teplo.contracts.design.Site;
import teplo.contracts.design.Summary;
import teplo.contracts.project.Regime;
import teplo.documents.check.FailedCheck;
import teplo.documents.cost.CostBasis;
import teplo.documents.cost.CostWords;
import teplo.documents.drawing.CostCharts;
import teplo.documents.table.CostFigures;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Fact;
import teplo.documents.table.KeyFigures;
import teplo.text.Language;

/** What the workbench shows first: a design without its long lists. */
public record Overview(
        String name,
        @Nullable String description,
        Summary summary,
        Regime regime,
        List<Fact> figures,
        List<Fact> basis,
        List<Fact> year,
        List<Failed> checks,
        List<String> assumptions,
        List<Listed> tables,
        String firstBuilding,
        @Nullable String worstBuilding,
        @Nullable Costed costs) {
    private static final int NAMED_PLACES = 12;

    /** A failed check with its first places. The message and the remedy are those of the first of its remedies. */
    public record Failed(
            String rule,
            Severity severity,
            String message,
            String remedy,
            List<String> subjects,
            int subjectCount,
            List<Remedy> remedies) {}

    /** One remedy of a check, with the first of the elements that it mends and the message of the worst. */
    public record Remedy(String message, String remedy, List<NamedElement> places, int placeCount) {}

    /** An element of the design. */
    public record NamedElement(ElementKind kind, String id) {}

    /** A table that has rows. */
    public record Listed(String name, String title, int rows) {}

    /**
     * The key figures of a design's costs, and the sentences that must stand beside them.
     *
     * @param notes the first says what default prices are good for
     * @param drawings the names of the charts that it has
     */
    public record Costed(List<Fact> figures, List<String> notes, List<String> drawings) {}

    public static Overview of(Design design, Language language) {
        Site site = design.site();
        Hydraulics.Route route =
                design.hydraulics() == null ? null : design.hydraulics().worstRoute();
        return new Overview(
                design.name(),
                design.description(),
                design.summary(),
                new Regime(
                        site.supplyC(), site.returnC(), site.radiatorSupplyC(), null, site.hotWaterC(), site.system()),
                KeyFigures.summary(design, language),
                KeyFigures.basis(site, language),
                KeyFigures.year(design, language),
                FailedCheck.all(design, language).stream().map(Overview::failed).toList(),
                language.render(design.assumptionTexts(), design.assumptions()),
                DesignTables.all(design, language).stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> new Listed(
                                table.name(), table.title(), table.rows().size()))
                        .toList(),
                design.buildings().get(0).id(),
                route == null ? null : route.building(),
                design.costs() == null ? null : costed(design, design.costs(), language));
    }

    private static Costed costed(Design design, Costs costs, Language language) {
        CostCharts charts = new CostCharts(costs, language);
        List<String> notes = new ArrayList<>(CostWords.notes(costs, CostBasis.of(design, language), language));
        if (costs.npv() != null) {
            notes.add(language.render(CostWords.cashFlow(costs)));
        }
        return new Costed(
                CostFigures.facts(costs, language),
                notes,
                CostCharts.NAMES.stream()
                        .filter(name -> charts.named(name, design.pipes()).isPresent())
                        .toList());
    }

    private static Failed failed(FailedCheck check) {
        Check stored = check.stored();
        FailedCheck.Remedy first = check.remedies().get(0);
        return new Failed(
                stored.rule(),
                stored.severity(),
                first.message(),
                first.remedy(),
                stored.subjects().stream().limit(NAMED_PLACES).toList(),
                stored.subjects().size(),
                check.remedies().stream().map(Overview::remedy).toList());
    }

    private static Remedy remedy(FailedCheck.Remedy remedy) {
        return new Remedy(
                remedy.message(),
                remedy.remedy(),
                remedy.places().stream()
                        .limit(NAMED_PLACES)
                        .map(place -> new NamedElement(place.kind(), place.id()))
                        .toList(),
                remedy.places().size());
    }
}
