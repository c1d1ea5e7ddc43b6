package teplo.gateway.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.Severity;
import teplo.contracts.design.Site;
import teplo.contracts.design.Summary;
import teplo.contracts.project.Regime;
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
        @Nullable String worstBuilding) {
    private static final int NAMED_PLACES = 12;

    /** A failed check with its first places. */
    public record Failed(
            String rule, Severity severity, String message, String remedy, List<String> subjects, int subjectCount) {}

    /** A table that has rows. */
    public record Listed(String name, String title, int rows) {}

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
                KeyFigures.summary(design),
                KeyFigures.basis(site),
                KeyFigures.year(design.season()),
                design.checks().stream()
                        .map(check -> new Failed(
                                check.rule(),
                                check.severity(),
                                check.message(),
                                check.remedy(),
                                check.subjects().stream().limit(NAMED_PLACES).toList(),
                                check.subjects().size()))
                        .toList(),
                design.assumptions(),
                DesignTables.all(design, language).stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> new Listed(
                                table.name(), table.title(), table.rows().size()))
                        .toList(),
                design.buildings().get(0).id(),
                route == null ? null : route.building());
    }
}
